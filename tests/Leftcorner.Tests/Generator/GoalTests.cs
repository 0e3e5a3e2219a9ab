namespace Leftcorner.Tests.Generator;

public class GoalTests
{
    private const string Opening =
        "thing(door) --> \"door\". thing(safe) --> \"safe\". start s.\n\n+s --> \"open\", thing(T), {IsVisible(T)}.";

    private static readonly Lazy<Parser> BuiltIn = new(() =>
        Grammars.Load(
            """
            +s --> "member", v(X), {member(X, [1, 3])} | "other", v(X), {\+ member(X, [1, 3])} | "sum", v(X), v(Y), v(Z), {Z is X + Y}
                 | "less", v(X), v(Y), {X * 2 < Y} | "ratio", v(X), v(Y), {X / Y =:= 0.5} | "odd", v(X), {X mod 2 =\= 0} | "loop", {X = f(X)}.
            v(N) --> $number(N).
            """
        )
    );

    [Fact]
    public void A_goal_is_a_method_of_the_parser()
    {
        var parser = Grammars.Load(
            Opening,
            """partial class GParser { private partial bool IsVisible(Term t) => t.ToString() == "door"; }"""
        );
        Assert.True(parser.Recognize("open door"));
        Assert.False(parser.Recognize("open safe"));
    }

    [Fact]
    public void A_goal_can_bind_a_value()
    {
        var parser = Grammars.Load(
            "s(L) --> $word(W), {Measure(W, out L), L > 2}.",
            "partial class GParser { private partial bool Measure(Term w, out Term l) { l = w.As<string>().Length; return true; } }"
        );
        Assert.Equal(5, parser.Parse("hello").Best!.Arguments[0].As<int>());
        Assert.False(parser.Recognize("hi"));
    }

    [Fact]
    public void An_atom_names_the_same_enum_member_whatever_was_read_before()
    {
        Term[] days = [Term.Atom("mon_day"), Term.Atom("friday"), Term.Atom("Monday")];
        Assert.Equal(
            "Monday Friday Monday Monday Friday Monday",
            string.Join(' ', days.Concat(days).Select(day => day.As<DayOfWeek>()))
        );
        Assert.Throws<InvalidCastException>(() => Term.Atom("someday").As<DayOfWeek>());
    }

    [Theory]
    [InlineData("partial class GParser { }")]
    [InlineData("partial class GParser { private partial bool IsVisible(string t) => true; }")]
    public void A_missing_or_mistyped_method_is_reported_at_the_grammar_line(string csharp) =>
        Assert.Contains(new TestProject(Opening) { CSharp = csharp }.CSharpFindings, finding =>
            finding is { IsError: true, Path: "G.idlp", Line: 3 } && finding.Message.Contains("IsVisible")
        );

    [Theory]
    [InlineData("member 3", "member 2")]
    [InlineData("other 2", "other 3")]
    [InlineData("sum 1 2.5 3.50", "sum 1 2 4")]
    [InlineData("less 2 5", "less 2 4")]
    [InlineData("ratio 2 4", "ratio 2 0")]
    [InlineData("odd 7", "odd 8")]
    [InlineData("odd -7", "loop")]
    [InlineData("less 0 1", "ratio 9999999999999999999999999999 0.0000001")]
    public void Built_in_goals_hold_or_fail(string right, string wrong) =>
        Assert.Equal((1, 0), (BuiltIn.Value.Parse(right).Count, BuiltIn.Value.Parse(wrong).Count));
}
