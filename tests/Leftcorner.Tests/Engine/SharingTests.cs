namespace Leftcorner.Tests.Engine;

public class SharingTests
{
    private static readonly TestProject Calling = new("""+s --> s, s | $word(W), {Visit(W)}.""")
    {
        CSharp = """
            partial class GParser
            {
                public Func<string, bool> OnWord { get; set; } = _ => true;
                private partial bool Visit(Term w) => OnWord(w.As<string>());
            }
            """,
    };

    [Theory]
    [InlineData("""+s --> s, s | "a" | "b" cost 1 | "a b".""")]
    [InlineData("""+s(X) --> s(X), s(_). s(x) --> "a". s(f(_)) --> "b" cost 1.""")]
    public async Task Many_threads_get_what_one_does(string grammar)
    {
        var parser = Grammars.Load(grammar);
        var random = new Random(1);
        string[] texts =
        [
            .. Enumerable
                .Range(0, 150)
                .Select(i =>
                    string.Join(' ', random.GetItems(["a", "a", "a", "b", "b", "b", "b", "b", "b", "z"], 1 + (i % 12)))
                ),
        ];
        string Summary(ParseResult result) =>
            $"{result.Count} {result} {string.Concat(result.Trees.Take(3).Select(tree => $"{tree}{string.Concat(tree.Arguments)}"))}";

        // The results are shared too, and each works out its parts when it is first asked.
        ParseResult[] shared = [.. texts.Select(text => parser.Parse(text))];
        var threads = await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(_ =>
                    Task.Factory.StartNew(
                        () => texts.Select(text => parser.Parse(text)).Concat(shared).Select(Summary).ToList(),
                        default,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default
                    )
                )
        );

        var alone = texts.Concat(texts).Select(text => Summary(parser.Parse(text))).ToList();
        Assert.All(threads, found => Assert.Equal(alone, found));
    }

    [Fact]
    public void A_parse_can_be_cancelled_halfway_and_leaves_the_parser_usable()
    {
        using var source = new CancellationTokenSource();
        var parser = With(word =>
        {
            if (word == "stop")
            {
                source.Cancel();
            }

            return true;
        });

        Assert.ThrowsAny<OperationCanceledException>(() =>
            parser.Parse("a stop" + string.Concat(Enumerable.Repeat(" a", 200)), cancellation: source.Token)
        );
        Assert.Equal(5, parser.Parse("a b c d").Count);
    }

    [Fact]
    public void Every_method_honours_a_cancelled_token()
    {
        var (parser, cancelled) = (Grammars.Load("""s --> "a"."""), new CancellationToken(canceled: true));
        Assert.ThrowsAny<OperationCanceledException>(() => parser.Recognize("a", cancellation: cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => parser.Parse([new Token("a")], cancellation: cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => parser.Complete("a", cancellation: cancelled));
    }

    [Fact]
    public void An_exception_from_a_goal_reaches_the_caller_and_leaves_the_parser_usable()
    {
        var parser = With(word => word != "boom" ? true : throw new FormatException());
        Assert.Throws<FormatException>(() => parser.Parse("a b boom c"));
        Assert.Equal(5, parser.Parse("a b c d").Count);
    }

    [Fact]
    public void A_goal_can_parse_in_turn()
    {
        var inner = Grammars.Load("""s --> "a" | "b".""");
        var parser = With(word => inner.Parse(word).Success);
        Assert.Equal((5, 0), (parser.Parse("a b a b").Count, parser.Parse("a c").Count));
    }

    private static Parser With(Func<string, bool> onWord)
    {
        var parser = Calling.Load();
        parser.GetType().GetProperty("OnWord")!.SetValue(parser, onWord);
        return parser;
    }
}
