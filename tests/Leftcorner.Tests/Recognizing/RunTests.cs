using System.Text.RegularExpressions;
using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Recognizing;

/// <summary>The deterministic run at its edges: where it hands over to the chart, and what it leaves behind.</summary>
public class RunTests
{
    private const string Orders = """
        ignore "please", ",".
        context Kitchen.
        list $dish: Dish.
        pattern $table: "t[0-9]+" like "t1".
        type order, item: Item.  type count: int.  type hot: bool.
        order --> "bring" << item, (hot), ($table) => { item with { IsHot = hot ?? context.ServesHot } }.
        +item --> count(Number), $dish(D), {Comes(D, Number)} => { new Item(dish, count, false) }.
        +count(one) --> "a" => { 1 }.
        +count(Number) --> $integer(N), {N > 1, member(Number, [few, many]), Suits(N, Number)} => { integer }.
        hot --> "hot" => { true } | "cold" => { false }.
        coordinate item with "and" => { new Item(conj[0].Dish, conj[0].Count + conj[1].Count, false) }.
        """;

    private const string Kitchen = """
        record Dish(string Name);
        record Kitchen(bool ServesHot);
        record struct Item(Dish Dish, int Count, bool IsHot);
        enum Amount { One, Few, Many }

        partial class GParser
        {
            private partial bool Comes(Kitchen context, Term d, Term number) =>
                d.As<Dish>().Name == "tea" || number.As<Amount>() != Amount.Many;

            private partial bool Suits(Kitchen context, Term n, Term number) =>
                (n.As<int>() > 5) == (number.As<Amount>() == Amount.Many);
        }

        static class Probe
        {
            public static string Run(string text, bool byOptions)
            {
                var parser = new GParser();
                parser.DishList.Add("tea", new("tea"));
                parser.DishList.Add("pea soup", new("soup"));
                var kitchen = new Kitchen(ServesHot: true);
                var options = new ParseOptions { Context = kitchen };
                bool Parse(out Item item) =>
                    byOptions ? parser.TryParse(text, options, out item) : parser.TryParse(text, kitchen, out item);

                Parse(out _);
                long before = GC.GetAllocatedBytesForCurrentThread();
                bool isOrder = Parse(out var item);
                long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
                return isOrder ? $"{item.Count} {item.Dish.Name} {item.IsHot}, {bytes} B" : $"none, {bytes} B";
            }
        }
        """;

    public static TheoryData<string> Recognizers { get; } = ["code", "tables"];

    [Theory]
    [MemberData(nameof(Recognizers))]
    public void TryParse_allocates_only_what_builders_make_and_are_given(string recognizer)
    {
        var project = Project(Orders, recognizer, Kitchen);
        foreach (bool byOptions in new[] { false, true })
        {
            Assert.Equal("1 tea True, 0 B", project.Probe("Bring a tea.", byOptions));
            Assert.Equal("3 soup False, 0 B", project.Probe("please, bring cold 3 pea soup", byOptions));
            Assert.Equal("40 tea True, 0 B", project.Probe("hot bring 40 tea", byOptions));
            Assert.Equal("none, 0 B", project.Probe("bring 40 pea soup", byOptions));

            // The list of the two conjuncts, and its array.
            Assert.Equal("3 tea True, 80 B", project.Probe("bring a tea and 2 tea", byOptions));
        }
    }

    /// <summary>The untyped daughter would be a node, which takes a tree.</summary>
    [Theory]
    [InlineData("\"go\"", "go, True")]
    [InlineData(@"""\""go\"" phrase""", "\"go\" phrase, True")]
    [InlineData(@"""\\"" + go.ToString() + ""go""", @"\walkgo, False")]
    [InlineData("$\"{go}\"", "walk, False")]
    [InlineData("'\"' + go.ToString() + '\"'", "\"walk\", False")]
    public void A_daughter_s_name_inside_a_string_is_not_the_daughter(string builder, string expected)
    {
        const string Program = """
            static class Probe
            {
                public static string Run(string text)
                {
                    var parser = new GParser();
                    parser.TryParse(text, out _);
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    parser.TryParse(text, out var value);
                    bool isFree = GC.GetAllocatedBytesForCurrentThread() == before;
                    return $"{value}, {isFree}";
                }
            }
            """;
        string grammar = $$"""type s: string. s --> go => { {{builder}} }. go --> "walk".""";
        Assert.Equal(expected, Project(grammar, "code", Program).Probe("walk"));
    }

