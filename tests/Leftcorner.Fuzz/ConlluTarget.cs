using System.Text;
using Leftcorner.Treebanks;

namespace Leftcorner.Fuzz;

/// <summary>Each sentence is reported as malformed, or can be used, and reads back as it is written.</summary>
internal sealed class ConlluTarget : Target
{
    public const string Sample = """
        # sent_id = 1
        # text = Vámonos ya.
        1-2 Vámonos _ _ _ _ _ _ _ _
        1 Vamos ir VERB V Mood=Imp|Number=Plur 0 root 0:root _
        2 nos yo PRON P _ 1 obj _ _
        2.1 irse _ _ _ _ _ _ 1:conj _
        3 ya ya ADV R _ 1 advmod _ SpaceAfter=No
        4 . . PUNCT F _ 1 punct _ _

        1 猫 猫 NOUN 名詞 _ 3 nsubj _ BunsetuBILabel=B|SpaceAfter=No
        2 が が ADP 助詞 _ 1 case _ BunsetuBILabel=I|SpaceAfter=No
        3 鳴く 鳴く VERB 動詞 _ 0 root _ BunsetuBILabel=B

        """;

    public static string Treebank { get; } =
        string.Join('\n', Sample.Split('\n').Select(line => line.StartsWith('#') ? line : line.Replace(' ', '\t')));

    public override IEnumerable<byte[]> Seeds(string repository) =>
        [
            Encoding.UTF8.GetBytes(Treebank),
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Treebank.ReplaceLineEndings("\r\n"))],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Treebank)],
        ];

    public override void Try(byte[] input)
    {
        foreach (
            var sentence in Conllu.Read(new MemoryStream(input), onError: error =>
                Require(error.Message.StartsWith("input(", StringComparison.Ordinal), "An error names no line.")
            )
        )
        {
            string written = sentence.ToString();
            Require(
                Conllu.Read(new StringReader(written)).Single().ToString() == written,
                "A sentence does not read back as it was written."
            );
            Require(
                ConlluSentence.FromTokens(sentence.ToTokens(), sentence.Text).Words.Count == sentence.Words.Count,
                "Words and tokens differ in number."
            );
        }

        Conllu.Filter(new MemoryStream(input), Stream.Null, TextWriter.Null, sentence => sentence);
    }
}
