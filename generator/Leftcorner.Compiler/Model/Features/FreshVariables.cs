using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// Makes variables whose names a rule does not use yet. They are readable, since a user may see them.
/// </summary>
internal sealed class FreshVariables(Rule rule)
{
    private readonly HashSet<string> used = [.. Variable.AllIn(rule.Terms()).Select(variable => variable.Name)];

    /// <summary>For <c>num</c>, this gives <c>Num</c>, then <c>Num2</c>, and so on.</summary>
    public Variable Next(string hint, Location location)
    {
        char initial = char.ToUpperInvariant(hint[0]);
        string stem = char.IsUpper(initial) ? initial + hint.Substring(1) : "_" + hint;
        return new(UniqueNames.Claim(stem, used), location);
    }
}
