using Leftcorner.Tests.Harness;
using Leftcorner.Tests.Properties;
using Leftcorner.Tests.Properties.Reference;

namespace Leftcorner.Tests.Understanding;

public class FindTests
{
    private static readonly Parser Commands = Grammars
        .Load(
            """
            ignore "please", "um".
            list $room.
            +s(N) --> "dim to", $integer(N), ("percent").
            +s(off) --> "lights off", ("in the", $room).
            +s(N) --> $number(N), "degrees".
            +s(T) --> "say", $text(T), "over".
            +s(wake) --> "wake at", $integer, "pm".
            +s(count) --> "count", "one"+.
            +s(lit) --> "light" & "ing".
            +s(ja) --> "電気", "を", "消して".
            """
        )
        .Fill("RoomList", "hall", "living room");

    [Theory]
    [InlineData("Okay, so dim to 40 percent, thanks.", "dim to 40 percent=40")]
    [InlineData("🙂 dim to 5 and later lights off", "dim to 5=5|lights off=off")]
    [InlineData("the spotlights offer nothing", "")]
    [InlineData("", "")]
    [InlineData("please, um lights off um in the living room please!", "lights off um in the living room=off")]
    [InlineData("lights off in the living", "lights off=off")]
    [InlineData("dim to dim to 7", "dim to 7=7")]
    [InlineData("dim to 40.5 or dim to 7:30 or dim to 4th", "")]
    [InlineData("dim to 1,000 and dim to 3,dim to 4.", "dim to 1,000=1000|dim to 3=3|dim to 4=4")]
    [InlineData("it is -5 degrees, or 10-20 degrees", "-5 degrees=-5|20 degrees=20")]
    [InlineData("so wake at 7pm then", "wake at 7pm=wake")]
    [InlineData("I say hi over and over again", "say hi over and over=hi over and")]
    [InlineData("relighting lighting lightings", "lighting=lit")]
    [InlineData("あの、電気を消してください", "電気を消して=ja")]
    public void Matches_are_leftmost_then_longest(string text, string expected)
    {
        var matches = Commands.Find(text).ToList();
        Assert.Equal(
            expected,
            string.Join('|', matches.Select(match => $"{match.Text}={match.Result.Best!.Arguments[0].Value}"))
        );
        Assert.All(matches, match => Assert.Equal(match.Text, text[match.Start..match.End]));
    }

    [Fact]
    public void Spans_of_trees_count_in_the_whole_text()
    {
        var number = Commands.Find(new string(' ', 10_000) + "dim to 40").Single().Result.Best!.Children[1];
        Assert.Equal((10_007, 10_009, "40"), (number.Start, number.End, number.Text));
    }

    [Fact]
    public void A_sentence_may_be_far_longer_than_the_look_ahead()
    {
        string sentence = "count" + string.Concat(Enumerable.Repeat(" one", 5_000));
        Assert.Equal(
            [sentence.Length, 8],
            Commands.Find($"now {sentence} dim to 1").Select(match => match.Text.Length)
        );
    }

    [Fact]
    public void Free_text_is_no_longer_than_the_look_ahead()
    {
        string text = $"say {string.Concat(Enumerable.Repeat("la ", 500))}over";
        Assert.Empty(Commands.Find(text));
        Assert.Equal(text, Commands.Find(text, new() { Limits = new() { Lookahead = 2_000 } }).Single().Text);
    }

    [Fact]
    public void No_sentence_is_found_in_the_tail_of_a_very_long_word()
    {
        var options = new ParseOptions { Limits = new() { Lookahead = 16 } };
        for (int length = 1; length < 200; length++)
        {
            Assert.Equal(
                [length + 11],
                Commands.Find($"{new('x', length)}lights off dim to 2", options).Select(match => match.Start)
            );
        }
    }

    /// <summary>The limits hold for each word's search, so they pass only if none grows with the text.</summary>
    [Theory]
    [InlineData("say ")]
    [InlineData("dim to ")]
    [InlineData("um ")]
    [InlineData("lights off ")]
    public void The_work_for_a_word_does_not_grow_with_the_text(string repeated)
    {
        var options = new ParseOptions
        {
            Limits = new()
            {
                Lookahead = 60,
                ChartSize = 5_000,
                Steps = 100_000,
            },
        };
        string text = string.Concat(Enumerable.Repeat(repeated, 5_000)) + "x dim to 9";
        Assert.Equal("dim to 9", Commands.Find(text, options).Last().Text);
    }

    [Fact]
    public void Finding_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        using var matches = Commands.Find("dim to 1 dim to 2", cancellation: source.Token).GetEnumerator();
        Assert.True(matches.MoveNext());
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => matches.MoveNext());
    }

    [Fact]
    public void Matches_are_those_of_trying_every_span_with_a_naive_parser() =>
        Trial.Run(RandomGrammars.Finite, Comparison.CanJudge, 60, (grammar, parser) =>
        {
            // An x is no word, so no sentence is longer than a run. The short look-ahead makes many stretches.
            var random = new Random(grammar.ToString().Length);
            string Run() => string.Concat(random.GetItems<char>("aaabbc", random.Next(1, 7)));
            string text = string.Join('x', Enumerable.Range(0, 30).Select(_ => Run()));
            var rules = new EveryOrder(grammar).Rules;
            List<(int, int)> expected = [];
            for (int start = 0; start < text.Length; start++)
            {
                int run = text[start..].TakeWhile(letter => letter != 'x').Count();
                int length = Enumerable
                    .Range(1, run)
                    .LastOrDefault(n => new NaiveChart(rules, text.Substring(start, n)).Accepts);
                if (length > 0)
                {
                    expected.Add((2 * start, (2 * (start + length)) - 1));
                    start += length - 1;
                }
            }

            var found = parser.Find(string.Join(' ', text.ToCharArray()), new() { Limits = new() { Lookahead = 12 } });
            Assert.Equal(expected, found.Select(match => (match.Start, match.End)));
            return expected.Count;
        });
}
