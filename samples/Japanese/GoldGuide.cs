using Leftcorner.Treebanks;

namespace Leftcorner.Samples.Japanese;

/// <summary>The treebank's own arcs for one sentence, each with probability 1.</summary>
internal sealed class GoldGuide(ConlluSentence gold) : IDependencyGuide
{
    private readonly int[] heads = [.. Conjuncts.HeadLast(gold).Words.Select(word => word.Head ?? 0)];

    public void Suggest(IReadOnlyList<Token> words, ArcTable arcs)
    {
        for (int word = 1; word <= heads.Length; word++)
        {
            arcs.Add(word, heads[word - 1], 1);
        }
    }
}
