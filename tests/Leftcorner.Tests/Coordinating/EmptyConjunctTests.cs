using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Coordinating;

/// <summary>A first conjunct without words is still the first conjunct.</summary>
public sealed class EmptyConjunctTests
{
    private static readonly Parser Optional = Grammars.Load(
        """
        +s --> list, "!".
        item --> "x" | [].
        joiner --> "and" | [].
        coordinate list of item with joiner opener ("both").
        """
    );

    [Theory]
    [InlineData("and x!", "[] [x]")]
    [InlineData("both and x!", "[] [x]")]
    [InlineData("x and!", "[x] []")]
    [InlineData("!", "[] []")]
    public void KeepsItsPlace(string sentence, string expected)
    {
        var coordination = Assert.Single(Optional.Parse(sentence).Coordinations);
        Assert.Equal(expected, coordination.ToString());
        Assert.All(coordination.Costs, cost => Assert.True(double.IsFinite(cost.Cost)));
    }
}
