using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Leftcorner.Samples.Thai;
using Leftcorner.Treebanks;
using static Leftcorner.Samples.Tests.Thai.Tagged;

namespace Leftcorner.Samples.Tests.Thai;

/// <summary>The grammar with its model, and the program around them.</summary>
public class ThaiSampleTests
{
    private static readonly ThaiParser Parser = new();
    private static readonly ParseOptions Guided = new()
    {
        Guide = DependencyModel.Load(Repository.PathOf("samples/Thai/Thai.lcm")),
    };

    [Theory]
    [InlineData("serial", "แม่/NOUN ไป/VERB ซื้อ/VERB ปลา/NOUN", "2:nsubj 0:root 2:compound 3:obj")]
    [InlineData(
        "relative",
        "ฉัน/PRON ชอบ/VERB หนังสือ/NOUN ที่/PRON ครู/NOUN เขียน/VERB",
        "2:nsubj 0:root 2:obj 6:obj 6:nsubj 3:acl"
    )]
    [InlineData(
        "relative",
        "ฉัน/PRON เห็น/VERB คน/NOUN ที่/PRON ขาย/VERB ปลา/NOUN",
        "2:nsubj 0:root 2:obj 5:nsubj 3:acl 5:obj"
    )]
    [InlineData(
        "complement",
        "เขา/PRON บอก/VERB ว่า/SCONJ ฝน/NOUN จะ/AUX ตก/VERB",
        "2:nsubj 0:root 6:mark 6:nsubj 6:aux 2:ccomp"
    )]
    [InlineData(
        "sub",
        "ถ้า/SCONJ ฝน/NOUN ตก/VERB ฉัน/PRON จะ/AUX อยู่/VERB ที่/ADP บ้าน/NOUN",
        "3:mark 3:nsubj 6:advcl 6:nsubj 6:aux 0:root 8:case 6:obl"
    )]
    [InlineData("tail", "พ่อ/NOUN และ/CCONJ แม่/NOUN กิน/VERB ข้าว/NOUN", "4:nsubj 3:cc 1:conj 0:root 4:obj")]
    [InlineData(
        "conjunct",
        "เขา/PRON อ่าน/VERB หนังสือ/NOUN และ/CCONJ ฟัง/VERB เพลง/NOUN",
        "2:nsubj 0:root 2:obj 5:cc 2:conj 5:obj"
    )]
    [InlineData("preverb", "ฉัน/PRON ไม่/ADV กิน/VERB ปลา/NOUN", "3:nsubj 3:advmod 0:root 3:obj")]
    [InlineData(
        "final",
        "คุณ/PRON ชอบ/VERB แมว/NOUN ไหม/PART ครับ/PART",
        "2:nsubj 0:root 2:obj 2:discourse 2:discourse"
    )]
    [InlineData("objd", "คุณ/PRON กิน/VERB อะไร/PRON", "2:nsubj 0:root 2:obj")]
    [InlineData("passive", "ปลา/NOUN ถูก/AUX แมว/NOUN กิน/VERB", "4:nsubj 4:aux:pass 4:obl:agent 0:root")]
    [InlineData("copula", "เขา/PRON เป็น/AUX ครู/NOUN", "3:nsubj 3:cop 0:root")]
    [InlineData("count", "ฉัน/PRON ซื้อ/VERB รถ/NOUN สอง/NUM คัน/NOUN", "2:nsubj 0:root 2:obj 3:nummod 4:clf")]
    public void A_construction_gets_its_phrase_and_arcs(string phrase, string sentence, string arcs)
    {
        var best = Parser.Parse(Words(sentence), Guided).Best!;

        Assert.Equal(arcs, Arcs(best));
        Assert.Contains(phrase, best.DescendantsAndSelf().Select(tree => tree.Category));
    }

    [Fact]
    public void Unspaced_text_is_split_tagged_and_parsed()
    {
        string output = Run("", "แมวสองตัวกินปลาที่แม่ซื้อมา");
        var sentence = Conllu.Read(new StringReader(output[output.IndexOf('#', StringComparison.Ordinal)..])).Single();

        Assert.Equal("full", sentence.GetComment("parse"));
        Assert.Equal(
            "แมว4 สอง1 ตัว2 กิน0 ปลา4 ที่8 แม่8 ซื้อ5 มา8",
            string.Join(' ', sentence.Words.Select(word => $"{word.Form}{word.Head}"))
        );
    }

    [Fact]
    public void Conllu_mode_fills_in_heads_and_marks_a_rejected_sentence_partial()
    {
        string[] input = ["เขา/PRON นอน/VERB ใน/ADP บ้าน/NOUN", "เขา/PRON นอน/VERB บ้าน/NOUN ใน/ADP"];
        var output = Conllu
            .Read(
                new StringReader(
                    Run(string.Concat(input.Select(text => ConlluSentence.FromTokens(Words(text)))), "--conllu")
                )
            )
            .ToList();

        Assert.Equal(["full", "partial"], output.Select(sentence => sentence.GetComment("parse")));
        Assert.Equal(
            "2:nsubj 0:root 4:case 2:obl",
            string.Join(' ', output[0].Words.Select(word => $"{word.Head}:{word.Deprel}"))
        );
        Assert.Single(output[1].Words, word => word.Head == 0);
    }

    [SkippableFact]
    public void The_lexicon_is_what_the_training_split_gives() =>
        Assert.Equal(
            File.ReadAllText(Repository.PathOf("samples/Thai/Thai.words.idlp")),
            WordLearner.Learn(Conllu.ReadFile(Require.Shared("data/ud/th_tud-ud-train.conllu")))
        );

    [SkippableFact]
    public void Real_sentences_parse_and_shuffled_ones_seldom_do()
    {
        string third = string.Concat(
            Conllu.ReadFile(Require.Shared("data/ud/th_tud-ud-dev.conllu")).Where((_, i) => i % 3 == 0)
        );
        string path = Path.GetTempFileName(),
            report;
        try
        {
            File.WriteAllText(path, third);
            report = Run("", "--evaluate", path);
        }
        finally
        {
            File.Delete(path);
        }

        double Figure(string line, string name) =>
            double.Parse(
                Regex.Match(report, $@"{line}:.*{name} ([\d.]+)").Groups[1].Value,
                CultureInfo.InvariantCulture
            );

        Assert.InRange(Figure("tagged", "full"), 85, 100);
        Assert.InRange(Figure("tagged", "attachment"), 84, 100);
        Assert.InRange(Figure("raw text", "words"), 88, 100);
        Assert.InRange(Figure("shuffled", "full"), 0, 33);
    }

    private static string Run(string input, params string[] arguments)
    {
        var utf8 = new UTF8Encoding(false);
        using var sample = Process.Start(
            new ProcessStartInfo("dotnet", [typeof(ThaiParser).Assembly.Location, .. arguments])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                StandardInputEncoding = utf8,
                StandardOutputEncoding = utf8,
            }
        )!;
        sample.StandardInput.Write(input);
        sample.StandardInput.Close();
        string output = sample.StandardOutput.ReadToEnd();
        sample.WaitForExit();
        Assert.Equal(0, sample.ExitCode);
        return output;
    }
}
