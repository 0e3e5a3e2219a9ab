using System.Numerics;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Expansion;

/// <summary>Some of the variables of one rule, by their numbers. The default is the empty set.</summary>
internal readonly struct VariableSet
{
    private readonly BigInteger bits;

    private VariableSet(BigInteger bits) => this.bits = bits;

    public static VariableSet Of(Pattern pattern)
    {
        if (pattern is Slot { IsAny: false } variable)
        {
            return new(BigInteger.One << variable.Index);
        }

        VariableSet variables = default;
        var parts = pattern.Parts;
        for (int i = 0; i < parts.Count; i++)
        {
            variables = variables.Union(Of(parts[i]));
        }

        return variables;
    }

    public VariableSet Union(VariableSet other) => new(bits | other.bits);

    /// <summary>An anonymous variable, whose number is negative, is in no set.</summary>
    public bool Contains(int variable) => variable >= 0 && !(bits >> variable).IsEven;
}
