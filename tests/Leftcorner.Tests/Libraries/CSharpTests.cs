using static Leftcorner.Tests.Libraries.Linking;

namespace Leftcorner.Tests.Libraries;

public class CSharpTests
{
    private const string Units = """
        library Acme.Units.
        using static Acme.Units.Rules.
        using System.Text.
        export length, lengths.
        type length: Length.  type lengths: List<(Length Size, int Index)>.  type unit: decimal.

        +length --> $integer(N), unit, (note), {IsSmall(N), Twice(N, out M)}
            => { new Length(integer * unit, new StringBuilder(note?.Adverb.ToString()).ToString() + M + phrase.Start) }.
        +lengths --> length+ => { length.Select((size, i) => (size, i)).ToList() }.
        unit --> "metres" => { 1 } | "feet" => { return 0.3m; }.
        note --> adverb.  adverb --> "exactly".
        """;

    private const string UnitsCSharp = """
        namespace Acme.Units
        {
            public record Length(decimal Metres, string Note);

            public static class Rules
            {
                public static bool IsSmall(Term number) => number.As<int>() < 100;

                public static bool Twice(Term number, out Term twice)
                {
                    twice = 2 * number.As<int>();
                    return true;
                }
            }
        }
        """;

    [Fact]
    public void A_librarys_types_builders_and_goals_ignore_the_users_of_the_same_names()
    {
        var project = Project(
            """
            include Acme.Units: length as distance.
            type s: Length.
            +s --> "walk", distance, $integer(N), {IsSmall(N)} => { new Length(new StringBuilder(distance)) }.
            """,
            [Units],
            UnitsCSharp
                + """
                record Length(StringBuilder Text);
                record StringBuilder(Acme.Units.Length Inner);
                partial class GParser { private partial bool IsSmall(Term n) => n.As<int>() < 2; }
                static class Probe
                {
                    public static string Run(string text) =>
                        new GParser().TryParse(text, out var length) ? length.Text.Inner.ToString() : "no";
                }
                """
        );

        Assert.Equal("Length { Metres = 3.0, Note = exactly205 }", project.Probe("walk 10 feet exactly 1"));
        Assert.Equal("no", project.Probe("walk 100 feet 1"));
        Assert.Equal("no", project.Probe("walk 10 feet 2"));
    }

    [Fact]
    public void A_librarys_own_parser_means_the_same_and_two_parsers_can_include_it()
    {
        var project = new TestProject(
            ("Units.idlp", Units),
            ("A.idlp", "include Acme.Units. start lengths."),
            ("Deep/A.idlp", "include Acme.Units. start length.")
        )
        {
            RootNamespace = "App",
            CSharp =
                UnitsCSharp
                + """
                    static class Probe
                    {
                        public static decimal[] Run() =>
                        [
                            new App.UnitsParser().Parse("2 metres").Value.Metres,
                            new App.AParser().Parse("2 metres 3 metres").Value[1].Size.Metres,
                            new App.Deep.AParser().Parse("4 metres").Value.Metres,
                        ];
                    }
                    """,
        };

        Assert.Empty(project.Findings);
        Assert.Equal([2m, 3m, 4m], (decimal[])project.Probe()!);
    }

    [Fact]
    public void The_includers_context_does_not_reach_a_library()
    {
        var project = Project(
            """include Acme.Units. context string. type s: string. +s --> "go", length => { context + length.Metres }.""",
            [Units],
            UnitsCSharp
                + """static class Probe { public static string Run() => new GParser().Parse("go 2 metres", "far ").Value; }"""
        );

        Assert.Equal("far 2", project.Probe());
        Assert.True(project.Load().Recognize("go 2 metres"));
    }

    [Fact]
    public void A_librarys_usings_do_not_reach_the_users_builders()
    {
        var project = Project(
            "include Acme.Units. type s: object.\ns --> length => { new StringBuilder() }.",
            [Units],
            UnitsCSharp
        );

        var error = Assert.Single(project.CSharpFindings);
        Assert.Equal(("CS0246", "G.idlp", 2), (error.Id, error.Path, error.Line));
    }

    [Fact]
    public void A_fault_in_a_librarys_CSharp_is_reported_on_its_line()
    {
        var project = Project(
            "include L. s --> a.",
            ["library L. export a. type a: int.\na --> $word(W), {Missing(W)}\n  => { absent }."]
        );

        Assert.Equal(
            ["CS0103 lib/L0.idlp 2", "CS0103 lib/L0.idlp 3"],
            project.CSharpFindings.Select(error => $"{error.Id} {error.Path} {error.Line}").Order()
        );
    }

    [Fact]
    public void Aliases_and_coordinations_work_without_implicit_usings()
    {
        var project = Project(
            """include L. type s: string. +s --> list => { string.Join("+", list) }.""",
            [
                """
                library L. export list.
                using Names = System.Collections.Generic.IReadOnlyList<string>.
                type list: Names.  type name: string.
                name --> "a" | "b".
                coordinate list of name with "and" => { conj.Reverse().ToList() }.
                """,
            ]
        );

        Assert.Equal("b+a", ((Parser<string>)project.Load()).Parse("a and b").Value);
    }

    [Fact]
    public void A_librarys_inflection_is_a_static_method()
    {
        var project = Project(
            "include L. s --> n.",
            ["""library L. using static Forms. export n. n --> "cats" => Inflect("chat", pl)."""],
            """static class Forms { public static string Inflect(string word, Term number) => word + "/" + number; }"""
        );

        Assert.Equal("chat/pl", project.Load().Translate("cats").Best!.Text);
    }
}
