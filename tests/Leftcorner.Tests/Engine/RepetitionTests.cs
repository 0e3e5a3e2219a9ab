namespace Leftcorner.Tests.Engine;

/// <summary>What the random grammars leave out or seldom reach.</summary>
[Trait("Category", "Engine")]
public class RepetitionTests
{
    [Theory]
    [InlineData("")]
    [InlineData("(_)")]
    public void A_repeated_empty_daughter_makes_the_count_infinite_and_the_trees_end(string arguments)
    {
        var result = Grammars.Load($"""+s --> "a", o*. o{arguments} --> "b" | [].""").Parse("a b");
        Assert.Equal(AnalysisCount.Infinite, result.Count);
        Assert.Contains("(s a (o b))", result.Trees.Select(tree => tree.ToString()));
    }

    [Fact]
    public void Any_copy_of_a_daughter_can_be_the_one_that_binds_a_variable() =>
        Assert.Equal(
            ["x", "x", "y"],
            Grammars
                .Load("""s(A) --> p(A), p*. p(x) --> "a". p(y) --> "b".""")
                .Parse("a b a")
                .Trees.Select(tree => tree.Arguments[0].ToString())
                .Order()
        );
}
