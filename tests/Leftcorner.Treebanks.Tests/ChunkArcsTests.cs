namespace Leftcorner.Treebanks.Tests;

public class ChunkArcsTests
{
    private static readonly Token[] Words = [new("a"), new("b"), new("c"), new("d") { StartsChunk = true }, new("e")];

    [Fact]
    public void Head_words_get_the_chunks_arcs_and_other_words_stay_inside()
    {
        var chunks = new ArcTable(2);
        var arcs = new ArcTable(5);
        chunks.Add(1, 2, 0.8);
        chunks.Add(2, 0, 1);
        ChunkArcs.Expand(Words, chunks, [0.1, 0.9, 0, 1, 0], arcs);
        Assert.Equal(0.8, arcs.Probability(2, 4));
        Assert.Equal(1, arcs.Probability(4, 0));
        Assert.Equal(0.8 / 9, arcs.Probability(1, 4), 1e-9);
        Assert.Equal(0.008, arcs.Probability(2, 5), 1e-9);
        Assert.Equal([(2, 1), (1, 0.95)], arcs.HeadsOf(3));
        Assert.Equal(0.3, arcs.Probability(1, 3));
        Assert.InRange(arcs.Probability(2, 1), 0.01, 0.79);
    }

    [Fact]
    public void Tables_that_do_not_fit_are_refused()
    {
        Assert.Contains(
            "2 chunks",
            Assert.Throws<ArgumentException>(() => ChunkArcs.Expand(Words, new(3), new double[5], new(5))).Message
        );
        Assert.Throws<ArgumentException>(() => ChunkArcs.Expand(Words, new(2), [0, 0, double.NaN, 0, 0], new(5)));
    }
}
