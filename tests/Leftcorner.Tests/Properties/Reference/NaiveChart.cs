using System.Numerics;

namespace Leftcorner.Tests.Properties.Reference;

/// <summary>A tree of ordered rules. A word has no rule.</summary>
internal sealed record Derivation(Leaf Use, OrderedRule? Rule, Derivation[] Daughters)
{
    public double Cost => (Rule?.Cost ?? 0) + Daughters.Sum(daughter => daughter.Cost);
}

/// <summary>
/// Parses a string of letters with ordered rules by trying everything until nothing changes. It takes no notice of
/// values.
/// </summary>
internal sealed class NaiveChart
{
    private const int MostTrees = 300;

    private readonly ILookup<string, OrderedRule> rules;
    private readonly string text;
    private readonly Dictionary<(string, int), HashSet<int>> ends = [];
    private readonly Dictionary<(Leaf[], int, int), HashSet<int>> restEnds = [];
    private readonly Dictionary<(string, int, int), BigInteger?> counts = [];
    private readonly Dictionary<(Leaf[], int, int, int), BigInteger?> restCounts = [];

    public NaiveChart(IReadOnlyList<OrderedRule> ordered, string text)
    {
        (rules, this.text) = (ordered.ToLookup(rule => rule.Mother.Name), text);
        for (int from = text.Length; from >= 0; from--)
        {
            for (bool grew = true; grew; )
            {
                grew = false;
                foreach (var rule in ordered)
                {
                    foreach (int end in Reach(rule.Daughters, from))
                    {
                        grew |= EndsOf(rule.Mother.Name, from).Add(end);
                    }
                }
            }
        }
    }

    public bool Accepts => EndsOf(Sketch.Start, 0).Contains(text.Length);

    /// <summary>The number of analyses, or null for infinitely many.</summary>
    public BigInteger? Count() => Accepts ? Count(new Category(Sketch.Start, []), 0, text.Length) : 0;

    /// <summary>The analyses in which no constituent contains itself, or null if they are too many to list.</summary>
    public List<Derivation>? Trees() => Trees(new Category(Sketch.Start, []), 0, text.Length, []);

    public bool Derives(Leaf leaf, int from, int to) => EndsOf(leaf, from).Contains(to);

    /// <summary>Whether the text is the beginning of a sentence.</summary>
    public bool IsPrefix()
    {
        // A category begins at a position if it can give the rest of the text and then anything. At the end, that means
        // that it gives anything at all.
        HashSet<(string, int)> begins = [];
        bool Begins(Leaf leaf, int from) =>
            leaf is Words words
                ? words.Letters.StartsWith(text[from..], StringComparison.Ordinal)
                : begins.Contains((leaf.Name, from));

        for (int from = text.Length; from >= 0; from--)
        {
            while (
                rules
                    .SelectMany(mother => mother)
                    .Any(rule =>
                        !begins.Contains((rule.Mother.Name, from))
                        && rule.Daughters.All(daughter => Begins(daughter, text.Length))
                        && (
                            from == text.Length
                            || rule.Daughters.Where(
                                    (last, i) => Reach(rule.Daughters[..i], from).Any(at => Begins(last, at))
                                )
                                .Any()
                        )
                        && begins.Add((rule.Mother.Name, from))
                    )
            ) { }
        }

        return begins.Contains((Sketch.Start, 0));
    }

    private HashSet<int> EndsOf(string category, int from) =>
        ends.TryGetValue((category, from), out var known) ? known : ends[(category, from)] = [];

    private HashSet<int> EndsOf(Leaf leaf, int from) =>
        leaf is not Words words ? EndsOf(leaf.Name, from)
        : text.AsSpan(from).StartsWith(words.Letters) ? [from + words.Letters.Length]
        : [];

    private HashSet<int> Reach(Leaf[] daughters, int from)
    {
        HashSet<int> reached = [from];
        for (int i = 0; i < daughters.Length && reached.Count > 0; i++)
        {
            reached = [.. reached.SelectMany(at => EndsOf(daughters[i], at))];
        }

        return reached;
    }

    /// <summary>Where a daughter can end so that those after it reach the end of the span.</summary>
    private IEnumerable<int> Splits(Leaf[] daughters, int next, int from, int to) =>
        EndsOf(daughters[next], from)
            .Where(at =>
                at <= to
                && (
                    restEnds.TryGetValue((daughters, next, at), out var known)
                        ? known
                        : restEnds[(daughters, next, at)] = Reach(daughters[(next + 1)..], at)
                ).Contains(to)
            );

    private BigInteger? Count(Leaf leaf, int from, int to)
    {
        // Every constituent that is reached is part of an analysis, so meeting one that is still being counted proves a
        // cycle.
        if (leaf is Category && counts.TryAdd((leaf.Name, from, to), null))
        {
            counts[(leaf.Name, from, to)] = rules[leaf.Name]
                .Aggregate((BigInteger?)0, (sum, rule) => sum + Count(rule.Daughters, 0, from, to));
        }

        return leaf is Category ? counts[(leaf.Name, from, to)] : 1;
    }

    private BigInteger? Count(Leaf[] daughters, int next, int from, int to) =>
        next == daughters.Length ? (from == to ? 1 : 0)
        : restCounts.TryGetValue((daughters, next, from, to), out var known) ? known
        : restCounts[(daughters, next, from, to)] = Splits(daughters, next, from, to)
            .Aggregate((BigInteger?)0, (sum, at) =>
                sum + (Count(daughters[next], from, at) * Count(daughters, next + 1, at, to))
            );

    private List<Derivation>? Trees(Leaf leaf, int from, int to, (string, int, int)[] above)
    {
        if (leaf is Words || above.Contains((leaf.Name, from, to)))
        {
            return leaf is Words ? [new(leaf, null, [])] : [];
        }

        List<Derivation> trees = [];
        return rules[leaf.Name].All(rule => Extend(rule, [], from)) ? trees : null;

        bool Extend(OrderedRule rule, Derivation[] done, int at)
        {
            if (done.Length < rule.Daughters.Length)
            {
                return Splits(rule.Daughters, done.Length, at, to)
                    .All(end =>
                        Trees(rule.Daughters[done.Length], at, end, [.. above, (leaf.Name, from, to)])
                            ?.TrueForAll(daughter => Extend(rule, [.. done, daughter], end)) == true
                    );
            }

            trees.AddRange(at == to ? [new(leaf, rule, done)] : []);
            return trees.Count <= MostTrees;
        }
    }
}
