using System.Runtime.InteropServices;
using System.Text;

namespace Leftcorner.Fuzz;

/// <summary>
/// Any text is parsed, searched, explained, completed and repaired with no exception but at a limit. The first byte of
/// an input picks the grammar and the call. Its first line is the text, and the others are the entries of a word list.
/// </summary>
internal sealed class TextTarget : Target, IDependencyGuide
{
    private const int LongestText = 70;

    private static readonly ParseOptions Plain = new()
    {
        Limits = new() { ChartSize = 5_000, Steps = 100_000 },
    };

    private static readonly string[] Sentences =
    [
        "turn on desk, um, lamp at 7:30pm set －10 000.5%\ndesk lamp\nMr. Coffee",
        "“play you know C# by (live)!” gate Ｂ１２ STRASSE wake up\nTV-2\n.NET",
        "¿evlerde, ışık'da and הTV-de lutfen?\nTV\nMálaga",
        "say 김 철수을 and find c++ \"x and 1.000,5kg cats",
        "\u200Fsay do\u00ADor ﾘﾋﾞﾝｸﾞ meet \U00010400 ❤\uFE0F set ٣٫٥\nمی\u200Cخواهم",
    ];

    private readonly ExactParser exact = new();
    private readonly JoinedParser joined = new();

    private enum Call
    {
        Text,
        Pretokenized,
        Robust,
        Guided,
        Tokens,
        Lattice,
        Complete,
        Find,
        Utf16,
    }

    public override IEnumerable<byte[]> Seeds(string repository) =>
        from sentence in Sentences
        from choice in Enumerable.Range(0, 2 * Enum.GetValues<Call>().Length)
        let encoding = CallOf(choice) == Call.Utf16 ? Encoding.Unicode : Encoding.UTF8
        select (byte[])[(byte)choice, .. encoding.GetBytes(sentence)];

    public override void Try(byte[] input)
    {
        int choice = input.FirstOrDefault();
        var call = CallOf(choice);
        var bytes = input.AsSpan(Math.Min(1, input.Length));

        // Only raw UTF-16 can hold half a surrogate pair.
        string all = call == Call.Utf16 ? new(MemoryMarshal.Cast<byte, char>(bytes)) : Encoding.UTF8.GetString(bytes);
        string[] lines = [.. all.Split('\n').Take(8).Select(line => line[..Math.Min(line.Length, LongestText)])];
        (Parser parser, var names) = choice % 2 == 0 ? (exact, exact.NameList) : ((Parser)joined, joined.NameList);
        Fill(names, lines[1..]);
        try
        {
            Try(parser, call, lines[0]);
        }
        catch (ParseLimitException)
        {
            // The limits are low, so that the fuzzer spends its time in the scanner.
        }
    }

    public void Suggest(IReadOnlyList<Token> words, ArcTable arcs) =>
        Require(words.All(word => word.Text.Length > 0), "A guide is shown an empty word.");

    private static Call CallOf(int choice) => (Call)(choice / 2 % Enum.GetValues<Call>().Length);

    private static void Fill(WordList<string> names, string[] entries)
    {
        names.Clear();
        foreach (
            string entry in entries.Where(entry =>
                !string.IsNullOrWhiteSpace(entry.Replace('\u200B', ' ').Replace('\uFEFF', ' '))
            )
        )
        {
            names.Add(entry, entry);
        }
    }

