namespace Leftcorner.Tests.Generator;

/// <summary>Generated code names its numbers, and none of those names can clash with one of the user's.</summary>
public class GeneratedNameTests
{
    public static TheoryData<string> GeneratedNames =>
        [
            "Symbols",
            "Labels",
            "PickBy",
            "OpenWords",
            "Builders",
            "Operations",
            "Constants",
            "Functors",
            "Features",
            "TypedTrees",
            "Unifier",
            "GrammarTables",
            "BuildS",
            "UnifyNInS",
        ];

    /// <summary>A grammar that needs each kind of constant, with some C# in its builder.</summary>
    private static string GrammarWith(string builder, string label = "count", string variable = "V") =>
        $$"""
            type s: string. list $thing.
            s --> n[num=f(sg)], {{label}}:$integer({{variable}}), ($thing), { {{variable}} > 0 } => { {{builder}} }.
            n[num=_] --> "a".
            """;

    [Theory]
    [MemberData(nameof(GeneratedNames))]
    public void A_builder_sees_the_users_type_of_any_name(string name) =>
        Assert.Equal(
            "mine 3",
            Build(
                GrammarWith($"{name}.Text + count"),
                $$"""static class {{name}} { public const string Text = "mine "; }"""
            )
        );

    [Theory]
    [MemberData(nameof(GeneratedNames))]
    public void The_parser_may_have_a_member_of_any_name(string name) =>
        Assert.Equal(
            "mine 3",
            Build(GrammarWith($"{name} + count"), $$"""partial class GParser { string {{name}} => "mine "; }""")
        );

    [Theory]
    [InlineData("__Labels")]
    [InlineData("__TypedTrees")]
    [InlineData("__Lc1_Labels")]
    public void A_label_or_variable_may_have_a_reserved_name(string name)
    {
        Assert.Equal("3", Build(GrammarWith($"{name}.ToString(/* __Symbols */)", label: name)));
        Assert.Equal("3 3", Build(GrammarWith($"count + \" \" + {name}", variable: name)));
    }

    [Fact]
    public void A_builder_may_declare_a_reserved_name() =>
        Assert.Equal("4", Build(GrammarWith("int __PickBy = 1; return (count + __PickBy).ToString();")));

    [Fact]
    public void A_goal_may_have_a_reserved_name()
    {
        var project = new TestProject("s --> $integer(N), {__Operations(N)}.")
        {
            CSharp = "partial class GParser { private partial bool __Operations(Term n) => n.As<int>() == 3; }",
        };
        var parser = project.Load();
        Assert.True(parser.Recognize("3"));
        Assert.False(parser.Recognize("4"));
    }

    [Theory]
    [InlineData("living_room", "livingRoom")]
    [InlineData("a_b", "a__b")]
    [InlineData("equals", "toString")]
    [InlineData("แมว", "แมว_")]
    [InlineData("𠮷", "𠮟")]
    [InlineData("x", "x_")]
    public void Names_that_give_one_identifier_keep_their_own_numbers(string first, string second)
    {
        var parser = Grammars.Load(
            $"""
            +s --> {first}:{first}[{first}={first}], {second}:{second}[{first}={second}, {second}={first}({second})].
            {first}[{first}={first}] --> "a". {first}[{first}={second}] --> "x".
            {second}[{first}={second}] --> "b". {second}[{second}={second}({second})] --> "x".
            """
        );
        Assert.True(parser.Recognize("a b"));
        Assert.False(parser.Recognize("x b"));
        Assert.False(parser.Recognize("a x"));
    }

    [Fact]
    public void Variables_that_give_one_identifier_keep_their_own_slots()
    {
        var parser = Grammars.Load("+s --> $integer(AB), $integer(A_b), $integer(__), {AB < A_b, A_b < __}.");
        Assert.True(parser.Recognize("1 2 3"));
        Assert.False(parser.Recognize("2 1 3"));
    }

    [Fact]
    public void Constants_may_be_long_or_have_no_letters()
    {
        string[] constants =
        [
            $"\"{new string('ก', 2000)}\"",
            $"\"{new string('ก', 2001)}\"",
            "\"*/\"",
            "\"?\"",
            "-1.5",
        ];
        string rules = string.Concat(
            constants.Select((constant, i) => $"+s --> \"s{i}\", n({constant}). n({constant}) --> \"n{i}\".\n")
        );
        var parser = Grammars.Load(rules);
        for (int i = 0; i < constants.Length; i++)
        {
            Assert.True(parser.Recognize($"s{i} n{i}"));
            Assert.False(parser.Recognize($"s{i} n{(i + 1) % constants.Length}"));
        }
    }

    [Fact]
    public void A_large_grammar_has_bare_numbers_and_no_listing()
    {
        string lexicon = string.Concat(Enumerable.Range(0, 2000).Select(i => $"n[num=x] --> \"w{i}\".\n"));
        string grammar = GrammarWith("count.ToString()") + lexicon;
        string source = new TestProject(grammar).Sources.Values.Single();
        Assert.DoesNotContain("const int", source, StringComparison.Ordinal);
        Assert.DoesNotContain("state 0", source, StringComparison.Ordinal);
        Assert.Equal("3", Build(grammar));
    }

    private static string Build(string grammar, string? csharp = null)
    {
        var parser = (Parser<string>)new TestProject(grammar) { CSharp = csharp }.Load();
        return parser.Parse("a 3").Value;
    }
}
