using System.Runtime.CompilerServices;
using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Understanding;

public class ContextTests
{
    private const string Grammar = """
        context string.
        type s: string.
        list $name.
        +s --> "greet", $name(N), {IsOther(N)} => { $"{context} greets {name}" }
             | "rest" => { "resting" }.
        """;

    private const string Goal = """
        partial class GParser
        {
            private partial bool IsOther(string context, Term n) => n.As<string>() != context;
        }
        """;

    private static readonly Lazy<TestProject> Project = new(() => new(Grammar) { CSharp = Goal });

    private readonly Parser<string, string> parser = (Parser<string, string>)Project.Value.Load();

    public ContextTests()
    {
        Names.Add("ann");
        Names.Add("bob");
    }

    private WordList<string> Names => parser.List<string>("NameList");

    [Fact]
    public void Goals_and_builders_receive_the_context_in_every_kind_of_call()
    {
        Assert.Equal("ann greets bob", parser.Parse("greet bob", "ann").Value);
        Assert.Equal((true, false), (parser.Recognize("greet bob", "ann"), parser.Recognize("greet ann", "ann")));
        Assert.True(parser.TryParse("greet ann", "bob", out string? value));
        Assert.Equal("bob greets ann", value);
        Assert.Equal(["bob"], parser.Complete("greet ", "ann").Next);
        Assert.Equal(["bob"], parser.Parse("greet", "ann").Error!.Expected);
        Assert.Equal(["ann greets bob"], parser.Find("greet ann or greet bob", "ann").Select(match => match.Value));
        Assert.Equal(["rest", "greet bob"], parser.Generate(new() { Context = "ann" }));
        Assert.Equal("ann greets bob", parser.Parse("gret bob", "ann", new() { Robust = true }).Value);
    }

    [Fact]
    public void A_result_keeps_its_own_context()
    {
        var first = parser.Parse("greet bob", "ann");
        var second = parser.Parse("greet bob", "cy");
        Assert.Equal(("cy greets bob", "ann greets bob"), (second.Value, first.Value));
    }

    [Fact]
    public void A_context_that_is_lacking_or_of_another_type_is_named()
    {
        Assert.Equal("resting", parser.Parse("rest").Value);
        var lacking = Assert.Throws<InvalidOperationException>(() => parser.Parse("greet bob"));
        Assert.Contains("type String, and the call gave none", lacking.Message);
        var other = Assert.Throws<InvalidOperationException>(() =>
            parser.Parse("greet bob", new ParseOptions { Context = 7 })
        );
        Assert.Contains("one of the type Int32", other.Message);
    }

    [Fact]
    public void A_nullable_context_may_be_left_out()
    {
        var optional =
            (Parser<int, int?>)Grammars.Load("""context int?. type s: int. s --> "n" => { context ?? -1 }.""");
        Assert.Equal((-1, 4), (optional.Parse("n").Value, optional.Parse("n", 4).Value));
    }

    [Fact]
    public void A_label_hides_the_context_and_a_category_may_have_its_name()
    {
        var hidden =
            (Parser<string, int>)
                Grammars.Load(
                    """context int. type s: string. s --> context:"a" => { context } | context => { "b" }. context --> "b"."""
                );
        Assert.Equal(("a", "b"), (hidden.Parse("a", 1).Value, hidden.Parse("b", 1).Value));
    }

    [Fact]
    public void Two_context_types_are_an_error() =>
        Assert.Equal("LC0008", Assert.Single(Grammars.Check("""context int. context string. s --> "a".""")).Id);

    [Fact]
    public void A_list_counts_in_its_own_calls_alone_and_beside_the_parsers()
    {
        var options = new ParseOptions { Lists = [ListOf("zed", "bob")], Context = "ann" };
        Assert.Equal("ann greets zed", parser.Parse("greet Zed", options).Value);
        Assert.Equal("ann greets zed", parser.Parse("greet ｚｅｄ", options).Value);
        Assert.Equal(1, parser.Parse("greet bob", options).Count);
        Assert.Equal(["bob", "zed"], parser.Complete("greet ", options).Items.Select(item => item.Label));
        Assert.Equal(["ann greets zed"], parser.Parse("greet zde", options with { Robust = true }).Values.Take(1));
        Assert.False(parser.Recognize("greet zed", "ann"));
        Assert.Equal(2, Names.Count);
    }

    [Fact]
    public void Many_users_share_one_parser() => Parallel.For(0, 500, user =>
        {
            var options = new ParseOptions { Lists = [ListOf($"friend {user}")] };
            Assert.Equal(
                $"{user} greets friend {user}",
                parser.Parse($"greet friend {user}", $"{user}", options).Value
            );
            Assert.False(parser.Recognize($"greet friend {user + 1}", $"{user}", options));
        });

    [Fact]
    public void A_list_of_another_parser_is_refused()
    {
        var options = new ParseOptions { Lists = [ListOf("zed")] };
        Assert.Contains(
            "another parser",
            Assert.Throws<ArgumentException>(() => Project.Value.Load().Parse("rest", options)).Message
        );
    }

    [Fact]
    public void The_thread_keeps_no_context()
    {
        var context = ParseAndForget();
        GC.Collect();
        Assert.False(context.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference ParseAndForget()
    {
        string context = new('x', 3);
        Assert.True(parser.Recognize("greet bob", context));
        return new(context);
    }

    private WordList<string> ListOf(params string[] names)
    {
        var list = Names.CreateEmpty();
        Array.ForEach(names, list.Add);
        return list;
    }
}
