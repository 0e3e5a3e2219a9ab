namespace Leftcorner.Tests.Engine;

/// <summary>
/// Terms that share their parts, so that a few cells stand for a vast tree. Each of these would never end.
/// </summary>
public class SharedTermTests
{
    private const int Depth = 60;

    [Theory]
    [InlineData("fail")]
    [InlineData("X60 = Y60, X0 \\== Y0")]
    [InlineData("X0 = a, Y0 = b, X60 = Y60")]
    [InlineData("X0 = X60")]
    public void A_condition_that_fails_on_them_ends(string test)
    {
        var parser = Grammars.Load($$"""s --> "a", {{{Doubling("X")}}, {{Doubling("Y")}}, {{test}}}.""");
        Assert.False(parser.Recognize("a"));
    }

    [Fact]
    public void Keeping_one_meets_the_limit_on_values()
    {
        var error = Grammars.Load($$"""s --> "a", {{{Doubling("X")}}}.""").Parse("a").Error!;
        Assert.Equal(ParseErrorKind.Limit, error.Kind);
        Assert.Contains("limit ValueSize", error.Message);
    }

    [Fact]
    public void A_small_one_unifies_as_any_term_does()
    {
        var parser = Grammars.Load(
            $$"""s(Y0) --> "a", {{{Doubling("X", 10)}}, {{Doubling("Y", 10)}}, X0 = x, X10 = Y10}."""
        );
        Assert.Equal("x", parser.Parse("a").Best!.Arguments[0].ToString());
    }

    [Fact]
    public void One_that_only_the_whole_analysis_makes_is_refused_when_it_is_read()
    {
        var parser = Grammars.Load("""+s(X) --> s(f(X, X)), "a". s(_) --> "b".""");
        static ParseTree Innermost(ParseResult result) => result.Best!.DescendantsAndSelf().Last(tree => !tree.IsWord);

        Assert.Equal("f(f(_, _), f(_, _))", Innermost(parser.Parse("b a a")).Arguments[0].ToString());
        var deep = Innermost(parser.Parse("b" + string.Concat(Enumerable.Repeat(" a", Depth))));
        Assert.Throws<ParseLimitException>(() => deep.Arguments);
    }

    [Fact]
    public void One_from_a_goal_meets_a_limit()
    {
        var parser = Grammars.Load(
            """s --> "a", {Vast(out X), nonvar(X)}.""",
            """
            partial class GParser
            {
                private partial bool Vast(out Term x)
                {
                    x = Term.Atom("leaf");
                    for (int i = 0; i < 60; i++) x = Term.Compound("f", x, x);
                    return true;
                }
            }
            """
        );
        Assert.Equal(ParseErrorKind.Limit, parser.Parse("a").Error!.Kind);
    }

    [Fact]
    public void Backtracking_over_lists_counts_its_steps()
    {
        string members = string.Concat(Enumerable.Range(0, 20).Select(i => $"member(_X{i}, [1, 2, 3, 4, 5]), "));
        var parser = Grammars.Load($$"""s --> "a", {{{members}}1 > 2}.""");
        var error = parser.Parse("a", new() { Limits = new() { Steps = 10_000 } }).Error!;
        Assert.Contains("limit Steps", error.Message);
    }

    private static string Doubling(string name, int depth = Depth) =>
        string.Join(", ", Enumerable.Range(0, depth).Select(i => $"{name}{i + 1} = f({name}{i}, {name}{i})"));
}
