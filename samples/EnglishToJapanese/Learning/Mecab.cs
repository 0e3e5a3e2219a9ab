using System.Diagnostics;
using System.Text;

namespace EnglishToJapanese.Learning;

/// <summary>A word as MeCab's IPA dictionary analyses it.</summary>
internal sealed record Morpheme(string Text, string Pos, string Subclass, string Conjugation, string Lemma);

/// <summary>Runs the <c>mecab</c> program.</summary>
internal static class Mecab
{
    public static List<List<Morpheme>> Analyse(IEnumerable<string> sentences, string dictionary)
    {
        var utf8 = new UTF8Encoding(false);
        using var mecab = Process.Start(
            new ProcessStartInfo("mecab", ["-d", dictionary])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                StandardInputEncoding = utf8,
                StandardOutputEncoding = utf8,
            }
        )!;
        var feeding = Task.Run(() =>
        {
            using var input = mecab.StandardInput;
            input.Write(string.Concat(sentences.Select(sentence => sentence.Replace(" ", "") + "\n")));
        });

        List<List<Morpheme>> analyses =
        [
            [],
        ];
        while (mecab.StandardOutput.ReadLine() is { } line)
        {
            if (line.Split('\t') is [var text, var features] && features.Split(',') is { Length: > 6 } fields)
            {
                analyses[^1].Add(new(text, fields[0], fields[1], fields[4], fields[6] == "*" ? text : fields[6]));
            }
            else if (line == "EOS")
            {
                analyses.Add([]);
            }
        }

        feeding.GetAwaiter().GetResult();
        return analyses[..^1];
    }
}
