namespace Leftcorner.Tests.Guiding;

/// <summary>A guide that says the same whatever the words are.</summary>
internal sealed class ListedArcs(params (int Dependent, int Head, double Probability)[] listed) : IDependencyGuide
{
    public List<string> Asked { get; } = [];

    /// <summary>
    /// Up to three heads a word, some barely likelier than an unlisted one. The first word may be the root.
    /// </summary>
    public static ListedArcs Random(Random random, int words) =>
        new([
            (1, 0, 0.05),
            .. from word in Enumerable.Range(1, words)
            from attempt in Enumerable.Range(0, random.Next(1, 4))
            let head = (word + random.Next(1, words + 1)) % (words + 1)
            select (word, head, random.Next(6) == 0 ? 1e-7 : 0.01 + (0.99 * random.NextDouble())),
        ]);

    public void Suggest(IReadOnlyList<Token> words, ArcTable arcs)
    {
        Asked.Add(string.Join("|", words));
        Array.ForEach(listed, arc => arcs.Add(arc.Dependent, arc.Head, arc.Probability));
    }

    /// <summary>
    /// The sum of −log p over a tree's arcs. A word that is no leaf of its own pays for its likeliest arc.
    /// </summary>
    public double CostOf(ParseTree tree, int words, Func<ParseTree, int> numberOf)
    {
        Dictionary<int, int> heads = [];
        if (tree.HeadWord is { } root)
        {
            heads[numberOf(root)] = 0;
        }

        foreach (var phrase in tree.DescendantsAndSelf())
        {
            foreach (
                var dependent in phrase
                    .Children.Select(child => child.HeadWord)
                    .Where(word => word is not null && word != phrase.HeadWord)
            )
            {
                heads[numberOf(dependent!)] = numberOf(phrase.HeadWord!);
            }
        }

        return Enumerable
            .Range(1, words)
            .Sum(word =>
                -Math.Log(
                    listed
                        .Where(arc => arc.Dependent == word && heads.GetValueOrDefault(word, arc.Head) == arc.Head)
                        .Select(arc => arc.Probability)
                        .DefaultIfEmpty(1e-9)
                        .Max()
                )
            );
    }
}
