using Leftcorner.Tests.Harness;
using static Leftcorner.Tests.Features.Expanded;

namespace Leftcorner.Tests.Features;

public sealed class MetaruleTests
{
    private const string Words = " a --> \"a\". b --> \"b\". c --> \"c\". s --> x | \"all\" << a << b << c.";

    [Fact]
    public void The_passive_applies_to_every_rule_with_an_object() =>
        Counts(
            """
            head feature form: fin, pas.
            +s --> np, ^vp[form=fin] | np, "was", ^vp[form=pas].
            vp --> ^v, np, (to).
            v << np << to. v << by.
            metarule passive: vp --> np, ... ==> vp[form=pas] --> ..., (by).
            +to --> "to", np. +by --> "by", np.
            np --> "kim". v[form=fin] --> "gave". v[form=pas] --> "given".
            """,
            ("kim gave kim", 1),
            ("kim was given", 1),
            ("kim was given by kim to kim", 1),
            ("kim was given to kim by kim", 1),
            ("kim was gave", 0),
            ("kim gave by kim", 0)
        );

    [Theory]
    [InlineData("+x --> a. metarule m: x --> ... ==> x --> ..., b.", "+x --> ^a, b.", "+x --> a.")]
    [InlineData(
        "+x --> a, (b). metarule m: x --> b, ... ==> x --> c, ... cost 2.",
        "+x --> a, b.",
        "+x --> a.",
        "+x --> c, a cost 2."
    )]
    [InlineData("x --> a << b. metarule m: x --> b, ... ==> x --> b[+f], ....", "+x --> a, b.", "+x --> a, b[f=true].")]
    [InlineData("x --> a << (b). metarule m: x --> a ==> x --> c.", "+x --> a, b.", "+x --> a.", "+x --> c.")]
    [InlineData(
        "x[f=p] --> a. x[f=q] --> b. metarule m: x --> ... ==> x[f=p] --> ... << c.",
        "+x[f=p] --> ^a, c.",
        "+x[f=p] --> a.",
        "+x[f=q] --> b."
    )]
    [InlineData("x[f=q] --> b. metarule m: x[f=q] --> ... ==> x[f=p] --> ....", "+x[f=p] --> ^b.", "+x[f=q] --> b.")]
    [InlineData(
        "+x --> ^a(N), b(N). metarule m: x --> b(M), ... ==> x[gap=b(M)] --> ....",
        "+x --> ^a(N), b(N).",
        "+x[gap=b(N)] --> ^a(N)."
    )]
    [InlineData("+x --> ^a, o:b. metarule m: x --> o:b, ... ==> x --> ^b, ....", "+x --> ^a, o:b.", "+x --> ^o:b, a.")]
    [InlineData(
        "+x --> ^a, b => b \"o\" a. metarule m: x --> b, ... ==> x --> ....",
        "+x --> ^a => \"o\" a.",
        "+x --> ^a, b => b \"o\" a."
    )]
    [InlineData(
        "restrict not [+f, +g]. x[+g] --> a. x --> b. metarule m: x --> ... ==> x[+f] --> ....",
        "+x --> b.",
        "+x[f=true] --> ^b.",
        "+x[g=true] --> a."
    )]
    public void A_metarule_derives(string grammar, params string[] rules) =>
        Assert.Equal(rules, Texts("start s. " + grammar + Words, "x"));

    [Fact]
    public void Each_metarule_applies_once_and_the_origin_shows_the_chain()
    {
        var rules = Rules(
            "start s.\n+x --> a.\nmetarule one: x --> ... ==> x --> ..., b.\nmetarule two: x --> b, ... ==> x --> ..., c."
                + Words,
            "x"
        );
        Assert.Equal(
            [("a", null), ("a b", "metarule one on G.idlp(2)"), ("a c", "metarule two on metarule one on G.idlp(2)")],
            rules.Select(rule => (string.Join(" ", rule.Daughters), rule.Origin)).Order()
        );
    }

    [Fact]
    public void Too_many_derivations_meet_a_limit()
    {
        var finding = Assert.Single(
            Grammars.Check(
                "+x --> \"a\"."
                    + string.Concat(
                        Enumerable.Range(0, 12).Select(i => $" metarule m{i}: x --> ... ==> x --> ..., \"w{i}\".")
                    )
            )
        );
        Assert.Equal("LC0009", finding.Id);
        Assert.Contains("DerivedRules", finding.Message, StringComparison.Ordinal);
    }
}
