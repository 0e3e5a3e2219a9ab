using Leftcorner.Compiler;
using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Tests.Diagnostics;

public class CompilerLimitTests
{
    private const int Deep = 50_000;

    [Fact]
    public void Sixteen_free_optional_daughters_build()
    {
        var parser = Grammars.Load(FreeDaughters(16));
        Assert.Equal(1, parser.Parse("w15 w3 w0 w7 w1 w2 w14 w4 w13 w5 w12 w6 w11 w8 w10 w9").Count);
        Assert.True(parser.Recognize("w9 w2"));
        Assert.False(parser.Recognize("w9 w2 w9"));
    }

    [Fact]
    public void Two_hundred_free_daughters_are_refused() =>
        AssertLimit("Transitions", Grammars.Check(FreeDaughters(200)));

    [Fact]
    public void A_project_can_set_the_limit_on_transitions()
    {
        AssertLimit(
            "Transitions",
            new TestProject(FreeDaughters(4)) { Metadata = [("G.idlp", "MaxTransitions", "20")] }.Findings
        );
        Assert.Empty(new TestProject(FreeDaughters(4)) { Metadata = [("G.idlp", "MaxTransitions", "200")] }.Findings);
    }

    [Theory]
    [InlineData("G.idlp", "s --> ", "(", "\"a\"", ")", ".")]
    [InlineData("G.idlp", "s --> ", "< ", "\"a\"", ">", ".")]
    [InlineData("G.idlp", "s(", "f(", "x", ")", ") --> \"a\".")]
    [InlineData("G.idlp", "s(", "[", "x", "]", ") --> \"a\".")]
    [InlineData("G.idlp", "s([", "x, ", "x", "", "]) --> \"a\".")]
    [InlineData("G.idlp", "s", "[f=", "x", "]", " --> \"a\".")]
    [InlineData("G.idlp", "s --> \"a\", {1 < ", "(", "2", ")", "}.")]
    [InlineData("G.idlp", "s --> \"a\", {1 < ", "2 + ", "2", "", "}.")]
    [InlineData("G.idlp", "+s --> ", "\"a\", ", "\"a\"", "", ".")]
    [InlineData("G.fcfg", "S", "[f=", "x", "]", " -> 'a'")]
    [InlineData("G.fcfg", "S", "/S", "", "", " -> 'a'")]
    public void Deep_nesting_is_refused_and_overflows_nothing(
        string file,
        string before,
        string open,
        string middle,
        string close,
        string after
    ) =>
        AssertLimit(
            "Nesting",
            Grammars.Check(
                (
                    file,
                    before
                        + string.Concat(Enumerable.Repeat(open, Deep))
                        + middle
                        + string.Concat(Enumerable.Repeat(close, Deep))
                        + after
                )
            )
        );

    [Fact]
    public void A_long_chain_of_categories_overflows_nothing()
    {
        const int Links = 3000;
        var result = Grammars
            .Load(
                (
                    "G.cfg",
                    string.Concat(Enumerable.Range(0, Links).Select(i => $"C{i} -> C{i + 1}\n")) + $"C{Links} -> 'a'"
                )
            )
            .Parse("a");
        Assert.Equal(Links + 2, result.Best!.DescendantsAndSelf().Count());
    }

    [Fact]
    public void The_compiler_honours_cancellation() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            GrammarCompiler.Compile(
                new([new SourceFile("G.idlp", FreeDaughters(16))], _ => null, new("", "G")),
                new(canceled: true)
            )
        );

    private static string FreeDaughters(int count) =>
        $"s --> {string.Join(", ", Enumerable.Range(0, count).Select(i => $"(\"w{i}\")"))}.";

    private static void AssertLimit(string limit, IReadOnlyList<Finding> findings)
    {
        var finding = Assert.Single(findings);
        Assert.Equal("LC0009", finding.Id);
        Assert.Contains($"limit {limit}", finding.Message);
    }
}
