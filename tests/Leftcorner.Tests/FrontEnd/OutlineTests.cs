using System.Collections;
using System.Reflection;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using static Leftcorner.Tests.FrontEnd.Compiling;

namespace Leftcorner.Tests.FrontEnd;

/// <summary>A compilation keeps the statements that the user wrote, beside those that it makes from them.</summary>
public class OutlineTests
{
    private const string Rules = """
        s --> np, ^vp | "wow".
        vp --> ^v, np.
        v[num=sg] --> "sees".
        np --> "it".
        np[gap=np] --> [].

        """;

    private const string Conventions = """
        head feature num: sg, pl.
        foot feature gap.
        feature pas.
        default vp[-pas].
        restrict [+pas] => [num=sg].
        metarule passive: vp --> np, ... ==> vp[+pas] --> ... .
        coordinate np with "and" separator ",".
        """;

    [Fact]
    public void Lowering_leaves_the_written_statements_as_they_were_read()
    {
        var plain = Compile(Rules).Outline.Written;
        var lowered = Compile(Rules + Conventions);

        Assert.NotNull(lowered.Grammar);
        Assert.Equal(plain.Count + 7, lowered.Outline.Written.Count);
        Assert.Equal(plain.Select(Describe), lowered.Outline.Written.Take(plain.Count).Select(Describe));
        Assert.All(lowered.Outline.Written, statement => Assert.Null(statement.Source));
    }

    [Fact]
    public void Every_lowered_statement_is_a_written_one_or_knows_its_own()
    {
        var outline = Compile(Rules + Conventions).Outline;
        var made = outline
            .Lowered.Where(statement => statement.Source is not null)
            .ToLookup(statement => statement.AsWritten().Location.Text);

        Assert.All(outline.Lowered, statement =>
            Assert.Contains(outline.Written, written => ReferenceEquals(written, statement.AsWritten()))
        );

        // The rule without a gap and with one, and its passive.
        Assert.Equal(3, made["vp --> ^v, np"].Count());
        Assert.NotEmpty(made["coordinate np with \"and\" separator \",\""]);
    }

    [Fact]
    public void A_start_that_the_first_rule_implies_comes_from_that_rule()
    {
        var outline = Compile(("G.fcfg", "S[+fin] -> 'a'")).Outline;
        var start = Assert.Single(outline.Lowered, statement => statement.Source is not null);
        Assert.Equal(("S[+fin]", "S[+fin] -> 'a'"), (start.Location.Text, start.AsWritten().Location.Text));
    }

    [Fact]
    public void A_start_that_has_no_effect_is_still_written()
    {
        var result = Compile(
            ("G.idlp", """start s. include "N.idlp". s --> n."""),
            ("N.idlp", """start n. n --> "a".""")
        );

        Assert.Equal("", result.Ids());
        Assert.Contains(result.Outline.Written, statement => statement.Location.Text == "start n");
        Assert.DoesNotContain(result.Outline.Lowered, statement => statement.Location.Text == "start n");
    }

    [Fact]
    public void Statements_and_symbols_are_known_beside_a_syntax_error()
    {
        var result = Compile("s --> np, vp.\nnp --> , n.\nvp --> \"runs\".");

        Assert.Null(result.Grammar);
        Assert.Equal(
            ["s --> np, vp", "np --> , n.", "vp --> \"runs\""],
            result.Outline.Written.Select(statement => statement.Location.Text)
        );
        Assert.IsType<BrokenStatement>(result.Outline.Written[1]);
        Assert.Equal(["s", "vp", "np", "runs"], result.Outline.Symbols.Select(symbol => symbol.Name));
    }

    [Theory]
    [InlineData("LC0101", """s --> n. t --> "a". test t: "a".""", true)]
    [InlineData("LC0106", """s --> n(a), n(a, b). n --> "a". test "a".""", true)]
    [InlineData("LC0007", """ignore "a". case sensitive. test "a".""", false)]
    [InlineData(
        "LC0009",
        """s --> "a". test "a". frame s: "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m".""",
        false
    )]
    public void Statements_are_known_whatever_stops_the_compilation(string id, string grammar, bool hasSymbols)
    {
        var result = Compile(grammar);

        Assert.Equal(id, result.Ids());
        Assert.Equal(3, result.Outline.Written.Count);
        Assert.NotEmpty(result.Outline.References);
        Assert.Equal(hasSymbols, result.Outline.Symbols.Count > 0);
    }

    /// <summary>All the fields of a piece of syntax, at every depth.</summary>
    private static string Describe(object? node)
    {
        switch (node)
        {
            case null or string or Enum or bool or int or double or char:
                return $"{node}";
            case Location location:
                return $"{location.Start}+{location.Length}";
            case IEnumerable items:
                return $"[{string.Join(", ", items.Cast<object>().Select(Describe))}]";
            default:
                var fields = node.GetType().GetFields(BindingFlags.Instance | BindingFlags.NonPublic);
                return node.GetType().Name + Describe(fields.Select(field => field.GetValue(node)));
        }
    }
}
