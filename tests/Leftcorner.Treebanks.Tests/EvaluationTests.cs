namespace Leftcorner.Treebanks.Tests;

public class EvaluationTests
{
    [Fact]
    public void Words_are_matched_by_their_characters()
    {
        var gold = ConlluSentence
            .FromTokens([new("ab", "X"), new("c", "X"), new("d", "Y"), new(".", "PUNCT")])
            .WithDependencies([3, 3, 0, 3]);
        var evaluation = new Evaluation();
        evaluation.Add(
            gold,
            [new("a", "X"), new("b", "X"), new("c", "Y"), new("d", "Y"), new(".", "X")],
            [4, 4, 4, 0, 1]
        );
        Assert.Equal(new Agreement(3, 5, 4), evaluation.Words);
        Assert.Equal(new Agreement(1, 5, 4), evaluation.Upos);
        Assert.Equal(new Agreement(2, 4, 3), evaluation.Attachment);
        Assert.Equal("words 66.7, upos 22.2, attachment 57.1", evaluation.ToString());
        Assert.Throws<ArgumentException>(() => evaluation.Add(gold, Toy.Bare("other"), [0]));
    }

    [Fact]
    public void A_contraction_that_its_words_do_not_spell_counts_as_the_first()
    {
        const string Text = "1-2 du _ _ _ _ _ _ _ _\n1 de _ _ _ _ 3 _ _ _\n2 le _ _ _ _ 3 _ _ _\n3 riz _ _ _ _ 0 _ _ _";
        var gold = Conllu.Read(new StringReader(Text.Replace(' ', '\t'))).Single();
        var evaluation = new Evaluation();
        evaluation.Add(gold, Toy.Bare(gold.Text), [2, 0]);
        Assert.Equal(new Agreement(2, 2, 3), evaluation.Attachment);
    }
}
