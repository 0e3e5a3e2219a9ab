using static Leftcorner.Tests.Features.Expanded;

namespace Leftcorner.Tests.Features;

public sealed class ConventionTests
{
    [Fact]
    public void Head_features_pass_unless_both_ends_are_written() =>
        Counts(
            """
            head feature num: sg, pl.
            +s --> np[num=N], ^vp[num=N].
            +np --> ("the"), ^n.
            +np[num=pl] --> ^n[num=_], "and", n.
            +vp --> ^v, (np).
            n[num=sg] --> "dog". n[num=pl] --> "dogs".
            v[num=sg] --> "sees". v[num=pl] --> "see".
            """,
            ("the dog sees dogs", 1),
            ("the dog see", 0),
            ("dogs sees the dog", 0),
            ("dog and dog see", 1),
            ("dog and dog sees", 0)
        );

    [Fact]
    public void A_value_on_one_end_holds_for_the_other() =>
        Assert.Equal(
            [
                "+p[f=F] --> w[f=b & F].",
                "+p[f=F] --> w[f=c & F].",
                "+p[f=a] --> w[f=a].",
                "+p[f=g(_) & F] --> ^w[f=F], \"x\".",
            ],
            Texts("head feature f. p[f=a] --> w. p --> <w[f=b] | w[f=c]>. +p[f=g(_)] --> ^w, \"x\". w --> \"w\".", "p")
        );

    [Fact]
    public void Defaults_fill_only_what_is_open() =>
        Assert.Equal(
            [
                "+v[aux=false, form=fin] --> \"runs\".",
                "+v[aux=true, form=fin] --> \"can\".",
                "+v[form=_, aux=false] --> \"put\".",
            ],
            Texts(
                "default [+aux, form=fin]. default v[-aux]. s --> v. v --> \"runs\". v[+aux] --> \"can\". v[form=_] --> \"put\".",
                "v"
            )
        );

    [Fact]
    public void A_default_holds_with_the_heads_that_lack_the_feature() =>
        Counts(
            """
            head feature num. default [num=sg].
            +s --> "one", np[num=sg] | "two", np[num=pl].
            np --> <n | "it">.
            n[num=pl] --> "dogs".
            """,
            ("one it", 1),
            ("two it", 0),
            ("two dogs", 1),
            ("one dogs", 0)
        );

    [Fact]
    public void Restrictions_imply_values_and_override_defaults() =>
        Assert.Equal(
            [
                "+v[aux=false] --> \"runs\".",
                "+v[inv=true, aux=true, form=fin] --> \"can\".",
                "+v[neg=true] --> \"ain't\".",
            ],
            Texts(
                """
                restrict [+aux] => [form=fin]. restrict v[+inv] => [+aux]. restrict not [+neg, -aux]. default [-aux].
                s --> v. v --> "runs". v[+inv] --> "can". v[+neg] --> "ain't".
                """,
                "v"
            )
        );

    [Fact]
    public void Restrictions_hold_for_values_that_come_from_daughters() =>
        Counts(
            """
            restrict [+c] => [+d]. restrict x[+a] => [+b, +c]. restrict not x[-a, -b].
            +s --> x | "no", x[-d].
            +x[a=A, b=B] --> w(A), w(B).
            w(true) --> "t". w(false) --> "f". w(_) --> "u".
            """,
            ("t t", 1),
            ("t f", 0),
            ("t u", 1),
            ("f t", 1),
            ("f f", 0),
            ("u f", 1),
            ("u u", 1),
            ("no t u", 0),
            ("no f t", 1)
        );

    [Theory]
    [InlineData("")]
    [InlineData("np[gap=other] --> \"other\".")]
    public void A_gap_comes_from_exactly_one_daughter(string more) =>
        Counts(
            $$"""
            foot feature gap.
            +top --> s | "who", s[gap=np].
            +s --> np[-gap], vp.
            vp --> "saw" << (np) << pp*.
            +vp --> "said", s.
            +pp --> "in", np.
            np --> "kim".
            np[gap=np] --> "t".
            {{more}}
            """,
            ("kim saw kim", 1),
            ("kim saw t", 0),
            ("who kim saw kim", 0),
            ("who kim saw t", 1),
            ("who kim said kim saw in kim in t in kim", 1),
            ("who kim saw t in t", 0),
            ("who kim saw in t in t", 0),
            ("who t saw", 0),
            ("who kim saw", 0)
        );

    [Fact]
    public void Gaps_carry_values_and_do_not_double_equal_daughters() =>
        Counts(
            """
            foot feature gap, wh.
            +top --> x | np(N), "|", x[gap=np(N)] | "ask", x[gap=np(_), +wh].
            x --> np, (np).
            np(sg) --> "dog". np(pl) --> "dogs".
            np(sg)[gap=np(sg)] --> "it". np(pl)[gap=np(pl)] --> "them".
            np(_)[+wh] --> "what".
            """,
            ("dog dog", 1),
            ("dog | dogs it", 1),
            ("dog | it dogs", 1),
            ("dog | them", 0),
            ("ask what them", 1),
            ("ask it what", 1),
            ("ask what what", 0),
            ("what dog", 0)
        );

    [Fact]
    public void Output_does_not_grow_with_combinations_of_values()
    {
        static int Rules(int features) =>
            (int)
                Compile(
                        string.Concat(
                            Enumerable
                                .Range(0, features)
                                .Select(i =>
                                    $"head feature f{i}: a, b, c, d. default w[f{i}=a]. restrict [f{i}=b] => [f0=b].\n"
                                )
                        ) + "s --> ^p, p. p --> ^w, (w). w --> \"w\"."
                    )
                    .Expand()
                    .Count()!
                    .Value;

        Assert.Equal(Rules(2), Rules(40));
    }
}
