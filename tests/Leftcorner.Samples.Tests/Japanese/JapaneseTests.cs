using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Leftcorner.Treebanks;

namespace Leftcorner.Samples.Tests.Japanese;

public class JapaneseTests
{
    private const string Tagged = """
        猫/NOUN/名詞-普通名詞-一般/B と/ADP/助詞-格助詞/I 犬/NOUN/名詞-普通名詞-一般/B が/ADP/助詞-格助詞/I 川/NOUN/名詞-普通名詞-一般/B で/ADP/助詞-格助詞/I 泳い/VERB/動詞-一般-五段-ガ行/B だ/AUX/助動詞-助動詞-タ/I
        """;

    [Theory]
    [InlineData("太郎は壊れた車を修理した。", "太郎 nsubj 修理, 壊れ acl 車, 車 obj 修理")]
    [InlineData("学生が先生に手紙を送った。", "学生 nsubj 送っ, 先生 obl 送っ, 手紙 obj 送っ")]
    public void RawTextIsParsed(string text, string arcs)
    {
        var (status, output) = Run([text]);
        var sentence = Read(output[output.IndexOf("# text", StringComparison.Ordinal)..]);
        Assert.Equal((0, "full"), (status, sentence.GetComment("parse")));
        Assert.Equal(
            arcs,
            string.Join(
                ", ",
                sentence
                    .Words.Where(word => word.Upos is "NOUN" or "PROPN" or "VERB" && word.Head != 0)
                    .Select(word => $"{word.Form} {word.Deprel} {sentence.Words[word.Head!.Value - 1].Form}")
            )
        );
    }

    [Theory]
    [InlineData("がにを")]
    [InlineData("がをに")]
    [InlineData("にがを")]
    [InlineData("にをが")]
    [InlineData("をがに")]
    [InlineData("をにが")]
    public void CasePhrasesComeInAnyOrder(string particles)
    {
        Token[] words =
        [
            .. particles.SelectMany(particle =>
                new Token[] { new("人", "NOUN"), new($"{particle}", "ADP", "助詞-格助詞") }
            ),
            new("送る", "VERB", "動詞:終止"),
        ];
        string[] expected =
        [
            .. particles.Select(particle =>
                particle switch
                {
                    'が' => "nsubj",
                    'を' => "obj",
                    _ => "obl",
                }
            ),
        ];
        Assert.Contains(new Samples.Japanese.JapaneseParser().Parse(words).Trees, tree =>
            tree.ToDependencies().Where(word => word.Head == 7).Select(word => word.Relation).SequenceEqual(expected)
        );
    }

    [Theory]
    [InlineData(
        "本/NOUN/名詞-普通名詞-一般/B を/ADP/助詞-格助詞/I 手紙/NOUN/名詞-普通名詞-一般/B を/ADP/助詞-格助詞/I 読む/VERB/動詞-一般-五段-マ行/B"
    )]
    [InlineData(
        "本/NOUN/名詞-普通名詞-一般/B を/ADP/助詞-格助詞/I 読む/VERB/動詞-一般-五段-マ行/B ます/AUX/助動詞-助動詞-マス/I"
    )]
    [InlineData("を/ADP/助詞-格助詞/B 本/NOUN/名詞-普通名詞-一般/I 読む/VERB/動詞-一般-五段-マ行/B")]
    public void WhatBreaksTheGrammarIsPartialAndStillHasOneRoot(string tagged)
    {
        var sentence = Read(Run(["--conllu"], Encoding.UTF8.GetBytes(Rows(tagged))).Output);
        Assert.Equal("partial", sentence.GetComment("parse"));
        Assert.Single(sentence.Words, word => word.Head == 0);
    }

    [Fact]
    public void TheFirstConjunctIsTheHeadUnlessTheLastIsAskedFor()
    {
        Assert.Equal([7, 1, 1, 3, 7, 5, 0, 7], Heads(["--conllu"], Encoding.UTF8.GetBytes(Rows(Tagged))));
        Assert.Equal(
            [3, 1, 7, 3, 7, 5, 0, 7],
            Heads(["--conllu", "--last-conjunct"], Encoding.UTF8.GetBytes(Rows(Tagged)))
        );
    }

    [Fact]
    public void DecomposedKanaAndShiftJisGiveTheSameTree()
    {
        var expected = Heads(["--conllu"], Encoding.UTF8.GetBytes(Rows(Tagged)));
        Assert.Equal(
            expected,
            Heads(["--conllu"], Encoding.UTF8.GetBytes(Rows(Tagged).Normalize(NormalizationForm.FormD)))
        );
        Assert.Equal(
            expected,
            Heads(
                ["--conllu", "--encoding", "shift_jis"],
                CodePagesEncodingProvider.Instance.GetEncoding("shift_jis")!.GetBytes(Rows(Tagged))
            )
        );
        Assert.Equal(2, Run(["--conllu", "--encoding", "klingon"]).Status);
    }

    [SkippableFact]
    public void TheDevelopmentSplitMeetsItsTargets()
    {
        string report = Run(["--evaluate", Require.Shared("data/ud/ja_gsd-ud-dev.conllu")]).Output;
        double Figure(string pattern) =>
            double.Parse(Regex.Match(report, pattern + @" (\d+\.\d)").Groups[1].Value, CultureInfo.InvariantCulture);
        Assert.InRange(Figure("tagged:.*chunk attachment"), 88.5, 100);
        Assert.InRange(Figure("tagged:.*full"), 90, 100);
        Assert.InRange(Figure("shuffled:.*full"), 0, 15);
    }

    private static string Rows(string tagged) =>
        string.Concat(
            tagged
                .Split(' ')
                .Select(word => word.Split('/'))
                .Select(
                    (word, i) => $"{i + 1}\t{word[0]}\t_\t{word[1]}\t{word[2]}\t_\t_\t_\t_\tBunsetuBILabel={word[3]}\n"
                )
        );

    private static ConlluSentence Read(string text) => Conllu.Read(new StringReader(text)).Single();

    private static int?[] Heads(string[] args, byte[] input)
    {
        var sentence = Read(Run(args, input).Output);
        Assert.Equal("full", sentence.GetComment("parse"));
        return [.. sentence.Words.Select(word => word.Head)];
    }

    private static (int Status, string Output) Run(string[] args, byte[]? input = null)
    {
        using var output = new MemoryStream();
        using var errors = new StringWriter(CultureInfo.InvariantCulture);
        int status = Samples.Japanese.Program.Run(args, new MemoryStream(input ?? []), output, errors);
        return (status, Encoding.UTF8.GetString(output.ToArray()));
    }
}
