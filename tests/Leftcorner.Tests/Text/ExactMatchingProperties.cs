using System.Text;
using System.Text.RegularExpressions;
using Leftcorner.Tests.Properties;

namespace Leftcorner.Tests.Text;

/// <summary>
/// Text that matches as it is written keeps just the analyses that release 1 gave it, the edges of free text aside. The
/// reference is release 1's scanner said naively, over random grammars whose words are other spellings of each other.
/// </summary>
public partial class ExactMatchingProperties
{
    private static readonly string[] Words =
    [
        "re-sign",
        "re sign",
        "resign",
        "re",
        "sign",
        "Maße",
        "masse",
        "tv",
        "ＴＶ",
        "tv2",
        "tv 2",
        "2",
        "a.m.",
        "am",
        "sí",
        "si",
        "-",
        ".",
        ",",
        "(",
        "“",
        "¿",
        "um",
        "do\u00ADor",
        "door",
    ];

    private static readonly string[] OpenWords = ["$integer", "$word", "$text"];
    private static readonly string[] Others = ["10", "000", "1,000", "-3", "b12", "c++", "?", "”", "um"];

    [Fact]
    public void Text_that_release_1_parsed_keeps_its_analyses()
    {
        var random = new Random(14);
        var grammars = Enumerable.Range(0, 40 * Trial.Rounds).Select(_ => RandomRules(random)).ToList();
        var project = new TestProject([
            .. grammars.Select((rules, i) => ($"G{i}.idlp", Write(rules, isLoose: i % 2 == 1))),
        ]);
        int compared = 0;
        foreach (var (i, rules) in grammars.Index())
        {
            var parser = project.Load($"G{i}Parser");
            for (int attempt = 0; attempt < 300; attempt++)
            {
                string text = RandomText(random, rules);
                var expected = new Release1(text).Analyses(rules);
                if (expected.Count > 0)
                {
                    compared++;
                    var trees = parser.Parse(text).Trees.Where(tree => !tree.Children[0].Children.Any(IsPaddedText));
                    Assert.Equal(
                        (i, text, string.Join('\n', expected.Order())),
                        (i, text, string.Join('\n', trees.Select(Describe).Order()))
                    );
                }
            }
        }

        Assert.InRange(compared, 100 * grammars.Count, int.MaxValue);
    }

    [Fact]
    public void A_value_is_composed_as_the_framework_composes_it()
    {
        var parser = Grammars.Load("s(T) --> $text(T).");
        var random = new Random(15);
        string letters =
            "aeouAÅéệṩかはが한가\u1112\u1161\u11ABαΐуйक\u093Cெ\u0BBE\u0301\u0302\u0307\u0308\u0323\u0327\u0345\u3099\u309A";
        for (int i = 0; i < 5_000; i++)
        {
            string text = "x" + new string(random.GetItems(letters.AsSpan(), 6)) + "\u0301";
            Assert.Equal(text.Normalize(), parser.Parse(text).Best!.Arguments[0].As<string>());
        }
    }

    private static string[][] RandomRules(Random random) =>
        [.. Enumerable.Range(0, 25).Select(_ => random.GetItems<string>([.. Words, .. OpenWords], random.Next(1, 4)))];

    private static string Write(string[][] rules, bool isLoose) =>
        $"s --> {string.Join(" | ", rules.Select((_, i) => $"r{i}"))}.\n"
        + string.Concat(rules.Select((rule, i) => $"+r{i} --> {string.Join(", ", rule.Select(Quote))}.\n"))
        + (isLoose ? "ignore \"um\". loose punctuation, accents." : "ignore \"um\".");

    private static string Quote(string daughter) => daughter[0] == '$' ? daughter : $"\"{daughter}\"";

    private static string RandomText(Random random, string[][] rules)
    {
        string[] any = [.. Words, .. Others];
        var text = new StringBuilder();
        foreach (string daughter in rules[random.Next(rules.Length)])
        {
            text.Append(daughter[0] == '$' || random.Next(10) == 0 ? any[random.Next(any.Length)] : daughter);
            text.Append(
                random.Next(12) switch
                {
                    0 => "",
                    1 => " um ",
                    2 => $" {any[random.Next(any.Length)]} ",
                    _ => " ",
                }
            );
        }

        return text.Append(random.Next(4) == 0 ? "?" : "").ToString();
    }

    private static bool IsPaddedText(ParseTree word) =>
        word.Category == "$text"
        && Pieces().Matches(word.Text) is var pieces
        && (pieces[0].Value == "um" || pieces[^1].Value == "um");

    private static string Describe(ParseTree tree) =>
        tree.Children[0].Category
        + string.Concat(tree.Children[0].Children.Select(word => $" {word.Start}-{word.End}"));

    [GeneratedRegex(@"[\p{L}\p{N}][\p{L}\p{N}\p{M}\p{Cf}]*|\S")]
    private static partial Regex Pieces();

    private sealed class Release1(string text)
    {
        private readonly Match[] pieces = Pieces().Matches(text).ToArray();

        /// <summary>Those that end latest, with only final punctuation and ignored words after them.</summary>
        public List<string> Analyses(string[][] rules)
        {
            for (int end = pieces.Length; end > 0; end--)
            {
                List<string> found =
                [
                    .. rules.SelectMany((rule, i) => Spans(rule, 0, end).Select(spans => $"r{i}{spans}")),
                ];
                if (found.Count > 0 || pieces[end - 1].Value is not ("." or "?" or "um"))
                {
                    return found;
                }
            }

            return [];
        }

        private static bool IsWord(Match piece) => char.IsLetterOrDigit(piece.Value[0]);

        private IEnumerable<string> Spans(string[] daughters, int position, int end)
        {
            if (daughters.Length == 0)
            {
                return position == end ? [""] : [];
            }

            int ignored = pieces[position..end].TakeWhile(piece => piece.Value == "um").Count();
            return from first in Enumerable.Range(position, ignored + 1)
                from to in Enumerable.Range(first + 1, end - first)
                where Matches(daughters[0], first, to)
                from rest in Spans(daughters[1..], to, end)
                select $" {pieces[first].Index}-{pieces[to - 1].Index + pieces[to - 1].Length}{rest}";
        }

        private bool Matches(string daughter, int first, int to)
        {
            var span = pieces[first..to];
            string written = text[span[0].Index..(span[^1].Index + span[^1].Length)];
            bool isFree = IsWord(span[0]) && IsWord(span[^1]) && span[0].Value != "um" && span[^1].Value != "um";
            bool followsWord = first > 0 && IsWord(pieces[first - 1]) && text[span[0].Index - 1] != ' ';
            return daughter switch
            {
                "$text" => isFree,
                "$word" => isFree && !written.Contains(' '),
                "$integer" => Regex.IsMatch(written, @"^[-+]?([0-9]+|[0-9]{1,3}(,[0-9]{3})+)(\.0+)?$")
                    && (IsWord(span[0]) || !followsWord),
                _ => Pieces()
                    .Matches(daughter.ToLowerInvariant())
                    .Select(piece => piece.Value)
                    .SequenceEqual(span.Select(piece => piece.Value.ToLowerInvariant())),
            };
        }
    }
}
