using Leftcorner.Tests.Harness;
using Leftcorner.Tests.Properties;
using Leftcorner.Tests.Properties.Reference;
using Leftcorner.Tests.Understanding;

namespace Leftcorner.Tests.Prediction;

/// <summary>A kept prefix, against completing the same text from nothing.</summary>
public class SentencePrefixTests
{
    private const string Commands = """
        ignore "please", "could you", ",".
        list $device.
        +s --> command | s, "and", command.
        +command --> "turn on", ("the"), $device | "turn", "up" cost 2 | "café", "wake-up call" | "play", $text, "now".
        """;

    private const string WithValues = """
        +command --> "set", $device(D), "to", $integer(N), {N > 5, D \= "fan"} | "say", be(N), thing(N).
        be(sg) --> "is".  be(pl) --> "are".  thing(sg) --> "it".  thing(pl) --> "they".
        """;

    private static readonly string[] Sentences =
    [
        "could you turn on the lamp shade, please and turn up.",
        "play the lamp and turn now now and turn on the tv 2",
        "Cafe wake up call and café wakeup call and turn on TV2!",
        "set lamp to 40 and set fan to 7",
        "set lamp shade to 3 and say are they",
        "say is it and say is they",
        "count lamps and count lights and count light",
    ];

    private static readonly string[] Devices = ["lamp", "lamp shade", "fan", "tv 2", "the lamp", "lamp and turn"];

    [Theory]
    [InlineData("", false)]
    [InlineData(WithValues, false)]
    [InlineData(WithValues, true)]
    [InlineData(WithValues + "\nloose punctuation, accents.", false)]
    [InlineData(WithValues + "\n+command --> \"count\", \"light\" & (\"s\") | \"count\", $device & \"s\".", false)]
    public void Any_edits_give_what_completing_afresh_does(string moreRules, bool isPretokenized)
    {
        var parser = Grammars.Load($"{Commands}\n{moreRules}").Fill("DeviceList", Devices);
        var devices = parser.List<string>("DeviceList");
        var options = new ParseOptions { Pretokenized = isPretokenized };
        var prefix = parser.Begin(options);
        var random = new Random(16);
        string aim = Sentences[0];
        int viable = 0;
        for (int edit = 0; edit < 3_000 * Trial.Rounds; edit++)
        {
            string text = prefix.Text;
            string device = Devices[random.Next(Devices.Length)];
            switch (random.Next(24))
            {
                case 0:
                    aim = Sentences[random.Next(Sentences.Length)];
                    prefix.Text = aim[..random.Next(aim.Length)];
                    break;
                case 1 or 2:
                    prefix.Text = text[..Math.Max(0, text.Length - random.Next(1, 8))];
                    break;
                case 3 when text.Length > 0:
                    int place = random.Next(text.Length);
                    prefix.Text = text.Remove(place, 1).Insert(place, $"{"a 19,-"[random.Next(6)]}");
                    break;
                case 4:
                    devices.Remove(device);
                    break;
                case 5 or 6:
                    devices.Add(device, random.Next(2) == 0 ? device : "fan");
                    break;
                default:
                    prefix.Append(aim[text.Length..Math.Min(aim.Length, text.Length + random.Next(1, 5))]);
                    break;
            }

            viable += AssertSame(parser.Complete(prefix.Text, options), prefix);
        }

        Assert.InRange(viable, 600, int.MaxValue);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Random_grammars_give_what_completing_afresh_does(bool hasValues) =>
        Trial.Run(hasValues ? RandomGrammars.Atomic : RandomGrammars.Plain, Comparison.CanJudge, 25, (_, parser) =>
        {
            var prefix = parser.Begin();
            int viable = 0;
            foreach (string letters in Comparison.Sentences.Where(text => text.Length < 4).Order())
            {
                prefix.Text = Words.Spell(letters) + " ";
                viable += AssertSame(parser.Complete(prefix.Text), prefix);
            }

            return viable;
        });

    [Theory]
    [InlineData("+s --> part | s, \"and\", part.\n+part --> \"go\", <\"up\" | \"down\">.")]
    [InlineData("+s --> part(_) | s, \"and\", part(_).\n+part(N) --> \"go\", \"up\", ($integer(N), {N > 0}).")]
    public void One_more_word_takes_as_few_steps_after_a_thousand_as_after_none(string grammar)
    {
        // Loose matching would count its own reading of the whole text, which tokens do without.
        var parser = Grammars.Load(grammar);
        var options = new ParseOptions
        {
            Pretokenized = true,
            Limits = new() { Steps = 200 },
        };
        var prefix = parser.Begin(options);
        string[] words = ["go ", "up ", "and "];
        for (int i = 0; i < 999; i++)
        {
            prefix.Append(words[i % words.Length]);
            Assert.Equal(i % words.Length == 1, prefix.Complete().IsComplete);
        }

        Assert.Equal(["go"], prefix.Complete().Next);
        Assert.Throws<ParseLimitException>(() => parser.Complete(prefix.Text, options));
    }

    [Fact]
    public void A_prefix_outlasts_a_limit_and_a_cancellation()
    {
        var parser = Grammars.Load("+s --> s, s | \"a\" | \"b\", \"c\".");
        var prefix = parser.Begin(new() { Limits = new() { ChartSize = 2_000 } });
        prefix.Append("a a ");
        var early = prefix.Complete();
        prefix.Append(string.Concat(Enumerable.Repeat("a ", 200)));
        Assert.Throws<ParseLimitException>(() => prefix.Complete());

        prefix.Text = "a a a a b ";
        Assert.Throws<OperationCanceledException>(() => prefix.Complete(new(canceled: true)));
        Assert.Equal(["c"], prefix.Complete().Next);
        Assert.Equal(["a", "b"], early.Items.Select(item => item.Label));
    }

    [Fact]
    public void A_goal_is_asked_once_about_a_word_that_stays_and_gets_the_context()
    {
        const string Grammar = """
            context System.Collections.Generic.List<string>.
            +s --> "add", $word(W), {Note(W)}, "to", "the", "list".
            """;
        const string CSharp = """
            using Leftcorner;
            partial class GParser
            {
                private partial bool Note(System.Collections.Generic.List<string> context, Term w)
                {
                    context.Add((string)w.Value!);
                    return true;
                }
            }
            """;
        List<string> asked = [];
        var prefix = Grammars.Load(Grammar, CSharp).Begin(new() { Context = asked });
        foreach (string text in new[] { "add tea to ", "add tea to the ", "add tea to the list", "add jam to the" })
        {
            prefix.Text = text;
            prefix.Complete();
        }

        Assert.Equal(["tea", "jam"], asked);
    }

    [Fact]
    public void Bad_arguments_are_refused_at_once()
    {
        var parser = Grammars.Load("+s --> \"a\".");
        Assert.Throws<ArgumentException>(() => parser.Begin(new() { Start = "t" }));
        Assert.Throws<ArgumentNullException>(() => parser.Begin().Append(null!));
        Assert.Throws<ArgumentNullException>(() => parser.Begin().Text = null!);
    }

    /// <summary>Gives 1 if the text can go on or end, and otherwise 0.</summary>
    private static int AssertSame(Completion expected, SentencePrefix prefix)
    {
        var actual = prefix.Complete();
        Assert.Equal(Describe(expected), Describe(actual));
        Assert.Equal(expected.Items, actual.Items);
        return expected.IsComplete || expected.Items.Count > 0 ? 1 : 0;

        string Describe(Completion completion) =>
            $"{prefix}|{completion.IsComplete} {string.Join(',', completion.Next)} "
            + string.Join(',', completion.Suggestions);
    }
}