    private static void CheckText(Parser parser, string text, ParseOptions options)
    {
        var result = parser.Parse(text, options);
        if (!result.Success)
        {
            var error = result.Error;
            Require(error.Offset >= 0 && error.Offset <= text.Length, "An error lies outside the text.");
            Require(error.Found is null || text.AsSpan(error.Offset).StartsWith(error.Found), "An error misquotes.");
        }

        bool isGrammatical = result.Success && result.Violations.Count == 0;
        bool isKnown = result.Error?.Kind != ParseErrorKind.Limit;
        bool mayFreeName = options.Robust && result.Violations is [{ Kind: ViolationKind.Spelling }];
        bool agrees = parser.Recognize(text, options) ? isGrammatical || mayFreeName : !isGrammatical;
        Require(!isKnown || agrees, "Recognize and Parse disagree.");
        Require(
            result.Violations.All(found => found.Start <= found.End && found.End <= text.Length),
            "A violation lies outside."
        );
        foreach (var tree in result.Trees.Take(5))
        {
            int end = 0;
            foreach (var word in tree.DescendantsAndSelf().Where(node => node.IsWord))
            {
                Require(end <= word.Start && word.Start <= word.End && word.End <= text.Length, "Words overlap.");
                end = word.End;
            }
        }

        ReadAllOf(result);
    }

    private static void ReadAllOf(ParseResult result)
    {
        _ = (result.ToString(), result.HasValue, result.Best?.CorrectedText);
        foreach (var place in result.Ambiguities.Take(2))
        {
            Require(place.Choices.Count > 1 && place.Margin >= 0, "A place has no choice.");
            Require(result.Choose(place.Choices[^1]).Success, "A choice leaves no reading.");
        }

        foreach (var tree in result.Trees.Take(5))
        {
            _ = (
                tree.ToDependencies(),
                tree.Coordinations,
                tree.DescendantsAndSelf().Sum(node => node.Arguments.Count)
            );
        }
    }

    private static void CheckMatches(Parser parser, string text)
    {
        int end = 0;
        foreach (
            var match in parser.Find(
                text,
                Plain with
                {
                    Limits = Plain.Limits with { Lookahead = 1 + (text.Length % 40) },
                }
            )
        )
        {
            Require(end <= match.Start && match.Start < match.End && match.End <= text.Length, "Matches overlap.");
            end = match.End;
            ReadAllOf(match.Result);
        }
    }

    /// <summary>Each word starts where its first character says, so that words overlap and leave silences.</summary>
    private static WordLattice LatticeOf(string[] words)
    {
        var lattice = new WordLattice();
        foreach (var (index, word) in words.Index())
        {
            int start = (2 * index) + (word[0] % 4);
            lattice.Add(start, start + 1 + (word[^1] % 4), word, cost: word.Length / 10.0);
        }

        return lattice;
    }

    private void Try(Parser parser, Call call, string text)
    {
        string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        switch (call)
        {
            case Call.Find:
                CheckMatches(parser, text);
                break;
            case Call.Pretokenized:
                CheckText(parser, text, Plain with { Pretokenized = true });
                break;
            case Call.Robust:
                CheckText(parser, text, Plain with { Robust = true });
                break;
            case Call.Guided:
                CheckText(parser, text, Plain with { Guide = this, Robust = text.Length % 2 == 0 });
                break;
            case Call.Tokens:
                ReadAllOf(
                    parser.Parse(
                        [.. words.Select(word => new Token(word))],
                        Plain with
                        {
                            Robust = text.Length % 2 == 0,
                        }
                    )
                );
                break;
            case Call.Lattice:
                ReadAllOf(parser.Parse(LatticeOf(words), text.Length % 2 == 0 ? Plain : Plain with { Guide = this }));
                break;
            case Call.Complete:
                var completion = parser.Complete(text, Plain);
                Require(completion.Suggestions.All(edit => edit.Start <= text.Length), "A suggestion lies outside.");
                Require(
                    completion.Items.All(item =>
                        item.ApplyTo(text).EndsWith(item.Replacement, StringComparison.Ordinal)
                    ),
                    "An edit lies outside."
                );
                Require(completion.IsComplete == parser.Recognize(text, Plain), "Complete and Recognize disagree.");
                break;
            default:
                CheckText(parser, text, Plain);
                _ = parser.Translate(text, Plain).Best;
                break;
        }
    }
}
