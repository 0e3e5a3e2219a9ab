namespace Leftcorner.Tests.Guiding;

/// <summary>
/// Seeded grammars over the words a, b and c, with heads anywhere. Many share a parser, each with a start category of
/// its own.
/// </summary>
internal static class HeadedGrammars
{
    private const int Count = 30,
        Categories = 3,
        MostTrees = 60;

    private static readonly string[] Words = ["a", "b", "c"];

    /// <summary>
    /// One parser for each of the two charts. The second has values, empty daughters and heads, and a phrase.
    /// </summary>
    private static readonly Lazy<Parser>[] Parsers =
    [
        new(() => Grammars.Load(Write(rich: false))),
        new(() => Grammars.Load(Write(rich: true))),
    ];

    /// <summary>
    /// Random sentences for every grammar, accepted or not, each with random arcs and the trees of an exhaustive parse.
    /// </summary>
    public static IEnumerable<Trial> Trials(bool rich, int each)
    {
        var (parser, random) = (Parsers[rich ? 1 : 0].Value, new Random(7));
        for (int i = 0; i < Count * each; i++)
        {
            string[] words = random.GetItems(Words, random.Next(1, 8));
            var options = new ParseOptions { Start = $"g{i % Count}x0" };
            ParseTree[] trees = [.. parser.Parse(string.Join(' ', words), options).Trees.Take(MostTrees)];
            if (trees.Length < MostTrees)
            {
                yield return new(parser, words, options, ListedArcs.Random(random, words.Length), trees);
            }
        }
    }

    private static string Write(bool rich)
    {
        var random = new Random(rich ? 2 : 1);
        List<string> lines = ["relax value, condition, order, unknown, spelling, fragment never."];
        lines.Add($"all --> {string.Join(" | ", Enumerable.Range(0, Count).Select(grammar => $"g{grammar}x0"))}.");
        lines.Add(rich ? """gap --> [] | "c". v(p) --> "a" | "a b". v(q) --> "b" | "c".""" : "");
        for (int grammar = 0; grammar < Count; grammar++)
        {
            for (int category = 0; category < Categories; category++)
            {
                // Every rule has a word or two daughters that are never empty, so there are no cycles.
                string mother = $"g{grammar}x{category}";
                lines.Add($"{mother} --> \"{Words[random.Next(3)]}\".");
                for (int rule = random.Next(1, 4); rule > 0; rule--)
                {
                    string[] daughters = [Daughter(), Daughter(), .. random.Next(2) == 0 ? [] : (string[])[Third()]];
                    random.Shuffle(daughters);
                    int head = random.Next(daughters.Length + 1);
                    string body = string.Join(
                        ", ",
                        daughters.Select(
                            (daughter, i) =>
                                i != head || daughter.EndsWith('*')
                                    ? daughter
                                    : daughter.Insert(daughter[0] == '(' ? 1 : 0, "^")
                        )
                    );
                    lines.Add($"{(random.Next(3) == 0 ? "" : "+")}{mother} --> {body} cost {random.Next(3)}.");
                }
            }

            string Daughter() =>
                random.Next(rich ? 5 : 4) switch
                {
                    0 => $"\"{Words[random.Next(3)]}\"",
                    4 => "v(X)",
                    _ => $"g{grammar}x{random.Next(Categories)}",
                };

            string Third() =>
                random.Next(rich ? 5 : 3) switch
                {
                    0 => Daughter(),
                    1 => $"({Daughter()})",
                    2 => Daughter() + "*",
                    _ => "gap",
                };
        }

        return string.Join('\n', lines);
    }
}

internal sealed record Trial(Parser Parser, string[] Words, ParseOptions Options, ListedArcs Guide, ParseTree[] Trees)
{
    public string Text => string.Join(' ', Words);

    /// <summary>Each word is a letter and a space.</summary>
    public static int IndexOf(ParseTree word) => word.End / 2;

    public double CostOf(ParseTree unguided) =>
        unguided.Cost + Guide.CostOf(unguided, Words.Length, word => IndexOf(word) + 1);

    public ParseResult Guided(bool exact) => Parser.Parse(Text, Options with { Guide = Guide, Exact = exact });

    public void Same(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.True(
            expected.Count() == actual.Count()
                && expected.Zip(actual).All(pair => Math.Abs(pair.First - pair.Second) < 1e-5),
            $"{Options.Start} on \"{Text}\": expected {string.Join(", ", expected)}, but got {string.Join(", ", actual)}"
        );
}
