using Leftcorner.Tests.Guiding;

namespace Leftcorner.Tests.Engine;

/// <summary>What a result works out later obeys the limits and the token of its parse.</summary>
public class LazyWorkTests
{
    private static readonly Lazy<Parser> Pairs = new(() =>
        Grammars.Load("""+s(X) --> ^s(X), s(_). s(x) --> "a". +t --> t, t | "a". start s(_).""")
    );

    private static readonly Dictionary<string, Func<ParseResult, object?>> Parts = new()
    {
        ["Best"] = result => result.Best,
        ["Trees"] = result => result.Trees.First(),
        ["Count"] = result => result.Count,
        ["Constituents"] = result => result.Constituents,
        ["Readings"] = result => result.Readings.First(),
    };

    public static TheoryData<string, bool> PartsWithAndWithoutGuide()
    {
        TheoryData<string, bool> data = [];
        foreach (string part in Parts.Keys)
        {
            data.Add(part, false);
            data.Add(part, true);
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(PartsWithAndWithoutGuide))]
    public void A_part_that_is_asked_for_after_cancellation_stops(string part, bool guided)
    {
        using var source = new CancellationTokenSource();
        var options = new ParseOptions { Guide = guided ? new ListedArcs() : null };
        var result = Pairs.Value.Parse("a a a a", options, source.Token);
        Assert.NotNull(Parts[part](Pairs.Value.Parse("a a a a", options, source.Token)));

        source.Cancel();
        Assert.True(result.Success);
        Assert.ThrowsAny<OperationCanceledException>(() => Parts[part](result));
    }

    [Fact]
    public void An_error_that_is_asked_for_after_cancellation_stops()
    {
        using var source = new CancellationTokenSource();
        var result = Pairs.Value.Parse("a a b", cancellation: source.Token);
        source.Cancel();
        Assert.False(result.Success);
        Assert.ThrowsAny<OperationCanceledException>(() => result.Error);
    }

    [Fact]
    public void What_was_worked_out_before_cancellation_stays()
    {
        using var source = new CancellationTokenSource();
        var good = Pairs.Value.Parse("a a a", cancellation: source.Token);
        var bad = Pairs.Value.Parse("b", cancellation: source.Token);
        var before = (good.Best, good.Count, bad.Error);

        source.Cancel();
        Assert.Equal(before, (good.Best, good.Count, bad.Error));
        Assert.Equal("a a a", good.Best!.Text);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Listing_trees_stops_at_the_next_one(bool guided)
    {
        using var source = new CancellationTokenSource();
        var options = new ParseOptions { Guide = guided ? new ListedArcs() : null };
        using var trees = Pairs.Value.Parse("a a a a a a", options, source.Token).Trees.GetEnumerator();
        Assert.True(trees.MoveNext());

        source.Cancel();
        Assert.ThrowsAny<OperationCanceledException>(() => trees.MoveNext());
    }

    [Fact]
    public void The_values_of_a_tree_are_not_worked_out_after_cancellation()
    {
        using var source = new CancellationTokenSource();
        var best = Pairs.Value.Parse("a a", cancellation: source.Token).Best!;
        source.Cancel();
        Assert.ThrowsAny<OperationCanceledException>(() => best.Arguments);
    }

    [Fact]
    public void Each_tree_has_the_steps_anew()
    {
        var options = new ParseOptions
        {
            Guide = new ListedArcs(),
            Limits = new() { Steps = 100_000 },
        };
        var trees = Pairs.Value.Parse("a a a a a a a a a", options).Trees.ToList();
        Assert.Equal(1430, trees.Count);
    }

    /// <summary>The forest has 40 empty phrases, and its one tree has 2⁴⁰.</summary>
    [Fact]
    public void A_tree_far_larger_than_its_forest_meets_the_limit()
    {
        string doublings = string.Concat(Enumerable.Range(0, 40).Select(i => $"+e{i} --> e{i + 1}, e{i + 1}. "));
        var parser = Grammars.Load($"""+s --> "a", e0. {doublings} e40 --> [].""");
        var result = parser.Parse("a", new() { Limits = new() { ChartSize = 10_000 } });

        Assert.Equal(1, result.Count);
        Assert.Equal(nameof(ParseLimits.ChartSize), Assert.Throws<ParseLimitException>(() => result.Best).Limit);
        Assert.Throws<ParseLimitException>(() => result.Trees.First());
        Assert.Contains("limit ChartSize", result.ToString());
    }

    /// <summary>Trying every next word takes more steps than the text did, so the error has only its place.</summary>
    [Fact]
    public void An_error_takes_no_more_steps_than_the_limit_allows()
    {
        var project = new TestProject(
            """
            +s --> "go", n(A), n(B), n(C), {Fits(A, B, C)}.
            n(X) --> "x", {member(X, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20])}.
            """
        )
        {
            CSharp = """
                partial class GParser
                {
                    public int Calls;
                    private partial bool Fits(Term a, Term b, Term c) => ++Calls > 0;
                }
                static class Probe
                {
                    public static (int, int, int) Run(long steps)
                    {
                        var parser = new GParser();
                        var error = parser.Parse("go away", new() { Limits = new() { Steps = steps } }).Error!;
                        return (error.Offset, error.Expected.Count, parser.Calls);
                    }
                }
                """,
        };

        var (offset, expected, calls) = ((int, int, int))project.Probe(1_000_000)!;
        Assert.Equal((3, 1), (offset, expected));
        Assert.InRange(calls, 8_000, int.MaxValue);

        (offset, expected, calls) = ((int, int, int))project.Probe(500)!;
        Assert.Equal(3, offset);
        Assert.InRange(calls, 0, 500);
    }
}
