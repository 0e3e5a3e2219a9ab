using static Leftcorner.Tests.Libraries.Linking;

namespace Leftcorner.Tests.Libraries;

/// <summary>A library's statements hold for its own rules, and the user's for theirs.</summary>
public class StatementTests
{
    private const string Gaps = """
        library L. export clause, np.
        head feature num: sg, pl.  foot feature gap: np.
        +clause --> np[num=N, -gap], ^verb[num=N], np.
        np[num=sg] --> "he".  np[num=pl] --> "they".  np[gap=np] --> [].
        verb[num=sg] --> "sees".  verb[num=pl] --> "see".
        """;

    [Fact]
    public void LP_statements_order_only_their_own_rules()
    {
        var parser = Clean(
            """include L. +s --> ordered, free, mine, open. mine --> "a", "b". open --> "e", "f". "b" << "a". "c" << "d". s --> "c", "d".""",
            """library L. export ordered, free. ordered --> "a", "b" | "e", "f". free --> "c", "d". "a" << "b". "e" << "f"."""
        );

        Assert.True(parser.Recognize("a b d c b a f e"));
        Assert.False(parser.Recognize("b a d c b a f e"));
        Assert.False(parser.Recognize("a b d c a b f e"));
    }

    [Fact]
    public void An_LP_statement_keeps_its_order_when_one_of_its_terms_is_not_used()
    {
        var parser = Clean(
            "include L. s --> two.",
            """library L. export two, three. two --> a, c. three --> a, b, c. a << b << c. a --> "a". b --> "b". c --> "c"."""
        );

        Assert.Equal(["a c"], parser.Generate());
    }

    [Fact]
    public void Metarules_and_defaults_touch_only_their_own_rules()
    {
        var parser = Clean(
            """
            include L.
            +s --> vp, n[num=pl], thing[num=sg].
            +vp --> "take", "it".  n --> "n".  default [num=pl].
            metarule polite: vp --> ... ==> vp --> "please", ... .
            s --> order.
            """,
            """
            library L. export order, thing.
            order --> vp.  +vp --> "give", "it".  thing --> "thing".  default vp[num=sg].
            metarule short: vp --> "it", ... ==> vp --> ... .
            """
        );

        Assert.Equal(
            ["give", "give it", "please take it n thing", "take it n thing"],
            parser.Generate().Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Declared_features_bind_only_those_who_declare_them()
    {
        Assert.True(
            Clean("""include L. +s --> clause, x[num=dual, y=z]. x --> "x".""", Gaps).Recognize("he sees he x")
        );
        Assert.True(Clean("feature num: one. include L. s[num=one] --> clause.", Gaps).Recognize("they see he"));
    }

    [Fact]
    public void A_user_can_read_and_share_the_features_of_an_offered_category()
    {
        var parser = Clean(
            """include L. head feature num. +s --> subject[num=pl], "go". +subject --> "only", ^np.""",
            Gaps
        );

        Assert.Equal(["only they go"], parser.Generate());
    }

    [Fact]
    public void A_librarys_foot_feature_is_absent_unless_the_user_asks_for_it_or_threads_it()
    {
        Assert.False(Clean("include L. s --> clause.", Gaps).Recognize("he sees"));
        Assert.False(Clean("include L. start clause.", Gaps).Recognize("he sees"));
        Assert.True(Clean("""include L. +s --> "who", clause[gap=np].""", Gaps).Recognize("who he sees"));

        var threaded = Clean(
            """include L. foot feature gap. +s --> "who", said[gap=np] | said. +said --> "that", clause.""",
            Gaps
        );
        string[] sentences = ["who that he sees", "that he sees he"];
        string[] others = ["that he sees", "who that he sees he"];
        Assert.Equal(sentences, sentences.Concat(others).Where(text => threaded.Recognize(text)));
    }

    [Fact]
    public void Settings_and_tests_stay_with_the_librarys_own_parser()
    {
        const string Library = """
            library L. export word.
            start other. ignore "um". loose accents. language en. relax extra never.
            word --> "café". other --> "other".
            test other: "other".
            """;
        var parser = Clean("""include L. language fr. relax extra cost 1. +s --> "a", word.""", Library);

        Assert.Equal(["s", "word"], parser.CategoryNames);
        Assert.True(parser.Recognize("a café"));
        Assert.False(parser.Recognize("a cafe"));
        Assert.False(parser.Recognize("a um café"));
        Assert.True(Grammars.Load(Library).Recognize("um other"));
    }

    [Theory]
    [InlineData("case sensitive", "case insensitive")]
    [InlineData("decimal \",\"", "decimal \".\"")]
    [InlineData("language tr", "language en")]
    public void A_setting_that_a_librarys_words_depend_on_must_be_decided(string setting, string other)
    {
        string[] libraries = ["library L. include M. export a.", $"library M. export a. {setting}. a --> \"I\"."];
        var warning = Only("include L. s --> a.", libraries);

        Assert.Equal(("LC0014", "include L"), (warning.Id, warning.Text));
        Assert.Contains($"M is written for '{setting}'", warning.Message);
        Assert.Empty(Project($"include L. s --> a. {setting}.", libraries).Findings);
        Assert.Empty(Project($"include L. s --> a. {other}.", libraries).Findings);
    }

    [Fact]
    public void A_librarys_warnings_go_to_its_author_alone()
    {
        const string Library = """library L. export a, b. a(X) --> "a". b --> "b". spare --> "c".""";

        Assert.Equal(["LC0107 X", "LC0103 spare"], Grammars.Check(Library).Select(each => $"{each.Id} {each.Text}"));
        Assert.Empty(Project("include L. s --> a.", [Library]).Findings);
    }

    [Fact]
    public void Targets_name_daughters_as_their_own_file_does()
    {
        var parser = Clean(
            """include L: phrase as np. +s --> "see", np => np "見る".""",
            """library L. export phrase. +phrase --> adj, n => n adj. adj --> "red" => "赤". n --> "car" => "車"."""
        );

        Assert.Equal("車赤見る", parser.Translate("see red car").Best!.Text);
    }

    [Fact]
    public void Coordination_and_frames_come_with_a_library()
    {
        var parser = Clean(
            """include L. frames missing cost 1. +s --> "say", clause, (v). v --> "now". class person: cats.""",
            """
            library L. export clause.
            +clause --> subject, ^v.  subject --> np.  np --> "ann" | "bob".  v --> "sing".
            coordinate np with "and".
            class person: ann, bob.  frames missing cost 2.
            frame v@sing: subject(#person) => agent.
            """
        );
        var tree = parser.Parse("say ann and bob sing").Best!;

        Assert.Equal("sing(agent: ann and bob)", tree.ToFrames()[0].ToString());
        Assert.Equal(["ann", "bob"], Assert.Single(tree.Coordinations).Conjuncts.Select(conjunct => conjunct.Text));
    }
}
