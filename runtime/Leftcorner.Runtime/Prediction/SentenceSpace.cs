using Leftcorner.Chart;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Prediction;

/// <summary>Words that are all alike to the grammar, and how many words long each is.</summary>
internal sealed record WordChoice(int Symbol, int Length, ArcNote? Note, string[] Spellings);

/// <summary>Says which words can come next in a sentence of a given length, by parsing a lattice that offers every word at every later place.</summary>
internal sealed class SentenceSpace
{
    private const int MostListEntries = 32;
    private const string AnyWord = "xyz";
    private static readonly string[] Numbers = ["1", "2", "3", "0", "7", "10", "12", "20", "50", "100", "500", "2000"];

    private readonly Request request;
    private readonly Speculation speculation;
    private readonly List<WordChoice> choices;

    /// <summary>A long word list is sampled, from its beginning or at random.</summary>
    public SentenceSpace(Request request, Random? random)
    {
        (this.request, speculation) = (request, new(request));
        var (grammar, vocabulary) = (request.Grammar, new Vocabulary(request.Code));
        choices =
        [
            .. vocabulary
                .Representatives()
                .SelectMany(symbol =>
                    symbol < grammar.FirstOpenWord
                        ?
                        [
                            new WordChoice(
                                symbol,
                                grammar.ClassOf(symbol).Length,
                                null,
                                [.. vocabulary.ClassMates(symbol).Select(vocabulary.Spelling)]
                            ),
                        ]
                        : Samples(symbol)
                            .Select(word => new WordChoice(
                                symbol,
                                Math.Max(
                                    1,
                                    word.Spelling.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length
                                ),
                                (word.Note ?? new()) with
                                {
                                    Token = new(word.Spelling),
                                },
                                [word.Spelling]
                            ))
                ),
        ];

        IEnumerable<Listed> Samples(int symbol) =>
            grammar.OpenWord(symbol) switch
            {
                { Kind: OpenWordKind.List } => Shuffled([.. vocabulary.Entries(symbol, _ => true)], random)
                    .Take(MostListEntries),
                { Kind: OpenWordKind.Number or OpenWordKind.Integer } => Numbers.Select(text => new Listed(
                    symbol,
                    text,
                    null
                )),
                { Kind: OpenWordKind.Pattern } open => Enumerable
                    .Range(0, grammar.List(open.Texts).Length / 2)
                    .Select(i => new Listed(symbol, grammar.Text(grammar.List(open.Texts), i).ToString(), null)),

                // A tag cannot be written as text.
                { Kind: OpenWordKind.Tag } => [],
                _ => [new(symbol, AnyWord, null)],
            };
    }

    /// <summary>Shuffles in place, unless there is no randomness. Sorting by random keys would not do: how many keys LINQ draws differs between runtimes.</summary>
    public static List<T> Shuffled<T>(List<T> items, Random? random)
    {
        for (int i = items.Count - 1; i > 0 && random?.Next(i + 1) is { } other; i--)
        {
            (items[i], items[other]) = (items[other], items[i]);
        }

        return items;
    }

    /// <summary>The words that can follow some others in a sentence of exactly this length or, if <paramref name="orMore"/>, at least this length.</summary>
    public List<WordChoice> Next(
        IEnumerable<WordChoice> prefix,
        int length,
        bool orMore,
        CancellationToken cancellation
    )
    {
        using var workspace = Workspace.Borrow();
        var lattice = workspace.Lattice;
        lattice.Clear("", length);
        int given = 0;
        foreach (var word in prefix)
        {
            lattice.Arcs.Add(
                new()
                {
                    From = given,
                    To = given += word.Length,
                    Symbol = word.Symbol,
                    Note = word.Note,
                }
            );
        }

        var budget = request.NewBudget(cancellation);
        for (int from = given; from < length + (orMore ? 1 : 0); from++)
        {
            budget.Check(lattice.Arcs.Count);
            for (int i = 0; i < choices.Count; i++)
            {
                if (orMore || from + choices[i].Length <= length)
                {
                    lattice.Arcs.Add(
                        new()
                        {
                            From = from,
                            To = Math.Min(length, from + choices[i].Length),
                            Symbol = choices[i].Symbol,
                            Note = choices[i].Note,
                            Start = i,
                        }
                    );
                }
            }
        }

        lattice.Reshape(length, [length]);
        var used =
            orMore || !request.Grammar.Has(GrammarTraits.Plain)
                ? speculation.UsedArcs(workspace, Math.Min(given + 2, orMore ? length : int.MaxValue), cancellation)
            : workspace.Recognize(request.Code, lattice, request.Start, budget, forForest: true)
                ? workspace.Extract(budget).Words
            : [];
        return
        [
            .. used.Where(arc => arc.From == given).Select(arc => arc.Start).OrderBy(i => i).Select(i => choices[i]),
        ];
    }
}
