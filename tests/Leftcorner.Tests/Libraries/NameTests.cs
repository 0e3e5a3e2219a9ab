using static Leftcorner.Tests.Libraries.Linking;

namespace Leftcorner.Tests.Libraries;

public class NameTests
{
    private const string Units = """
        library Acme.Units.
        export length, weight.
        +length --> amount, unit.
        +weight --> amount, "kilos".
        amount --> "one" | "two".
        unit --> "metres".
        spare --> "spare".
        """;

    [Fact]
    public void An_inner_category_does_not_merge_with_the_users()
    {
        var parser = Clean("""include Acme.Units. +s --> unit, length. unit --> "squad".""", Units);

        Assert.Equal(
            ["(s (unit squad) (length (Acme.Units.amount two) (Acme.Units.unit metres)))"],
            parser.Trees("squad two metres")
        );
        Assert.False(parser.Recognize("squad two squad"));
        Assert.False(parser.Recognize("metres two metres"));
    }

    [Fact]
    public void What_is_not_used_is_not_in_the_parser()
    {
        var parser = Clean("include Acme.Units. +s --> length, $unknown.", Units);

        Assert.Equal(["s", "length", "Acme.Units.amount", "Acme.Units.unit"], parser.CategoryNames);
        Assert.True(parser.Recognize("one metres kilos"));
        Assert.False(parser.Recognize("one metres two"));
    }

    [Fact]
    public void A_grammar_may_start_with_a_librarys_category()
    {
        Assert.True(Clean("include Acme.Units. start weight.", Units).Recognize("two kilos"));
        Assert.Equal("LC0007", Only("include Acme.Units.", Units).Id);
    }

