namespace Leftcorner.Tests.Properties.Reference;

/// <summary>An analysis: its tree with labels, and how many pairs of sisters are not in the written order.</summary>
internal sealed record Reading(string Tree, double Cost, int Inversions)
{
    /// <summary>The meaning of each daughter. That of a word is itself.</summary>
    public string[] Parts { get; init; } = [];

    /// <summary>The meanings of its daughters in the written order, as in <c>t(a, t(b, c))</c>.</summary>
    public string Meaning => Parts.Length == 1 ? Parts[0] : $"t({string.Join(", ", Parts)})";
}

/// <summary>
/// Lists every analysis by trying each permutation of each rule. A rule has labelled categories, options and choices,
/// or else one word. No category is recursive or empty.
/// </summary>
internal sealed class Inversions(Rule[] rules)
{
    public IEnumerable<Reading> Of(string category, string text) =>
        from rule in rules
        where rule.Mother.Name == category
        from written in Selections(rule.Body)
        from order in Permutations([.. Enumerable.Range(0, written.Length)])
        from daughters in Cover([.. order.Select(place => written[place])], text)
        select new Reading(
            $"({category}{daughters.Tree})",
            daughters.Cost + rule.Cost,
            daughters.Inversions + order.Select((place, i) => order.Take(i).Count(earlier => earlier > place)).Sum()
        )
        {
            Parts = [.. daughters.Parts.Zip(order).OrderBy(part => part.Second).Select(part => part.First)],
        };

    private static IEnumerable<Leaf[]> Selections(Part part) =>
        part switch
        {
            Leaf leaf =>
            [
                [leaf],
            ],
            Option option => Selections(option.Body).Append([]),
            Choice choice => choice.Alternatives.SelectMany(Selections),
            Group { Members: [var first, .. var rest] } => Selections(first)
                .SelectMany(_ => Selections(new Group(rest)), (some, more) => some.Concat(more).ToArray()),
            _ =>
            [
                [],
            ],
        };

    private static IEnumerable<int[]> Permutations(int[] places) =>
        places.Length == 0
            ?
            [
                [],
            ]
            : places.SelectMany(
                first => Permutations([.. places.Where(place => place != first)]),
                (first, rest) => rest.Prepend(first).ToArray()
            );

    private IEnumerable<Reading> Cover(Leaf[] daughters, string text)
    {
        if (daughters.Length == 0)
        {
            return text.Length == 0 ? [new("", 0, 0)] : [];
        }

        return from length in Enumerable.Range(1, Math.Max(0, text.Length - daughters.Length + 1))
            from first in OfDaughter(daughters[0], text[..length])
            from rest in Cover(daughters[1..], text[length..])
            select new Reading($" {first.Tree}{rest.Tree}", first.Cost + rest.Cost, first.Inversions + rest.Inversions)
            {
                Parts = [first.Meaning, .. rest.Parts],
            };
    }

    private IEnumerable<Reading> OfDaughter(Leaf daughter, string text)
    {
        if (daughter is Category category)
        {
            return Of(category.Name, text).Select(reading => reading with { Tree = category.Label + reading.Tree });
        }

        return ((Words)daughter).Letters == text ? [new(text, 0, 0) { Parts = [text] }] : [];
    }
}
