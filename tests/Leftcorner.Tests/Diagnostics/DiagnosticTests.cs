namespace Leftcorner.Tests.Diagnostics;

public class DiagnosticTests
{
    /// <summary>
    /// Each grammar gives one diagnostic, at the text between ⟦ and ⟧, whose message has the cause or the cure.
    /// </summary>
    [Theory]
    [InlineData("LC0001", "s --> ⟦a⟧\na --> \"a\".", "full stop")]
    [InlineData("LC0001", """s --> "a" ⟦"b"⟧.""", "','")]
    [InlineData("LC0001", "s --> ⟦“⟧a”.", "straight double quotes")]
    [InlineData("LC0001", "s --> ⟦\"a.⟧\n", "does not end")]
    [InlineData("LC0001", """s --> "a". ⟦/*⟧ open""", "*/")]
    [InlineData("LC0001", """s --> "a" cost ⟦-⟧1.""", "negative")]
    [InlineData("LC0001", """stat ⟦s⟧. s --> "a".""", "'start'")]
    [InlineData("LC0002", """+s --> "turn", ⟦("on" | "off")⟧.""", """<"on" | "off">""")]
    [InlineData("LC0003", """s --> ⟦""⟧.""", "[]")]
    [InlineData("LC0004", "s --> \"caf⟦\uFFFD⟧\".", "UTF-8")]
    [InlineData("LC0005", """⟦include "Other.idlp"⟧. s --> "a".""", "Other.idlp")]
    [InlineData("LC0007", "⟦⟧% nothing", "no rules")]
    [InlineData("LC0008", """case sensitive. ⟦case insensitive⟧. s --> "a".""", "case sensitive")]
    [InlineData("LC0101", """s --> device, ⟦devcie⟧(x). device --> "lamp".""", "Did you mean 'device'?")]
    [InlineData("LC0103", """s --> "a". ⟦spare⟧ --> "b".""", "from 's'")]
    [InlineData("LC0104", """s --> "a" | list. +⟦list⟧ --> "b", list.""", "never end")]
    [InlineData("LC0105", """⟦a --> b⟧. b --> a | "x".""", "a --> b --> a")]
    [InlineData("LC0105", """s --> ⟦gap⟧*. gap --> [].""", "repeated")]
    [InlineData("LC0106", """s --> n(sg). n(sg) --> "a". ⟦n(pl, 3)⟧ --> "b".""", "2 arguments here but 1")]
    [InlineData("LC0107", """s --> n(Num), n(Num), n(⟦Nun⟧). n(sg) --> "a".""", "Did you mean 'Num'?")]
    [InlineData("LC0108", """s --> "a", "b". ⟦+s --> "b", "a"⟧.""", "G.idlp(1)")]
    [InlineData("LC0109", """+s --> {⟦N⟧ == sg}, n(N). n(sg) --> "a".""", "Move the condition")]
    [InlineData("LC0110", """s --> $number(N), {⟦N > ten⟧}.""", "not a number")]
    [InlineData("LC0111", """s --> ⟦$numbr⟧.""", "'$number'")]
    [InlineData("LC0112", """pattern $p: ⟦"[a"⟧. s --> $p.""", "regular expression")]
    [InlineData("LC0112", """pattern $p: "\d+" like ⟦"x"⟧. s --> $p.""", "does not fit")]
    [InlineData("LC0113", """s --> ^"a", ⟦^"b"⟧.""", "one head")]
    [InlineData("LC0114", """s --> ⟦<"a", "b">*⟧.""", "category of its own")]
    [InlineData(
        "LC0201",
        "⟦s --> \"a\", \"b\", (\"c\")⟧.\n\"a\" << \"b\".\n\"b\" << \"c\".\n\"c\" << \"a\".",
        "'\"c\" << \"a\"' at G.idlp(4)"
    )]
    [InlineData("LC0202", """+s --> "a", "b". "a" << "b". ⟦"b" << "a"⟧.""", "Remove one")]
    [InlineData("LC0204", """+s --> "a", "b". ⟦"a" << "b"⟧.""", "ordered rules")]
    [InlineData("LC0204", """s --> "a", "b". "a" << "b" << ⟦"c"⟧.""", "Remove it from the statement")]
    [InlineData("LC0205", """⟦s --> "a", "c"⟧ | "a", "b", "c". "a" << "b". "b" << "c".""", "\"a\" << \"b\" << \"c\"")]
    [InlineData("LC0206", """s --> "a", v(x). v(x) --> "v". "a" << v(⟦Kind⟧).""", "'Kind'")]
    [InlineData("LC0006", "S[sem=⟦<⟧\\x.f(x)>] -> 'a'", "Logic expressions", "G.fcfg")]
    [InlineData("LC0102", "S -> 'a' | ⟦NP⟧", "no rule", "G.cfg")]
    public void A_fault_has_its_ID_its_span_and_a_cure(string id, string marked, string advice, string file = "G.idlp")
    {
        var (before, after) = (marked.Split('⟦')[0], marked.Split('⟦')[1]);
        var findings = Grammars.Check((file, marked.Replace("⟦", "").Replace("⟧", "")));
        var finding = Assert.Single(findings, finding => finding.IsError || !findings.Any(other => other.IsError));

        Assert.Equal(
            (id, file, before.Split('\n').Length, before.Split('\n')[^1].Length + 1, after.Split('⟧')[0]),
            (finding.Id, finding.Path, finding.Line, finding.Column, finding.Text)
        );
        Assert.Contains(advice, finding.Message);
    }

    [Fact]
    public void A_cycle_that_no_rule_runs_into_is_a_warning()
    {
        var finding = Assert.Single(
            Grammars.Check("""s --> "a", "b" | "b", "c" | "c", "a". "a" << "b". "b" << "c". "c" << "a".""")
        );
        Assert.Equal(("LC0203", false, "\"c\" << \"a\""), (finding.Id, finding.IsError, finding.Text));
    }

    [Fact]
    public void One_run_reports_several_syntax_errors() =>
        Assert.Equal(
            [1, 3, 4],
            Grammars.Check("s --> a, , b.\na --> \"a\".\nb --> (a.\nc -> > d.").Select(finding => finding.Line)
        );

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Lines_are_counted_however_they_end(string lineEnd)
    {
        var finding = Assert.Single(
            Grammars.Check("\uFEFF% note\ns -->\ta.\n\na\u00A0-->\u3000missing.".ReplaceLineEndings(lineEnd))
        );
        Assert.Equal((4, 7, "missing"), (finding.Line, finding.Column, finding.Text));
    }

    [Fact]
    public void UTF16_without_a_byte_order_mark_is_named() =>
        Assert.Contains(Grammars.Check(string.Concat("s --> \"a\".".Select(c => $"{c}\0"))), finding =>
            finding.Id == "LC0004" && finding.Message.Contains("UTF-16")
        );
}
