using System.Diagnostics;
using System.Text.Json;
using Leftcorner.Tests.Harness;

namespace Leftcorner.Tests.Features;

public sealed class NltkFeatureTests
{
    private const string Python = "/usr/bin/python3";

    private const string Counter = """
        import json, sys, nltk
        count = lambda parser, sentence: sum(1 for _ in parser.parse(sentence.split()))
        parsers = [(nltk.parse.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(grammar)), sentences) for grammar, sentences in json.load(sys.stdin)]
        print(json.dumps([[count(parser, sentence) for sentence in sentences] for parser, sentences in parsers]))
        """;

    /// <summary>
    /// Grammars over the words a, b and c, each with what it accepts of the sentences of up to four words.
    /// </summary>
    private static readonly (string Grammar, string Accepted)[] Cases =
    [
        (
            """
            S -> N V | 'c' S/N
            S/?x -> N V / ?x
            V -> 'b' N
            V/?x -> 'b' N/?x | 'b' S/?x
            N/N ->
            N -> 'a'
            """,
            "a b a, c a b"
        ),
        (
            """
            % start S
            X[+p] -> 'a'
            X[p=False] -> 'b'
            X[p=true] -> 'c'
            S -> X[p=True] X[-p] | X[p=?v] X[p=?v] X[p='true',]
            """,
            "a b, a a c, b b c, c c c"
        ),
        (
            """
            S[f=1] -> X[agr=?a] X[agr=?a] X[agr=?a]
            S[f=2] -> 'a'
            S -> X[agr=[per='3']] | 'c' X[agr=[per=3, num='pl']]
            X[agr=[num=sg]] -> 'a'
            X[agr=[per=3]] -> 'b'
            X[agr=[num=pl, per=-1]] -> 'c'
            """,
            "a, c b, a a a, a a b, a b a, a b b, b a a, b a b, b b a, b b b, c c c"
        ),
        (
            """
            S -> V[obj=N[k=?k]] N[k=?k] | V[obj=P[]] 'c' 'c' | V[obj=?t[k=1]] 'a' 'a' 'a'
            V[obj=N[k=1]] -> 'a'
            V[obj=P[k=2]] -> 'b'
            V[obj=N] -> 'c'
            N[k=1] -> 'a'
            N[k=2] -> 'b'
            """,
            "a a, b c c, a a a a"
        ),
        (
            """
            S -> X[l=[v=1], r=[v=2]] | X[l=[v=?x], r=[w=?x]] Y[v=?x]
            X[l=(1)[], r->(1)] -> 'a'
            X[l=(1)[v=1, w=2], r->(1)] -> 'b'
            X[l=[v=1], r=[w=1]] -> 'c'
            Y[v=1] -> 'a'
            Y[v=2] -> 'b'
            """,
            "c, a a, a b, c a"
        ),
        (
            """
            S -> N[n=?n] T[+q]/N[n=?n] | 'c' 'c' T
            T[q=?q]/?x[n=?n] -> Q[q=?q] N/?x[n=?n]
            T -> Q N
            Q[+q] -> 'c'
            N[n=sg]/N[n=sg] -> 'a'
            N[n=sg] -> 'a'
            N[n=pl] -> 'b'
            """,
            "a c a, c c c a, c c c b"
        ),
    ];

    private static readonly string[] Sentences =
    [
        .. Enumerable
            .Range(1, 4)
            .SelectMany(length =>
                Enumerable
                    .Range(1, length - 1)
                    .Aggregate((IEnumerable<string>)["a", "b", "c"], (shorter, _) =>
                        shorter.SelectMany(start => "abc".Select(word => $"{start} {word}"))
                    )
            ),
    ];

    private static readonly Lazy<int[][]> Counts = new(() =>
        [
            .. Cases
                .Select(example => Grammars.Load(("G.fcfg", example.Grammar)))
                .Select(parser => Sentences.Select(sentence => parser.Trees(sentence).Length).ToArray()),
        ]
    );

    [Fact]
    public void Slashes_booleans_and_nested_and_shared_values_are_read() =>
        Assert.Equal(
            Cases.Select(example => example.Accepted),
            Counts.Value.Select(counts => string.Join(", ", Sentences.Where((_, i) => counts[i] > 0)))
        );

    [SkippableFact]
    public void Nltk_gives_the_same_counts()
    {
        Require.That(
            File.Exists(Python) && Directory.Exists("/usr/lib/python3/dist-packages/nltk"),
            "This test runs NLTK, from Debian's python3-nltk."
        );
        using var nltk = Process.Start(
            new ProcessStartInfo(Python, ["-c", Counter])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        nltk.StandardInput.Write(
            JsonSerializer.Serialize(Cases.Select(example => new object[] { example.Grammar, Sentences }))
        );
        nltk.StandardInput.Close();
        Assert.Equal(Spell(JsonSerializer.Deserialize<int[][]>(nltk.StandardOutput.ReadToEnd())!), Spell(Counts.Value));

        static IEnumerable<string> Spell(int[][] all) =>
            all.SelectMany(
                (counts, grammar) => counts.Select((count, i) => $"grammar {grammar}, {Sentences[i]}: {count}")
            );
    }

    [Theory]
    [InlineData("S[SEM=<\\x.walk(x)>] -> 'a'", "Logic expressions")]
    [InlineData("S[F={a, b}] -> 'a'", "Sets and tuples")]
    [InlineData("S -> ?x[+f]", "needs a name")]
    public void What_is_not_supported_is_refused_by_name(string grammar, string name) =>
        Assert.Contains(Grammars.Check(("G.fcfg", grammar)), finding =>
            finding.Id == "LC0006" && finding.Message.Contains(name, StringComparison.Ordinal)
        );
}
