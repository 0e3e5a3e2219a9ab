namespace Leftcorner.Tests.Engine;

/// <summary>
/// Right recursion that the next word cannot settle, since it could also follow the phrase. The limits leave room only
/// for linear work.
/// </summary>
[Trait("Category", "Engine")]
public class RightRecursionTests
{
    private const string Plain = """+s --> l, ("a", "b"). +l --> "a", l | "a".""";
    private const string WithValues =
        """+s --> l(_), ("a", "b"). +l(N) --> w(N), l(N) | w(N). w(x) --> "a". w(y) --> "c".""";

    /// <summary>A grammar, what its sentence repeats, and how that ends.</summary>
    public static TheoryData<string, string, string> Shapes { get; } =
        new()
        {
            // Mutual recursion, unary rules and ID rules.
            { """+s --> l, "a", "b". +l --> "a", m | "a". +m --> "c", l | "c".""", "a c", "a b" },
            { """+s --> l, "a", "b". +l --> "a", m | "a". +m --> n. +n --> l.""", "a", "a b" },
            { """+s --> l, "a", "b". l --> w, l | w. w << l. w --> "a".""", "a", "a b" },
            // Two chains side by side, a branch that dies, and a top that forks.
            { """+s --> l, "a", "b" | "a", l, "a", "c". +l --> "a", "a", l | "a" | "a", "a".""", "a", "a b" },
            { """+s --> l, "a", "b". +l --> "a", l | "a", m, "z" | "a". +m --> l.""", "a", "a b" },
            { """+s --> p | q. +p --> l, "a", "b". +q --> l, "a", "c". +l --> "a", l | "a".""", "a", "a b" },
            // Tails.
            { """+s --> l, "a", "b". +l --> "a", l, ("z") | "a".""", "a", "a b" },
            { """+s --> l, "a", "b". +l --> "a", l, t, t | "a". t --> "z" | [].""", "a", "a b" },
            { """+s --> l, "a", "b". +l --> "a", l | [].""", "a", "a b" },
            { """+s --> l(_), "a", "b". +l(X) --> "a", l(Y), {Y \= z, X = Y}. l(x) --> "a".""", "a", "a b" },
            // Values that alternate or come from the words, and tests of head words.
            { """+s --> l(_), "a", "b". +l(x) --> "a", l(y) | "a". +l(y) --> "a", l(x).""", "a", "a b" },
            { """+s --> l(_), $integer(_), "b". +l(X) --> $integer(_), l(X) | $integer(X).""", "1 2 3", "4 b" },
            { """+s --> l@a, "a", "b". +l --> w, ^l@a | w. w --> "a".""", "a", "a b" },
            // Separators, a next word that keeps changing, chains inside a chain, and a recursive start category.
            { """+s --> l, ",", "b". +l --> w, ",", l | w. w --> "a".""", "a ,", "b" },
            { """+s --> l, <"a" | "c">, "b". +l --> w, l | w. w --> "a" | "c" | "d".""", "a c d", "a b" },
            {
                """+s --> l, "a", "b". +l --> i, l | i. +i --> j, "a", "c". +j --> "a", j | "a".""",
                Repeat("a", 40) + "c",
                "a b"
            },
            { """+s --> "a", s | "a" | "c", s, "a", "b".""", "a", "a" },
            // Joined and ignored words, and coordination.
            { """+s --> l, "a", "b". +l --> "a" & ("s"), l | "a".""", "a as", "a a b" },
            { """+s --> l, "a", "b". +l --> "a", l | "a". ignore "um".""", "a um", "a b" },
            {
                """+s --> l, "a", "b". +l --> c, l | c. n --> "a". coordinate c of n with "and" separator ",".""",
                "a , a and a",
                "a b"
            },
        };

