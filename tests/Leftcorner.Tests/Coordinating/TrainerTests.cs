using Leftcorner.Tests.Harness;
using Leftcorner.Treebanks;

namespace Leftcorner.Tests.Coordinating;

public sealed class TrainerTests
{
    private const string Grammar = """
        tag $NOUN, $ADP, $CCONJ.
        +np --> $NOUN | ^np, nmod:pp.
        +pp --> ~case:$ADP, ^np.
        coordinate np with $CCONJ.
        """;

    private static readonly Parser Untrained = Grammars.Load(Grammar);

    [Fact]
    public void LearnsAHabitThatTheDefaultsLackAndWritesItAsAStatement()
    {
        // In this treebank a conjunct joins the noun of its own number, however far.
        var treebank = Enumerable.Range(0, 30).Select(i => Sentence($"a{i}", $"b{i}", $"c{i}"));
        var unseen = Sentence("x", "y", "z").ToTokens();
        Assert.Equal("[y] [z]", Untrained.Parse(unseen).Coordinations[0].ToString());

        var weights = new CoordinationTrainer(Untrained).Train(treebank);
        Assert.All(weights.Values, weight => Assert.True(weight >= 0));
        Assert.Equal(Untrained.CoordinationWeights["function"], weights["function"]);

        var trained = Grammars.Load(Grammar + CoordinationTrainer.ToStatement(weights));
        Assert.Equal("[x of y] [z]", trained.Parse(unseen).Coordinations[0].ToString());
    }

    [Fact]
    public void SaysSoWhenThereIsNothingToLearnFrom() =>
        Assert.Contains(
            "coordinate",
            Assert.Throws<ArgumentException>(() => new CoordinationTrainer(Untrained).Train([])).Message,
            StringComparison.Ordinal
        );

    private static ConlluSentence Sentence(string first, string second, string third) =>
        ConlluSentence
            .FromTokens([
                new(first, "NOUN", "plural"),
                new("of", "ADP"),
                new(second, "NOUN", "singular"),
                new("and", "CCONJ"),
                new(third, "NOUN", "plural"),
            ])
            .WithDependencies([0, 3, 1, 5, 1], ["root", "case", "nmod", "cc", "conj"]);
}
