namespace Leftcorner.Tool.Tests;

public class TrainTests
{
    private static readonly string[] Nouns = ["cats", "dogs", "owls"];

    /// <summary>Here "with" belongs to the verb, and "of" to the object.</summary>
    private static readonly string Treebank = string.Concat(
        from subject in Nouns
        from target in Nouns
        from other in Nouns
        from preposition in (string[])["with", "of"]
        select $"{Row(1, subject, "NOUN", 2)}{Row(2, "see", "VERB", 0)}{Row(3, target, "NOUN", 2)}{Row(4, preposition, "ADP", 5)}{Row(5, other, "NOUN", preposition == "of" ? 3 : 2)}\n"
    );

    [Fact]
    public void A_trained_model_tags_and_guides_a_parse()
    {
        string model = Path.Combine(Scratch.Folder(), "toy.lcm");
        string grammar = Scratch.Save(
            "G.tg",
            "tag $NOUN, $VERB, $ADP. s --> np, ^vp. vp --> ^$VERB, np | ^vp, pp. np --> $NOUN | ^np, pp. pp --> $ADP, ^np."
        );
        var trained = Run(
                "",
                "train",
                Scratch.Save("toy.conllu", Treebank + "1\tbroken\n"),
                "-o",
                model,
                "--epochs",
                "4",
                "--skip-bad"
            )
            .Expect(0);

        Assert.Matches(@"toy\.conllu\(325\).*left out(?s:.*)from 54 sentences", trained.Error);
        Assert.Equal(
            [
                "(s (np cats) (vp (vp see (np dogs)) (pp with (np owls))))",
                "(s (np cats) (vp see (np (np dogs) (pp of (np owls)))))",
            ],
            Run("cats see dogs with owls\ncats see dogs of owls\n", "parse", grammar, "--model", model).Expect(0).Lines
        );
    }

    [Theory]
    [InlineData("1\tbroken\n", "bad.conllu(1)")]
    [InlineData("1\ta\t_\t_\t_\t_\t_\t_\t_\t_\n", "no HEAD")]
    [InlineData("", "no sentences")]
    public void A_bad_treebank_is_refused_and_leaves_no_model(string treebank, string cause)
    {
        string folder = Scratch.Folder();

        Assert.Contains(
            cause,
            Run("", "train", Scratch.Save("bad.conllu", treebank), "-o", Path.Combine(folder, "m.lcm")).Expect(2).Error
        );
        Assert.Empty(Directory.GetFiles(folder));
    }

    private static string Row(int id, string form, string tag, int head) =>
        $"{id}\t{form}\t{form}\t{tag}\t_\t_\t{head}\t{(head == 0 ? "root" : "dep")}\t_\t_\n";
}
