using System.Text;

namespace Leftcorner.Tool.Tests;

/// <summary>
/// SWI-Prolog loads the DCG without a word, and it accepts just what the parser does, of all short strings of some
/// words.
/// </summary>
public class PrologTests
{
    /// <summary>
    /// A part's categories end in #, which becomes its number, so that all parts are one grammar and cost one
    /// compilation.
    /// </summary>
    private static readonly (string Words, int Longest, string Rules)[] Parts =
    [
        ("a b c", 5, """s# --> a#, b#, (c#). a# << b#. a# --> "a". b# --> "b" | "b b". c# --> "c"."""),
        ("a b", 6, """+s# --> s#, s# | "a" | gap#, s#, "b". gap# --> []."""),
        ("a b", 4, """s# --> t# | "a". +t# --> s# | t#, "b"."""),
        ("a b c", 5, """s# --> "a"*, "b"+, (<"c" | "c" << "a">)."""),
        ("a b c d e f g", 3, """s# --> ("a"), ("b"), ("c"), ("d"), ("e"), ("f"), "g"."""),
        (
            "a b",
            6,
            """+s# --> a#(N), b#(N). +a#(z) --> []. +a#(s(N)) --> a#(N), "a". +b#(z) --> []. +b#(s(N)) --> "b", b#(N)."""
        ),
        (
            "it they runs run",
            3,
            """s# --> n#[agr=A], v#[agr=A]. n#[agr=[num=sg, per=3]] --> "it". n#[agr=[num=pl]] --> "they". v#[agr=[num=sg]] --> "runs". v#[agr=[num=pl]] --> "run"."""
        ),
        (
            "x y o",
            3,
            """s# --> v#(K), o#, {1: member(K, [[3], [4]])}. v#([3]) << o# << v#([4]). v# << {1:}. v#([3]) --> "x". v#([4]) --> "y". v#([5]) --> "o". o# --> "o"."""
        ),
        ("a b", 3, """+s# --> t#(x) | "b", t#(_). +t#(X) --> u#(X), {X \== x}. u#(_) --> "a". u#(x) --> "b"."""),
        ("a b c", 4, """s# --> p# & "a" & ("b"), $token. p# --> [] | "c"."""),
        ("a b", 2, """+s# --> t#(X, X). t#(Y, f(Y)) --> "a". t#(Y, Y) --> "b"."""),
        (
            "1 2 3 0.5 -4 1,000 x",
            3,
            """+s# --> $number(A), $integer(B), {C is A / B + 1, C > 1.25} | $integer(A), {A mod 3 =:= 2}."""
        ),
        (
            "play by zork 7:30",
            4,
            """pattern $time: "\d:\d\d". +s# --> "play", $text, "by", $unknown | "by", $time | "by", "by", $word."""
        ),
        (
            "take eat zinc cake",
            3,
            """class drug: zinc. +s# --> ^v#@take, n#@#drug | ^v#@eat, n#, "cake". v# --> "take" | "eat". n# --> "zinc" | "cake"."""
        ),
        (
            "it's \\ \" % แมว É",
            2,
            """+s# --> table, call | write. table --> "it's" | "\\" | "É". call --> "\"" | "%". write --> "แมว"."""
        ),
    ];

    [SkippableFact]
    public void Each_construct_means_the_same() => Compare(Parts);

    [SkippableFact]
    public void Random_grammars_mean_the_same() =>
        Compare([.. Enumerable.Range(0, 60).Select(seed => ("a b c", 4, RandomRules(new(seed))))]);

    [SkippableFact]
    public void Ignored_words_and_case_mean_the_same() =>
        Compare([("um Go go on", 3, """ignore "um". +s# --> "Go", ("on").""")]);

    [SkippableFact]
    public void The_values_of_a_target_do_not_change_its_category() =>
        Assert.Equal(
            ["1", "1", "0"],
            Accepted(
                Scratch.Save(
                    "G.tg",
                    """s --> "did", v(past) | t(T) => Form("x", T). v(T) --> "go" => Form("行く", T). v(now) --> "run". t(a) --> "t"."""
                ),
                ["did go", "t", "did run"]
            )
        );

