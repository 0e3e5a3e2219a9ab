namespace Leftcorner.Tests.Properties.Reference;

/// <summary>
/// One order of a rule's daughters. LP constants are still to be checked unless it <paramref name="IsFree"/>.
/// </summary>
internal sealed record OrderedRule(Category Mother, Leaf[] Leaves, double Cost, bool IsFree)
{
    public Leaf[] Daughters { get; } = [.. Leaves.Where(leaf => leaf is not Condition)];
}

/// <summary>
/// Expands a grammar as the language defines it: choose the optional parts, permute them, and keep the orders that the
/// LP statements allow.
/// </summary>
internal sealed class EveryOrder
{
    /// <summary>
    /// A repetition is listed up to this many copies, which is exact for sentences and prefixes of up to this many
    /// words.
    /// </summary>
    public const int MostCopies = 5;

    private readonly Sketch grammar;

    public EveryOrder(Sketch grammar)
    {
        this.grammar = grammar;
        List<OrderedRule> all = [];
        foreach (var rule in grammar.Rules)
        {
            foreach (var chosen in Choose(rule.Body, []))
            {
                var orders = rule.IsOrdered ? [chosen] : Permute([], chosen).Where(ConditionIsLast).ToList();
                HasRuleWithoutOrder |= orders.Count == 0;
                all.AddRange(
                    orders.Select(order => new OrderedRule(
                        rule.Mother,
                        [.. order.Select(item => item.Leaf)],
                        rule.Cost,
                        rule.IsOrdered
                    ))
                );
            }
        }

        Rules = [.. all.GroupBy(Reading).Select(same => same.First() with { IsFree = same.Any(rule => rule.IsFree) })];
    }

    public IReadOnlyList<OrderedRule> Rules { get; }

    public bool HasRuleWithoutOrder { get; }

    /// <summary>The pairs that the LP statements order. One statement orders all of its pairs.</summary>
    public static IEnumerable<(Leaf Earlier, Leaf Later)> Pairs(Sketch grammar) =>
        grammar.Orders.SelectMany(order =>
            order.SelectMany((earlier, i) => order.Skip(i + 1).Select(later => (earlier, later)))
        );

    public static bool Applies(Leaf term, string name, IEnumerable<Value> values) =>
        term.Name == name && term.Values.Zip(values).All(pair => Bindings.Subsumes(pair.First, pair.Second));

    /// <summary>A text that two ordered rules share exactly if they read the same.</summary>
    private static string Reading(OrderedRule rule)
    {
        int variables = 0;
        var rename = Value.Renaming(() => variables++);
        return string.Join(
                " ",
                rule.Leaves.Prepend(rule.Mother)
                    .Select(leaf => leaf with { Values = [.. leaf.Values.Select(value => value.Rename(rename))] })
                    .Select(leaf => leaf is Condition condition ? condition with { IsNumbered = false } : leaf)
            ) + rule.Cost;
    }

    private static IEnumerable<Item[]> Choose(Part part, (Group Chain, int Place)[] chains) =>
        part switch
        {
            Leaf leaf =>
            [
                [new(leaf, chains)],
            ],
            Option option => Choose(option.Body, chains).Append([]),
            Choice choice => choice.Alternatives.SelectMany(alternative => Choose(alternative, chains)),
            Repetition repetition => Enumerable
                .Range(0, MostCopies + 1)
                .Skip(repetition.AtLeastOnce ? 1 : 0)
                .SelectMany(copies => Product(Enumerable.Repeat(Choose(repetition.Body, chains).ToList(), copies))),
            _ => Product(
                ((Group)part).Members.Select(
                    (member, i) =>
                        Choose(member, part is Group { IsChain: true } chain ? [.. chains, (chain, i)] : chains)
                )
            ),
        };

    private static IEnumerable<Item[]> Product(IEnumerable<IEnumerable<Item[]>> members) =>
        members.Aggregate<IEnumerable<Item[]>, IEnumerable<Item[]>>(
            [
                [],
            ],
            (heads, tails) => heads.SelectMany(head => tails.Select(tail => (Item[])[.. head, .. tail]))
        );

    private IEnumerable<Item[]> Permute(Item[] placed, Item[] owed) =>
        owed.Length == 0
            ? [placed]
            : owed.Index()
                .DistinctBy(next => next.Item)
                .Select(next => (next.Item, Others: owed.Where((_, i) => i != next.Index).ToArray()))
                .Where(next => !next.Others.Any(other => MustPrecede(other, next.Item)))
                .SelectMany(next => Permute([.. placed, next.Item], next.Others));

    /// <summary>A condition runs at the last place that the LP statements allow. A rule here has at most one.</summary>
    private bool ConditionIsLast(Item[] order) =>
        order.Zip(order.Skip(1)).All(pair => pair.First.Leaf is not Condition || MustPrecede(pair.First, pair.Second));

    private bool MustPrecede(Item a, Item b) =>
        a.Chains.Any(x => b.Chains.Any(y => ReferenceEquals(x.Chain, y.Chain) && x.Place < y.Place))
        || Pairs(grammar)
            .Any(pair =>
                Applies(pair.Earlier, a.Leaf.Name, a.Leaf.Values) && Applies(pair.Later, b.Leaf.Name, b.Leaf.Values)
            );

    /// <summary>A chosen leaf, and its place in each <c>&lt;&lt;</c> of the rule that it is under.</summary>
    private sealed record Item(Leaf Leaf, (Group Chain, int Place)[] Chains);
}
