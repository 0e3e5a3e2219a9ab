using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Features;

public sealed class DeclarationTests
{
    [Theory]
    [InlineData("feature num: sg, pl. s --> n[nmu=sg]. n --> \"a\".", "LC0301", "nmu=sg", "Did you mean 'num'?")]
    [InlineData("feature agr. s --> n[agr=[per=3]]. n --> \"a\".", "LC0301", "per=3", "Add: feature per.")]
    [InlineData("feature num: sing, plur. s --> n[num=snig]. n --> \"a\".", "LC0302", "snig", "Did you mean 'sing'?")]
    [InlineData("feature num: sg, pl. s --> n[+num]. n --> \"a\".", "LC0302", "+num", "Its values are sg and pl")]
    [InlineData("feature num: sg, pl. default [num=du]. s --> \"a\".", "LC0302", "du", "not a value of 'num'")]
    [InlineData(
        "feature num: sg, pl. s --> n[num=pl]. n[num=sg] --> \"a\".",
        "LC0303",
        "n[num=pl]",
        "always sg, and here it must be pl"
    )]
    [InlineData(
        "head feature num: sg, pl. s --> np[num=pl]. np --> n. n[num=sg] --> \"a\".",
        "LC0303",
        "np[num=pl]",
        "always sg"
    )]
    [InlineData(
        "feature num: sg, pl. feature per: 1, 3. s --> a[num=X], b[per=X]. a --> \"a\". b --> \"b\".",
        "LC0303",
        "b[per=X]",
        "always 1 or 3, and here it must be pl or sg"
    )]
    [InlineData(
        "feature a, b. s --> n[+a, +b]. n[+a, -b] --> \"a\". n[-a, +b] --> \"b\".",
        "LC0303",
        "n[+a, +b]",
        "no rule for 'n'"
    )]
    [InlineData("foot feature gap. s --> n[gap=n]. n --> \"a\".", "LC0303", "n[gap=n]", "always false")]
    [InlineData(
        "head feature num. s[num=sg] --> \"b\". s --> n, n. n[num=sg] --> \"a\".",
        "LC0304",
        "s --> n, n",
        "^n"
    )]
    [InlineData("restrict [+inv] => [+aux]. v[+inv, -aux] --> \"a\".", "LC0305", "v[+inv, -aux]", "G.idlp(1)")]
    [InlineData(
        "s --> verb. verb --> \"a\". metarule m: s --> vreb ==> s --> [].",
        "LC0306",
        "m",
        "Did you mean 'verb'?"
    )]
    [InlineData("foot feature gap. s --> n(_)[gap=a]. n(X)[gap=X] --> \"a\".", "LC0307", "X", "gap=n(X)")]
    [InlineData("head feature f. foot feature f. s --> \"a\".", "LC0008", "f", "head feature f")]
    [InlineData("default [+f]. default [-f]. s --> \"a\".", "LC0008", "-f", "+f")]
    [InlineData("default vreb[+f]. verb --> \"a\".", "LC0101", "vreb", "Did you mean 'verb'?")]
    [InlineData("default [f=X]. s --> \"a\".", "LC0001", "X", "an atom")]
    [InlineData("s --> \"a\". metarule m: s --> \"a\" ==> s --> ..., \"b\".", "LC0001", "m", "once on each side")]
    [InlineData("s --> \"a\", ... .", "LC0001", "...", "Expected a daughter")]
    public void A_mistake_is_named_at_its_place(string grammar, string id, string text, string message)
    {
        var finding = Assert.Single(Grammars.Check(grammar));
        Assert.Equal((id, text), (finding.Id, finding.Text));
        Assert.Contains(message, finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("s --> n[num=pl]. n[num=sg] --> \"a\".")]
    [InlineData("feature num: sg, pl. head feature num. s --> <n[num=sg] | m>. n --> \"a\". m --> \"b\".")]
    [InlineData("feature n. s --> x[n=pl]. x[n=N] --> \"x\", (y[n=N]). y[n=sg] --> \"y\".")]
    [InlineData(
        "foot feature gap: np. feature num. s --> np[gap=np[num=sg]], np[-gap]. np[gap=np[num=_]] --> \"t\". np --> \"a\"."
    )]
    [InlineData(
        "feature --> head, foot, default, restrict, metarule. head << foot. head --> \"a\". foot --> \"b\". default --> \"c\". restrict --> \"d\". metarule --> \"e\"."
    )]
    public void A_sound_grammar_has_no_finding(string grammar) => Assert.Empty(Grammars.Check(grammar));

    [Fact]
    public void Declarations_check_an_nltk_file_too()
    {
        var finding = Assert.Single(
            Grammars.Check(
                ("G.fcfg", "S -> A[NUM=sg] A/A\nA[NMU=sg] -> 'a'\nA/A -> 'b'\n"),
                ("G.idlp", "feature NUM: sg, pl.")
            )
        );
        Assert.Equal(("LC0301", "NMU=sg"), (finding.Id, finding.Text));
    }

    [Fact]
    public void A_feature_with_a_comment_after_its_sign_builds_undeclared_as_it_always_has() =>
        Assert.Empty(Grammars.Check("feature num. s --> n[+ % why\n aux]. n --> \"a\"."));
}
