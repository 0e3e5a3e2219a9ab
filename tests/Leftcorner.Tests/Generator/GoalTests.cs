namespace Leftcorner.Tests.Generator;

public class GoalTests
{
    [Fact]
    public void A_grammar_needs_no_CSharp() => Assert.Equal(["(s b a)"], Grammars.Load("""s --> "a", "b".""").Trees("b a"));

    [Fact]
    public void A_goal_is_a_method_of_the_parser()
    {
        var parser = Grammars.Load(
            """+s --> "open", thing(T), {IsVisible(T)}. thing(door) --> "door". thing(safe) --> "safe".""",
            """partial class GParser { private partial bool IsVisible(Term t) => t.ToString() == "door"; }""");
        Assert.True(parser.Recognize("open door"));
        Assert.False(parser.Recognize("open safe"));
    }
}
