using Leftcorner.Collections;

namespace Leftcorner.Passes.Frames;

/// <summary>
/// Lazy k-best enumeration of readings. A reading has a rank for each head of its tree, and its successors each raise
/// one rank by one. Ranks are raised from left to right, so each set of them is reached once. Each reading has the
/// budget anew.
/// </summary>
internal sealed class ReadingQueue(FrameLexicon lexicon, double weight)
{
    private readonly Heap<Successor> waiting = new();

    public bool IsEmpty => waiting.Count == 0;

    /// <summary>The cost of the <see cref="Next"/> reading, or infinity if there is none.</summary>
    public double LowestCost => waiting.Lowest;

    /// <summary>Gives a tree's cheapest reading. Its others then wait their turn.</summary>
    public FrameReading FirstOf(ParseTree tree)
    {
        var budget = tree.Derivation.Request.NewBudget();
        var frames = new TreeFrames(tree, lexicon, budget);
        return Read(frames, new int[frames.HeadCount], firstToRaise: 0, budget);
    }

    public FrameReading Next()
    {
        var (frames, earlierRanks, raised) = waiting.Pop();
        int[] ranks = [.. earlierRanks];
        ranks[raised]++;
        return Read(frames, ranks, raised, frames.Tree.Derivation.Request.NewBudget());
    }

    private FrameReading Read(TreeFrames frames, int[] ranks, int firstToRaise, Budget budget)
    {
        var (reading, raisingCosts) = frames.Read(ranks, weight, budget);
        for (int head = firstToRaise; head < ranks.Length; head++)
        {
            if (!double.IsInfinity(raisingCosts[head]))
            {
                waiting.Push(reading.Cost + raisingCosts[head], new(frames, ranks, head));
            }
        }

        budget.Check(waiting.Count);
        return reading;
    }

    /// <summary>The reading that has these ranks, but for one head whose rank is one higher.</summary>
    private readonly record struct Successor(TreeFrames Frames, int[] Ranks, int Raised);
}