    [SkippableFact]
    public void The_Home_sample_loads() =>
        Assert.Equal(
            ["1", "0"],
            Accepted(
                Repository.PathOf("samples/Home/Home.idlp"),
                ["please set the volume to 40 percent", "set the volume to 140 percent"]
            )
        );

    private static void Compare((string Words, int Longest, string Rules)[] parts)
    {
        var text = new StringBuilder("start top.\n");
        List<string> sentences = [];
        foreach (var (i, (words, longest, rules)) in parts.Index())
        {
            text.Append(
                $"+top --> \"part{i}\", s{i}.\n{rules.Replace("@#", "@@").Replace("#", $"{i}").Replace("@@", "@#")}\n"
            );
            List<string> level = [$"part{i}"];
            for (
                int length = 0;
                length <= longest;
                length++, level = [.. level.SelectMany(start => words.Split(' ').Select(word => $"{start} {word}"))]
            )
            {
                sentences.AddRange(level);
            }
        }

        string grammar = Scratch.Save("G.idlp", text.ToString());
        string[] parsed =

            [
                .. Run(string.Join('\n', sentences), "parse", grammar, "--best", "0")
                    .Lines.Select(count => count == "0" ? "0" : "1"),
            ],
            accepted = Accepted(grammar, sentences);

        Assert.Equal((sentences.Count, sentences.Count), (parsed.Length, accepted.Length));
        Assert.Empty(sentences.Where((_, i) => parsed[i] != accepted[i]));
        Assert.Equal(
            parts.Length,
            sentences.Where((_, i) => parsed[i] == "1").DistinctBy(sentence => sentence.Split(' ')[0]).Count()
        );
        Assert.Contains("0", parsed);
    }

    private static string[] Accepted(string grammar, IEnumerable<string> sentences)
    {
        const string Script = """
            cp "$1" g.pl
            LC_ALL=C.UTF-8 swipl -q -f none -g "consult(g), repeat, read_line_to_string(user_input, S), (S == end_of_file -> halt ; ('lc:accepts'(S) -> writeln(1) ; writeln(0)), fail)" <"$2"
            """;
        Require.Program("swipl", "swi-prolog-nox");
        var ran = Shell(
                Script,
                Scratch.Save("g.pl", Run("", "expand", grammar, "--format", "prolog").Expect(0).Output),
                Scratch.Save("input", string.Join('\n', sentences))
            )
            .Expect(0);

        Assert.Equal("", ran.Error);
        return ran.Lines;
    }

    /// <summary>
    /// Recursion of every kind, empty rules, values and LP statements. Each category has a word, so none is
    /// unproductive.
    /// </summary>
    private static string RandomRules(Random random)
    {
        string[] categories = ["s#", "t#", "u#"],
            words = ["\"a\"", "\"b\"", "\"c\""],
            values = ["X", "X", "p", "q", "_"],
            shapes = ["{0}", "{0}", "{0}", "({0})", "{0}*"];
        var rules = categories.SelectMany(mother =>
            Enumerable
                .Range(0, random.Next(1, 3))
                .Select(_ =>
                    $"{Pick(["", "+"])}{mother}({Pick(values)}) --> {string.Join(", ", Enumerable.Range(0, random.Next(4)).Select(_ => Daughter()).DefaultIfEmpty("[]"))}."
                )
                .Append($"{mother}({Pick(["p", "q"])}) --> {Pick(words)}.")
        );
        return string.Join(' ', rules.Append(Pick(["", "t# << u#.", "\"a\" << t#.", "s#(p) << t#."])));

        string Pick(string[] choices) => choices[random.Next(choices.Length)];

        string Daughter() =>
            Pick(shapes).Replace("{0}", random.Next(2) == 0 ? Pick(words) : $"{Pick(categories)}({Pick(values)})");
    }
}
