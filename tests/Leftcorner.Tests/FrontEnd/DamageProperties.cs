using System.Text.RegularExpressions;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Tests.Properties;
using static Leftcorner.Tests.FrontEnd.Compiling;

namespace Leftcorner.Tests.FrontEnd;

/// <summary>Damages grammars that have no diagnostic, at places that a seed picks.</summary>
public partial class DamageProperties
{
    private const int DamagesPerRound = 400;

    private static readonly string[] Junk =
    [
        ",",
        ".",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        "<",
        ">",
        "|",
        "\"",
        "-->",
        "=>",
        "<<",
        "?",
        ":",
        "^",
        "/*",
        "“",
        "\uFFFD",
    ];

    private static readonly Descriptor[] OfReading =
    [
        Descriptors.Syntax,
        Descriptors.ChoiceInParentheses,
        Descriptors.EmptyWord,
        Descriptors.Encoding,
        Descriptors.Unsupported,
        Descriptors.UnknownPreference,
    ];

    private static readonly Dictionary<string, string> Sound = new()
    {
        ["Features.idlp"] = """
            start s.
            head feature num: sg, pl.
            foot feature gap.
            feature pas, aux.
            default vp[-pas].
            restrict [+pas] => [-aux].
            s --> np[num=N], ^vp[num=N] | topic:np, ^s[gap=np].
            vp[num=N] --> ^v, (np), pp*, {N \== pl}.
            np << pp. v << np. v << pp.
            metarule passive:
              vp --> ^v, np, ... ==>
              vp[+pas] --> v, (by), ... .
            +by --> "by", ^np.
            +pp --> "in", ^np.
            np[num=sg] --> "it".
            np[num=pl] --> "they".
            np[gap=np] --> [].
            v[num=sg] --> "sees".
            """,
        ["Typed.idlp"] = """
            using System.Text.
            type command, level: int.
            list $device.
            pattern $code: "[a-z]\d" like "a1".
            command --> "dim", thing, level.
            +thing --> ("the"), <$device | $code>.
            level --> $integer(L), {L =< 100} => { L }
              | "half" => { 50 }.
            spare --> "spare".
            test spare: "spare" count 1.
            """,
        ["Frames.tg"] = """
            s --> nsubj:np, ^v@#motion, oblique:pp => nsubj oblique~"へ" v.
            pp --> ~"to", ^np.
            np --> "cats" | "town".
            v --> "went"@go.
            class motion: go, #fast.
            class fast: run.
            frames subject: nsubj.
            frames conjunct: conj.
            frame v@go: subject(np) => agent, "to" => goal.
            coordinate np with "and" separator ",".
            coordination pair cats, town.
            """,
        ["Plain.cfg"] = """
            %start S
            NP-SBJ -> Det N | \
              'it'
            S -> NP-SBJ VP
            VP -> 'runs'
            Det -> 'the'
            N -> 'dog'
            """,
        ["Slashes.fcfg"] = """
            S[+fin] -> NP[agr=?a] VP[agr=?a]/NP
            VP[agr=[n=sg]]/?x -> 'runs' NP/?x
            NP/NP ->
            NP[agr=[n=sg]] -> 'it'
            """,
    };

    public static TheoryData<string> Paths => [.. Sound.Keys];

    [Theory]
    [MemberData(nameof(Paths))]
    public void Wrong_punctuation_gives_no_diagnostic_about_another_statement(string path)
    {
        Assert.Equal("", Compile((path, Sound[path])).Ids());
        int unreadable = 0;
        foreach (string damaged in Damage(Sound[path], Mispunctuate))
        {
            var diagnostics = Compile((path, damaged)).Diagnostics;
            Assert.DoesNotContain(diagnostics, diagnostic => diagnostic.Descriptor == Descriptors.Internal);

            // Some damage only makes another grammar, which may well have faults of its own.
            if (diagnostics.Any(IsOfReading))
            {
                unreadable++;
                var others = diagnostics.Where(diagnostic => !IsOfReading(diagnostic));
                Assert.True(!others.Any(), $"{string.Join("\n", others)}\n{damaged}");
            }
        }

        Assert.True(unreadable > DamagesPerRound / 2);
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void Any_damage_leaves_an_outline_and_no_internal_error(string path)
    {
        foreach (string damaged in Damage(Sound[path], Scramble))
        {
            var result = Compile((path, damaged));
            Assert.True(
                !result.Ids().Contains(Descriptors.Internal.Id),
                $"{string.Join("\n", result.Diagnostics)}\n{damaged}"
            );
            Assert.NotEmpty(result.Outline.Written);
            Assert.All(result.Outline.References, name => Assert.Contains(name, result.Outline.ReferencesTo(name)));
        }
    }

    private static bool IsOfReading(Diagnostic diagnostic) => OfReading.Contains(diagnostic.Descriptor);

    private static IEnumerable<string> Damage(string grammar, Action<List<string>, Random> edit)
    {
        for (int seed = 0; seed < Trial.Rounds * DamagesPerRound; seed++)
        {
            List<string> tokens = [.. Tokens().Matches(grammar).Select(match => match.Value)];
            edit(tokens, new Random(seed));
            yield return string.Concat(tokens);
        }
    }

    /// <summary>Adds, drops or replaces one mark. Every name stays, so nothing is really undefined or unused.</summary>
    private static void Mispunctuate(List<string> tokens, Random random)
    {
        int at = random.Next(tokens.Count);
        string junk = $" {Junk[random.Next(Junk.Length)]} ";
        string space = tokens[at][..^tokens[at].TrimStart().Length];
        bool isName = tokens[at].Any(char.IsLetterOrDigit);
        tokens[at] = (isName ? 0 : random.Next(3)) switch
        {
            0 => tokens[at] + junk,
            1 => space + junk,
            _ => space + " ",
        };
    }

    /// <summary>Replaces several tokens of any kind with junk, with other tokens or with nothing.</summary>
    private static void Scramble(List<string> tokens, Random random)
    {
        for (int edits = random.Next(1, 6); edits > 0; edits--)
        {
            string[] replacements = ["", Junk[random.Next(Junk.Length)], tokens[random.Next(tokens.Count)]];
            tokens[random.Next(tokens.Count)] = replacements[random.Next(replacements.Length)];
        }
    }

    [GeneratedRegex("""\s*("[^"]*"|'[^']*'|[$?]?\w+(-\w+)*|-*>|=*>|<<|\.\.\.|\S)""")]
    private static partial Regex Tokens();
}
