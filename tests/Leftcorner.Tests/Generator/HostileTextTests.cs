using System.Text.RegularExpressions;
using Leftcorner.Tests.Properties;

namespace Leftcorner.Tests.Generator;

public partial class HostileTextTests
{
    /// <summary>Between them these use every kind of statement that needs no C# of the user's.</summary>
    private static readonly (string Extension, string Text)[] Seeds =
    [
        (
            "idlp",
            """
            start s. language tr. ignore "um". relax order cost 2. test "go 1" count 1. tag $NOUN. list $thing. pattern $code: "[a-z]\d" like "a1".
            s --> ^v(K) << obj:np[agr=[num=N], +def], (<pp | "now">), adv*, {1: K == [3], N \= pl} cost 1.5 | $number(X), {Y is X * 2, member(Y, [2, 4])}.
            v([3]) << {1:} << pp. +pp --> ~"in", $code | $thing | $NOUN@room. np[agr=A & [num=sg]] --> [the, lamp], gap(A). gap(_) --> []. v([3]) --> "go". adv --> $text.
            """
        ),
        (
            "tg",
            """
            S --> NP, ^VP => NP "は" VP. VP --> ^V@take, it:NP@#drug => it "を" V@飲む | ^V, PP~for => PP~を V. PP --> ~"for", ^NP.
            V --> "took"@take => "取る". NP --> "I" => "私" | "zinc". class drug: zinc, #metal. class metal: "iron".
            """
        ),
        ("pcfg", "%start S\nS -> NP 'runs' [0.5] | NP \\\n \"it's\" [0.5] # note\nNP -> 'I' [1.0]"),
        (
            "fcfg",
            "% start S\nS[+fin] -> NP[agr=?a] VP[agr=?a]/NP\nVP[agr=(1)[n=sg, p=3], s->(1)]/?x -> 'runs' NP/?x\nNP/NP ->\nNP[agr=X[n='sg']] -> 'it'"
        ),
    ];

    [Fact]
    public void Any_text_gives_diagnostics_or_CSharp_that_compiles()
    {
        for (int round = 0; round < Trial.Rounds; round++)
        {
            var random = new Random(round);
            (string Path, string Text)[] files =
            [
                .. Enumerable
                    .Range(0, 1200)
                    .Select(i =>
                        (
                            $"G{i}.{Seeds[i % Seeds.Length].Extension}",
                            i < Seeds.Length ? Seeds[i].Text : Mutate(Seeds[i % Seeds.Length].Text, random)
                        )
                    ),
            ];
            var project = new TestProject(files);

            // A mutation may turn a goal into a method, or a name into a type, that the user has yet to write.
            var faults = project
                .Findings.Where(finding => finding.Id == "LC0011")
                .Concat(
                    project.CSharpFindings.Where(finding =>
                        finding.Id is not ("CS8795" or "CS0246")
                        || finding.Path.EndsWith(".cs", StringComparison.Ordinal)
                    )
                );
            Assert.True(
                !faults.Any(),
                string.Join(
                    "\n\n",
                    faults
                        .DistinctBy(fault => fault.Id + fault.Message)
                        .Take(5)
                        .Select(fault => $"{fault}\n{files.FirstOrDefault(file => file.Path == fault.Path).Text}")
                )
            );
            Assert.All(Enumerable.Range(0, Seeds.Length), seed =>
                Assert.Contains($"G{seed}Parser.g.cs", project.Sources.Keys)
            );
            Assert.Equal(
                files.Length,
                project.Sources.Count
                    + project.Findings.Where(finding => finding.IsError).DistinctBy(finding => finding.Path).Count()
            );
        }
    }

    [Fact]
    public void Hostile_words_stay_text()
    {
        string[] words =
        [
            "*/",
            "/*",
            "\"",
            "\\",
            "\\u0022",
            "</script>",
            "</summary>",
            "]]>",
            "&lt;",
            "{0}",
            "#error",
            "\"; class X {",
            "a\u202Eb",
            "a\u001Bb",
            "😀",
            "x\uD800",
        ];
        string Quote(string word) => $"\"{word.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

        var parser = Grammars.Load(
            string.Concat(
                words.Select(word =>
                    $"s({Quote(word)}) --> {Quote(word)}, /* \n#error \u2028 */ {{{Quote(word)} \\== x}}.\n"
                )
            )
        );
        Assert.All(words, word =>
            Assert.Equal(
                (word, word),
                parser.Parse(word).Best is { } tree ? (tree.Children[0].Text, tree.Arguments[0].As<string>()) : default
            )
        );
    }

    [Theory]
    [InlineData("class")]
    [InlineData("Parse")]
    [InlineData("tree")]
    [InlineData("GParser")]
    [InlineData("system")]
    [InlineData("_")]
    [InlineData("3rd")]
    [InlineData("แมว")]
    [InlineData("𠮷")]
    public void Any_name_can_be_a_category_a_label_a_feature_and_a_list(string name)
    {
        var tree = Grammars
            .Load(
                $"""list ${name}. +s --> {name}:{name}[{name}=x], {name}_node | ${name}. {name} --> "a". {name}_node --> "b"."""
            )
            .Parse("a b")
            .Best!.Children[0];
        Assert.Equal((name, name, name), (tree.Category, tree.Label, tree.Features.Keys.Single()));
    }

    [Theory]
    [InlineData("my grammar/ไทย 1.idlp")]
    [InlineData("class/1st-try.idlp")]
    [InlineData("a\"b/<&>*.idlp")]
    public void Any_path_gives_a_parser(string path) =>
        Assert.True(Grammars.Load((path, """s(X) --> n(X). n(x) --> "a".""")).Recognize("a"));

    /// <summary>Drops, doubles or replaces a token or two.</summary>
    private static string Mutate(string text, Random random)
    {
        List<string> tokens = [.. Tokens().Matches(text).Select(match => match.Value)];
        string[] stock =
        [
            .. tokens,
            "\0",
            "\uD83D",
            "\u2028",
            "\\",
            "\"",
            "*/",
            "99999999999999999999999999999",
            "out",
            "=>",
            "{",
            "+",
            "_",
        ];
        for (int edits = random.Next(1, 3); edits > 0; edits--)
        {
            int at = random.Next(tokens.Count);
            tokens[at] = random.Next(4) switch
            {
                0 => "",
                1 => tokens[at] + stock[random.Next(stock.Length)],
                _ => stock[random.Next(stock.Length)],
            };
        }

        return string.Concat(tokens);
    }

    [GeneratedRegex("""\s*("[^"]*"|[\w$]+|-*>|<<|\S)""")]
    private static partial Regex Tokens();
}