    [Theory]
    [InlineData(Plain)]
    [InlineData(WithValues)]
    public void A_list_of_100000_words_is_parsed_diagnosed_and_completed(string grammar) =>
        AssertLinear(Grammars.Load(grammar), Repeat("a", 100_000) + "b");

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Every_shape_takes_linear_work_on_both_charts(string grammar, string round, string end)
    {
        string text = Repeat(round, 6_000 / round.Split(' ').Length) + end;
        AssertLinear(Grammars.Load(grammar), text);
        AssertLinear(Grammars.Load(grammar + """ s --> valued(x). valued(x) --> "never"."""), text);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" s --> v(x). v(x) --> \"never\".")]
    public void Ambiguous_members_keep_their_readings_and_costs(string appendix)
    {
        var parser = Grammars.Load(
            """+s --> l, "a", "b". +l --> "a", l | p, l cost 1 | q, l cost 2 | "a". p --> "c". q --> "c".""" + appendix
        );
        string text = Repeat(Repeat("a", 1_000) + "c", 10) + "a a b";
        var result = parser.Parse(text, LinearIn(text));
        Assert.Equal(1024, result.Count);
        Assert.Equal([10, 11, 11], result.Trees.Take(3).Select(tree => tree.Cost));
    }

    [Theory]
    [InlineData("""x --> l | m. +m --> "a", m | "a".""")]
    [InlineData("""x --> l | r | v(x). v(x) --> "never".""")]
    [InlineData("""+x --> p, l | q, r | v(x). p --> "a". q --> "a", "a". v(x) --> "never".""")]
    public void Ties_come_in_the_order_that_they_have_without_shortcuts(string rules)
    {
        var parser = Grammars.Load("""+s --> x, "a", "b". +l --> "a", l | "a". +r --> r, "a" | "a". """ + rules);
        string[] Order(int words) =>
            [
                .. parser
                    .Parse(Repeat("a", words) + "b")
                    .Trees.Select(tree => tree.Children[0].Children.Last(child => !child.IsWord).Category),
            ];

        Assert.Equal(2, Order(100).Length);
        Assert.Equal(Order(100), Order(300));
    }

    [Fact]
    public void So_do_the_levels_that_can_take_a_tail()
    {
        var parser = Grammars.Load("""+s --> l, "a", "c". +l --> "a", l, ("b") | w. w --> "a" | "b".""");

        // Each tree is known by the brackets that close between the innermost phrase and the tail, if they are few.
        int[] Order(int words) =>
            [
                .. parser
                    .Trees(Repeat("a", words) + "b a c")
                    .Take(9)
                    .Select(tree => Math.Min(10, tree[..tree.LastIndexOf('b')].Count(letter => letter == ')'))),
            ];

        Assert.Equal(Order(72), Order(200));
    }

    [Theory]
    [InlineData(Plain)]
    [InlineData(WithValues)]
    public void A_long_list_is_found_and_repaired(string grammar)
    {
        var parser = Grammars.Load(grammar);
        string sentence = Repeat("a", 200) + "b";
        Assert.Equal(sentence, parser.Find($"well {sentence} then").Single().Text);
        Assert.Single(parser.Parse("well " + sentence, new() { Robust = true }).Violations);
    }

    /// <summary>Both readings are long chains, so their costs are known only through the shortcuts.</summary>
    [Theory]
    [InlineData(1, 2, "x")]
    [InlineData(2, 1, "y")]
    public void Items_are_ranked_by_what_their_chains_cost(int costOfL, int costOfM, string cheapest)
    {
        var parser = Grammars.Load(
            $"""
            +s --> l, "a", "b", "x" | m, "a", "b", "y".
            +l --> "a", l cost {costOfL} | "a" cost {costOfM * 100}.
            +m --> "a", m cost {costOfM} | "a" cost {costOfL * 100}.
            """
        );
        string text = Repeat("a", 2_000) + "b ";
        Assert.Equal(cheapest, parser.Complete(text, LinearIn(text)).Items[0].Label);
        Assert.NotEqual(cheapest, parser.Complete(Repeat("a", 50) + "b ").Items[0].Label);
    }

    [Fact]
    public void A_kept_prefix_stays_small_and_sees_a_tail_that_replaces_a_word()
    {
        var parser = Grammars.Load("""+s --> l, <"a" | "y" | "z">, "b". +l --> "a", l, ("z", "c") | "a".""");
        var prefix = parser.Begin(LinearIn(Repeat("a", 600)));
        for (int i = 0; i < 600; i++)
        {
            prefix.Append("a ");
            prefix.Complete();
        }

        string list = prefix.Text;
        prefix.Text = list + "y ";
        Assert.Equal(["b"], prefix.Complete().Next);
        prefix.Text = list + "z ";
        Assert.Equal(["b", "c"], prefix.Complete().Next);
    }

    [Fact]
    public void A_clash_deep_in_a_chain_is_not_passed_over()
    {
        string text = Repeat("a", 5_000) + "c " + Repeat("a", 5_000) + "b";
        Assert.False(Grammars.Load(WithValues).Recognize(text, LinearIn(text)));
    }

    [Fact]
    public void Builders_run_for_every_member()
    {
        var parser = Grammars.Load(
            """
            type s: int.  type l: int.
            +s --> l, "a", "b" => { l }.
            +l --> "a", rest:l => { rest + 1 } | "a" => { 1 }.
            """
        );
        string text = Repeat("a", 10_001) + "b";
        Assert.Equal(10_000, ((Parser<int>)parser).Parse(text, LinearIn(text)).Value);
    }

    [Fact]
    public void A_list_is_translated()
    {
        var parser = Grammars.Load(("G.tg", """S --> L, "a", "b" => L. L --> "a", L => "x" L | "a" => "y"."""));
        string text = Repeat("a", 10_001) + "b";
        Assert.Equal(9_999, parser.Translate(text, LinearIn(text)).Best!.Text.Count(letter => letter == 'x'));
    }

    [Fact]
    public void A_value_that_grows_on_the_same_words_is_still_named()
    {
        var parser = Grammars.Load(
            """+s --> l, g(_), "b". +l --> "a", l | "a". g(f(X)) --> g(X). +g(x) --> "a", "c"."""
        );
        Assert.Contains("keeps growing", parser.Parse(Repeat("a", 300) + "c b").Error!.Message);
    }

    private static void AssertLinear(Parser parser, string text)
    {
        var options = LinearIn(text);
        var result = parser.Parse(text, options);
        Assert.True(result.Success, result.Error?.Message);
        Assert.Equal(1, result.Count);
        Assert.Equal(text, result.Best.Text);
        Assert.True(parser.Recognize(text, options));

        string prefix = text[..^1];
        string last = text[^1..];
        Assert.Contains(last, parser.Complete(prefix, options).Next);
        var error = parser.Parse(prefix + "qqq", options).Error!;
        Assert.Equal(prefix.Length, error.Offset);
        Assert.Contains(last, error.Expected);
    }

    private static ParseOptions LinearIn(string text)
    {
        int words = text.Count(letter => letter == ' ');
        return new()
        {
            Limits = new() { ChartSize = 60 * words, Steps = 400L * words },
        };
    }

    private static string Repeat(string words, int times) => string.Concat(Enumerable.Repeat(words + " ", times));
}
