namespace Leftcorner.Tests.Properties.Reference;

/// <summary>Runs the unifications, conditions and LP constants of one tree, bottom-up and from left to right.</summary>
internal sealed class Evaluation(Sketch grammar)
{
    private readonly Bindings bindings = new([]);
    private int variables;

    /// <summary>The tree with the values that the whole analysis gives each node, or null if it fails.</summary>
    public static string? Describe(Sketch grammar, Derivation tree) => new Evaluation(grammar).Run(tree)?.Print();

    private (Value[] Values, Func<string> Print)? Run(Derivation tree)
    {
        if (tree.Rule is not { } rule)
        {
            return ([], () => Words.Spell(((Words)tree.Use).Letters));
        }

        var rename = Value.Renaming(() => variables++);
        Value[] Fresh(Leaf leaf) => [.. leaf.Values.Select(value => value.Rename(rename))];

        List<(string Name, Value[] Values, Func<string> Print)> daughters = [];
        foreach (var leaf in rule.Leaves)
        {
            if (leaf is Condition condition ? !Holds(condition.Relation, Fresh(condition)) : !Attach(leaf))
            {
                return null;
            }
        }

        bool Attach(Leaf leaf)
        {
            if (Run(tree.Daughters[daughters.Count]) is not var (values, print))
            {
                return false;
            }

            daughters.Add((leaf.Name, values, print));
            return Fresh(leaf).Zip(values).All(pair => bindings.Unify(pair.First, pair.Second));
        }

        bool Applies(Leaf term, int i) =>
            EveryOrder.Applies(term, daughters[i].Name, daughters[i].Values.Select(bindings.Resolve));

        bool breaksOrder =
            !rule.IsFree
            && EveryOrder
                .Pairs(grammar)
                .Any(pair =>
                    Enumerable
                        .Range(0, daughters.Count)
                        .Any(i => Applies(pair.Earlier, i) && Enumerable.Range(0, i).Any(j => Applies(pair.Later, j)))
                );
        var mother = Fresh(rule.Mother);
        return breaksOrder
            ? null
            : (mother, () =>
                $"({(Category)tree.Use with { Values = [.. mother.Select(value => bindings.Resolve(value).Rename(_ => Variable.Any))] }}{string.Concat(daughters.Select(daughter => " " + daughter.Print()))})"
            );
    }

    private bool Holds(string relation, Value[] sides) =>
        relation switch
        {
            "=" => bindings.Unify(sides[0], sides[1]),
            "\\=" => !bindings.Copy().Unify(sides[0], sides[1]),
            "==" => bindings.Identical(sides[0], sides[1]),
            _ => !bindings.Identical(sides[0], sides[1]),
        };
}