    [Fact]
    public void Inner_lists_patterns_and_classes_are_the_librarys_own()
    {
        const string Library = """
            library L. export ticket.
            pattern $code: "[a-z]\d". list $name. class fine: "red".
            +ticket --> $code, colour@#fine | $name.
            colour --> "red" | "blue".
            """;
        var project = Project(
            """
            include L.
            pattern $code: "\d[a-z]". list $name. class fine: "blue".
            +s --> $code, colour@#fine, ticket | "hi", $name.
            colour --> "red" | "blue".
            """,
            [Library],
            """
            static class Probe
            {
                public static Parser Run()
                {
                    var parser = new GParser();
                    parser.NameList.Add("ann", "ann");
                    parser.LNameList.Add("bob", "bob");
                    return parser;
                }
            }
            """
        );
        var parser = (Parser)project.Probe()!;
        string[] sentences = ["1a blue a1 red", "hi ann", "1a blue bob"];
        string[] others = ["a1 blue a1 red", "1a red a1 red", "1a blue a1 blue", "hi bob", "1a blue ann"];

        Assert.Equal(sentences, sentences.Concat(others).Where(text => parser.Recognize(text)));
        Assert.Equal(["<L.code>", "bob"], parser.Parse("1a blue").Error!.Expected.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_users_open_word_does_not_replace_a_built_in_one_in_a_library()
    {
        var parser = Clean(
            """include L. pattern $integer: "[ivx]+". +s --> $integer, size, $number.""",
            """library L. export size. +size --> $integer, "by", $number."""
        );

        Assert.True(parser.Recognize("iv 3 by 4 5"));
        Assert.False(parser.Recognize("iv iv by 4 5"));
        Assert.False(parser.Recognize("3 3 by 4 5"));
    }

    [Fact]
    public void Open_words_and_classes_can_be_offered_and_renamed()
    {
        var parser = Clean(
            """include L: thing as item, $code as $id, #red. +s --> item@#red, $id.""",
            """library L. export thing, $code, #red. pattern $code: "x\d". class red: rose. thing --> "rose" | "sky"."""
        );

        Assert.Equal(["(s (item rose) x1)"], parser.Trees("rose x1"));
        Assert.False(parser.Recognize("sky x1"));
    }

    [Fact]
    public void A_users_rule_hides_an_offered_name_with_a_warning_and_leaves_the_library_alone()
    {
        const string Library = """library L. export pair, one. +pair --> one, one. one --> "a".""";
        const string Grammar = """include L. +s --> one, pair. one --> "b".""";
        var warning = Only(Grammar, Library);

        Assert.Equal(("LC0012", "one", 30), (warning.Id, warning.Text, warning.Column));
        Assert.Contains("include L: one as their_one.", warning.Message);
        Assert.Equal(["(s (one b) (pair (L.one a) (L.one a)))"], Project(Grammar, [Library]).Load().Trees("b a a"));

        var extended = Clean("""include L: one as basic, pair. +s --> one, pair. one --> basic | "b".""", Library);
        Assert.Equal(["(s (one (basic a)) (pair (basic a) (basic a)))"], extended.Trees("a a a"));
    }

    [Fact]
    public void Two_libraries_share_a_third_which_the_user_does_not_see()
    {
        string[] libraries =
        [
            """library A. include C. export a. +a --> "a", digit.""",
            """library B. include C. export b. +b --> "b", digit.""",
            """library C. export digit. digit --> "1".""",
        ];

        var parser = Clean("""include A. include B. +s --> a, b, digit. digit --> "2".""", libraries);
        Assert.Equal(["(s (a a (C.digit 1)) (b b (C.digit 1)) (digit 2))"], parser.Trees("a 1 b 1 2"));
        Assert.Equal("LC0101", Only("include A. +s --> a, digit.", libraries).Id);
    }

    [Fact]
    public void A_name_that_two_libraries_hand_on_is_one_thing() =>
        Assert.Equal(
            ["(s (a a (digit 1)) (digit 1))"],
            Clean(
                    "include A. include B. +s --> a, digit.",
                    """library A. include C. export a, digit. +a --> "a", digit.""",
                    "library B. include C. export digit.",
                    """library C. export digit. digit --> "1"."""
                )
                .Trees("a 1 1")
        );

    [Fact]
    public void A_name_that_two_libraries_offer_is_an_error_only_where_it_is_used()
    {
        string[] libraries =
        [
            """library A. export a, n. a --> n. n --> "1".""",
            """library B. export b, n. b --> n. n --> "2".""",
        ];

        Assert.Equal(
            ["(s (a (A.n 1)) (b (B.n 2)))"],
            Clean("include A. include B. +s --> a, b.", libraries).Trees("1 2")
        );
        Assert.Equal(
            "G.idlp(1,29): error LC0008: 'n' is offered by A and B. Give one another name, as in: include B: n as n2.",
            Only("include A. include B. s --> n.", libraries).ToString()
        );
    }

    [Fact]
    public void A_file_that_two_libraries_include_by_path_is_a_part_of_each()
    {
        var project = new TestProject(
            ("G.idlp", "include A. include B. type s: string. +s --> a, b => { a + b }."),
            ("A.idlp", """library A. export a. include "Part.idlp". type a: string. a --> part. word --> "x"."""),
            ("B.idlp", """library B. export b. include "Part.idlp". type b: string. b --> part. word --> "y"."""),
            ("Part.idlp", "type part, word: string. part --> word => { word.ToUpperInvariant() }.")
        );

        Assert.Empty(project.Findings);
        Assert.Equal("XY", ((Parser<string>)project.Load("GParser")).Parse("x y").Value);
    }

    [Fact]
    public void A_plain_include_of_a_librarys_file_merges_it_as_ever()
    {
        var project = new TestProject(
            ("G.idlp", """include "Units.idlp". s --> length | weight | spare. unit --> "feet"."""),
            ("Units.idlp", Units)
        );

        Assert.Equal(["(s (length (amount one) (unit feet)))"], project.Load("GParser").Trees("one feet"));
    }

    [Fact]
    public void The_keywords_are_not_reserved() =>
        Assert.Equal(
            ["(library (export a) (as b))"],
            Clean("""library --> export, as. export << as. export --> "a". as --> "b".""").Trees("a b")
        );

    [Theory]
    [InlineData(
        "include Acme.Unit. s --> length.",
        "LC0005",
        "Acme.Unit",
        "The known ones are Acme.Units. Did you mean 'Acme.Units'?"
    )]
    [InlineData("include Other. s --> length.", "LC0005", "Other", "Reference the package or project")]
    [InlineData("include Words.idlp. s --> w.", "LC0005", "Words.idlp", "include \"Words.idlp\".")]
    [InlineData("include Acme.Units. s --> lenght.", "LC0101", "lenght", "Did you mean 'length'?")]
    [InlineData(
        "include Acme.Units. s --> unit.",
        "LC0101",
        "unit",
        "Acme.Units has one, but offers only length and weight."
    )]
    [InlineData("include Acme.Units: length. s --> weight.", "LC0101", "weight", "the include does not take it")]
    [InlineData("include Acme.Units: unit. s --> unit.", "LC0101", "unit", "It offers length and weight.")]
    [InlineData("include Acme.Units: length as $l. s --> \"a\".", "LC0001", "$l", "Write l.")]
    [InlineData("include Acme.Units. s --> length. default length[a=b].", "LC0013", "length", "belongs to Acme.Units")]
    [InlineData("include 5. s --> \"a\".", "LC0001", "5", "a file's name in quotes, or a library's name")]
    [InlineData("library \"L\". export s. s --> \"a\".", "LC0001", "\"L\"", "without quotes")]
    [InlineData("export s. s --> \"a\".", "LC0013", "export s", "Only a library")]
    [InlineData("library L. s --> \"a\".", "LC0013", "library L", "as in: export s.")]
    [InlineData("library L. export colur. colour --> \"a\".", "LC0101", "colur", "Did you mean 'colour'?")]
    [InlineData("library L. library M. export s. s --> \"a\".", "LC0008", "library M", "disagrees")]
    [InlineData("library L. context Clock. export s. s --> \"a\".", "LC0013", "context Clock", "cannot have a context")]
    [InlineData("library L. include L. export s. s --> \"a\".", "LC0013", "L", "L includes L")]
    public void A_mistake_gives_one_error_that_says_what_to_do(string grammar, string id, string text, string advice)
    {
        var error = Assert.Single(Project(grammar, [Units]).Findings, finding => finding.IsError);

        Assert.Equal((id, text), (error.Id, error.Text));
        Assert.Contains(advice, error.Message);
    }

    [Fact]
    public void A_cycle_of_libraries_is_named()
    {
        var error = Only(
            "include A. s --> a.",
            """library A. include B. export a. a --> b.""",
            """library B. include A. export b. b --> "b", (a)."""
        );

        Assert.Equal(("LC0013", "lib/L1.idlp"), (error.Id, error.Path));
        Assert.Contains("A includes B includes A", error.Message);
    }

    [Fact]
    public void A_name_that_a_library_lacks_is_not_taken_from_the_user()
    {
        var error = Only("""include L. s --> a, b. b --> "b".""", "library L. export a. a --> b.");
        Assert.Equal(("LC0101", "lib/L0.idlp", "b"), (error.Id, error.Path, error.Text));
    }
}
