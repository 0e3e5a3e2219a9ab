using static Leftcorner.Tests.FrontEnd.Compiling;

namespace Leftcorner.Tests.FrontEnd;

/// <summary>A syntax error spoils only its own statement.</summary>
public class RecoveryTests
{
    private const string Broken = "\nextra --> , \"x\".";

    [Theory]
    [InlineData("LC0101", """s --> missing.""")]
    [InlineData("LC0103", """s --> "a". spare --> "b".""")]
    [InlineData("LC0104", """s --> "a" | loop. +loop --> "b", loop.""")]
    [InlineData("LC0106", """s --> n(a), n(a), n(a, b). n --> "a".""")]
    [InlineData("LC0107", """s(Once) --> "a".""")]
    [InlineData("LC0111", """s --> $thing.""")]
    [InlineData("LC0113", """s --> ^"a", ^"b".""")]
    [InlineData("LC0202", """+s --> "a", "b". "a" << "b". "b" << "a".""")]
    [InlineData("LC0301", """feature num. s[nom=sg] --> "a".""")]
    [InlineData("LC0302", """feature num: sg. s[num=pl] --> "a".""")]
    [InlineData("LC0401", """s --> "a" => { 1 }.""")]
    [InlineData("LC0501", """s --> "a" => np.""")]
    [InlineData("LC0508", """s --> n@#drug. n --> "a".""")]
    [InlineData("LC0605", """s --> "a". frame verb.""")]
    [InlineData("LC0701", """s --> "a". coordinate s.""")]
    public void Another_statement_is_still_checked(string id, string grammar) =>
        Assert.Equal($"{id} LC0001", Compile(grammar + Broken).Ids());

    [Theory]
    [InlineData("s --> np.", """np --> , "a".""")]
    [InlineData("s --> np.", """np "a".""")]
    [InlineData("s --> np.", """--> "a".""")]
    [InlineData("s --> np.", """np --> "a.""")]
    [InlineData("s --> np.", """/* np --> "a".""")]
    [InlineData("""s --> "a". n --> det. det --> "b".""", "s --> (n.")]
    [InlineData("""+s --> s, "a".""", """s --> "a" "b".""")]
    [InlineData("""n --> "a". s --> n, n.""", "start s s.")]
    [InlineData("s --> $thing.", "list $thing: .")]
    [InlineData("""s --> n@#drug. n --> "a".""", "class drug a.")]
    [InlineData("""feature per. s[num=sg] --> "a".""", "feature num sg, pl.")]
    [InlineData("""feature gap: np. s[-gap] --> "a".""", "foot gap.")]
    [InlineData("""s --> "a" => { 1 }.""", "type s int.")]
    [InlineData("""type s: int. s --> n. n --> "a" => { 1 }.""", "type n int.")]
    [InlineData("""s --> "a". "a" << "b".""", """s --> "a", , "b".""")]
    [InlineData("""s --> n@b. n --> "a".""", """n --> "b" |.""")]
    [InlineData("""s --> "a". frames subject: conj, s_conj.""", "coordinate s with.")]
    [InlineData("""s --> p. metarule m: v --> ... ==> p --> ..., by. by --> "by".""", """v --> ("a".""")]
    [InlineData("s --> n.", """includ "N.idlp".""")]
    public void A_broken_statement_brings_no_other_diagnostic(string sound, string broken) =>
        Assert.Equal("LC0001", Compile($"{sound}\n{broken}").Ids());

    [Theory]
    [InlineData("s(X) --> n. n(X).")]
    [InlineData("s(X) --> n.\n  n(X).")]
    [InlineData("s(X) --> n.\n, n(X).")]
    [InlineData("s(X) --> n, . n(X).")]
    [InlineData("using ! System.Text. s --> n.")]
    [InlineData("s --> n. metarule m m:\n  s --> n ==>\n  s --> n(X), ... .")]
    public void The_halves_of_a_statement_are_one_broken_statement(string grammar) =>
        Assert.Equal("LC0001", Compile(grammar + "\nn(a) --> \"a\".").Ids());

    [Theory]
    [InlineData("t --> missing.")]
    [InlineData("type missing: int.")]
    [InlineData("missing << s.")]
    public void The_statement_after_a_forgotten_full_stop_is_read(string next) =>
        Assert.Equal("LC0001 LC0101", Compile($"u --> s.\ns --> t\n{next}").Ids());

    [Fact]
    public void A_missing_file_may_define_anything() =>
        Assert.Equal("LC0005 LC0107", Compile("""include "N.idlp". s(Once) --> n. spare --> $thing.""").Ids());

    [Fact]
    public void Garbled_text_may_define_anything() =>
        Assert.Equal("LC0004", Compile("s --> café.\ncaf\uFFFD --> \"a\".").Ids());

    [Fact]
    public void A_statement_that_is_nested_too_deeply_spoils_no_other() =>
        Assert.Equal("LC0101 LC0009", Compile($"s --> n, missing.\nn --> {new string('(', 1000)}.").Ids());

    [Fact]
    public void The_text_after_too_many_errors_may_define_anything()
    {
        var result = Compile($"s --> n.\n{string.Concat(Enumerable.Repeat("a --> ?.\n", 300))}n --> \"a\".");
        Assert.All(result.Diagnostics, diagnostic => Assert.Equal("LC0001", diagnostic.Descriptor.Id));
    }

    [Theory]
    [InlineData("LC0001", "S -> NP-SBJ\nNP-SBJ -> ( N\nN -> 'a'")]
    [InlineData("LC0001", "S -> ( \\\n  N 'b'\nN -> 'a'\nT -> S\n%start T")]
    [InlineData("LC0102 LC0001", "S -> NP Missing\nNP 'a'")]
    public void An_NLTK_file_is_checked_beside_a_broken_line(string ids, string grammar) =>
        Assert.Equal(ids, Compile(("G.cfg", grammar)).Ids());

    [Fact]
    public void A_goal_that_is_written_like_an_operator_is_no_internal_error() =>
        Assert.Equal("LC0110", Compile("""s --> n@a, {is(1)} => n. n --> "a".""").Ids());
}