    [Theory]
    [MemberData(nameof(Recognizers))]
    public void A_sentence_of_any_length_has_its_value_on_a_small_stack(string recognizer)
    {
        const string Grammar = """
            type s: int.
            +s(N) --> "a", rest:s(M), {N is M + 1} => { rest + 1 } | "b", {N = 0} => { 0 }.
            """;
        var parser = (Parser<int>)Project(Grammar, recognizer).Load();
        List<int> values = [];
        var thread = new Thread(ParseAll, maxStackSize: 160 * 1024);
        thread.Start();
        thread.Join();
        Assert.Equal(Enumerable.Range(0, 300), values);

        values.Clear();
        ParseAll();
        Assert.Equal(Enumerable.Range(0, 300), values);

        void ParseAll()
        {
            for (int length = 0; length < 300; length++)
            {
                values.Add(parser.TryParse(string.Concat(Enumerable.Repeat("a ", length)) + "b", out int n) ? n : -1);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Recognizers))]
    public void Backtracking_that_would_double_with_each_word_is_left_to_the_chart(string recognizer)
    {
        const string Grammar = """
            +s --> p, "x" | q, "y" | "b", {Counted}.
            +p --> "a", s.  +q --> "a", s.
            """;
        const string Counting = """
            partial class GParser
            {
                public static int Calls;
                private partial bool Counted() => ++Calls > 0;
            }

            static class Probe
            {
                public static string Run(string text) => $"{new GParser().Parse(text).Count} {GParser.Calls < 2000}";
            }
            """;
        string text = string.Concat(Enumerable.Repeat("a ", 40)) + "b" + string.Concat(Enumerable.Repeat(" y", 40));
        Assert.Equal("1 True", Project(Grammar, recognizer, Counting).Probe(text));
    }

    [Theory]
    [MemberData(nameof(Recognizers))]
    public void A_builder_may_parse_or_throw_and_the_next_sentence_is_unharmed(string recognizer)
    {
        const string Grammar = """
            type s, n: int.
            +s --> "say", first:n, "then", $text, "then", last:n => { first + Inner(text) + last }
                 | n => { 100 / n }.
            n --> $integer.
            """;
        const string Nested = "partial class GParser { int Inner(string text) => TryParse(text, out int n) ? n : -1; }";
        var parser = (Parser<int>)Project(Grammar, recognizer, Nested).Load();
        Assert.Throws<DivideByZeroException>(() => parser.TryParse("say 1 then 0 then 2", out _));
        Assert.True(parser.TryParse("say 1 then 5 then 2", out int sum));
        Assert.Equal(23, sum);
    }

    [Fact]
    public void A_rule_that_is_empty_or_left_recursive_needs_no_chart()
    {
        const string Grammar = """+s --> [] | s, "a".""";
        var (byCode, byChart) = (Grammars.Load(Grammar).Parse("a a"), Project(Grammar, "chart").Load().Parse("a a"));
        Assert.Equal(byChart.Best?.ToString(), byCode.Best?.ToString());
        Assert.NotEqual(byChart.Statistics, byCode.Statistics);
    }

    [Theory]
    [InlineData(400, null, true)]
    [InlineData(1_000, null, false)]
    [InlineData(1_000, "Code", true)]
    [InlineData(1, "tables", false)]
    [InlineData(1, "chart", false)]
    public void The_size_of_a_grammar_decides_whether_it_has_code_unless_metadata_does(
        int words,
        string? metadata,
        bool hasCode
    )
    {
        string grammar = string.Join("\n", Enumerable.Range(0, words).Select(i => $"s --> \"w{i}\"."));
        var project = metadata is null ? new TestProject(grammar) : Project(grammar, metadata);
        Assert.Equal(hasCode, project.Sources.Single().Value.Contains("__FoundW0Word", StringComparison.Ordinal));
        Assert.Equal("(s w0)", project.Load().Parse("w0").ToString());
    }

    [Fact]
    public void Unknown_metadata_is_an_error_that_lists_the_recognizers()
    {
        var finding = Assert.Single(Project("""s --> "a".""", "fast").Findings);
        Assert.True(finding.IsError);
        Assert.Contains("'fast' is not a recognizer", finding.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_step_of_the_recognizer_stands_on_the_line_of_its_daughter()
    {
        const string Grammar = """
            +s --> "turn", thing, "on".
            +thing --> "the",
                       noun.
            +noun --> "lamp", {Stop} => "ランプ".
            """;
        string source = new TestProject(Grammar).Sources.Single().Value;
        var calls = Regex.Matches(source, @"#line (\d+) .*\n\s*(?:if \(!this\.(Stop)|__State\d+Of(\w+)\(run, corner)");
        var lines = calls.Select(call => $"{call.Groups[2]}{call.Groups[3]} {call.Groups[1]}");
        Assert.Equal(["Noun 4", "S 1", "Stop 4", "Thing 2", "Thing 3"], lines.Distinct().Order());
    }

    private static TestProject Project(string grammar, string recognizer, string? csharp = null) =>
        new(grammar) { CSharp = csharp, Metadata = [("G.idlp", "Recognizer", recognizer)] };
}
