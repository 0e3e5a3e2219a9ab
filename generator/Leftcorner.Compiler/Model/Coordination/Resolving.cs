using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>
/// Feature resolution within one flat rule. The conjuncts share a flag for each listed value, and each binds the flag
/// of its own. The mother then takes the value of the first flag that is bound. Exactly one branch of each choice
/// holds, so no analysis is doubled.
/// </summary>
internal sealed class Resolving(Resolution resolution, Func<string, Variable> fresh)
{
    private readonly Variable own = fresh("Own");
    private readonly Variable resolved = fresh("Resolved");

    public IReadOnlyList<Variable> Flags { get; } = [.. resolution.Values.Select(_ => fresh("Has"))];

    public Feature OfConjunct => new(resolution.Feature.Text, own, Place);

    public Feature OfMother => new(resolution.Feature.Text, resolved, Place);

    private Location Place => resolution.Feature.Location;

    /// <summary>Binds the flag of a conjunct's value, unless it has none or one that is not listed.</summary>
    public Element Note()
    {
        List<Element> branches = [Branch([Call("var", own)])];
        for (int i = 0; i < Flags.Count; i++)
        {
            var hasValue = Call("==", own, resolution.Values[i]);
            var bindFlag = Call("=", Flags[i], Constant.Truth(true, Place));
            branches.Add(Branch([hasValue, bindFlag]));
        }

        branches.Add(Branch(resolution.Values.Select(value => Call("\\=", own, value))));
        return new Choice(branches, Place);
    }

    /// <summary>Gives the mother the value of the first flag that is bound, or leaves it open if none is.</summary>
    public Element Decide()
    {
        List<Element> branches = [];
        List<Goal> earlierAreUnbound = [];
        for (int i = 0; i < Flags.Count; i++)
        {
            var isBound = Call("nonvar", Flags[i]);
            var takeValue = Call("=", resolved, resolution.Values[i]);
            branches.Add(Branch([.. earlierAreUnbound, isBound, takeValue]));
            earlierAreUnbound.Add(Call("var", Flags[i]));
        }

        branches.Add(Branch(earlierAreUnbound));
        return new Choice(branches, Place);
    }

    private Condition Branch(IEnumerable<Goal> goals) => new(Number: null, [.. goals], Place);

    private Goal Call(string name, params Term[] arguments) => Goal.BuiltIn(name, arguments, Place);
}
