using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Passes.Frames;

/// <summary>
/// Case frames, after Iida and Nomura's model of English analysis. <see cref="FrameSplitting"/> weighs them on a
/// forest, and <see cref="TreeFrames"/> fills them from a tree. Threads share the pass, so it holds nothing of a
/// sentence.
/// </summary>
/// <param name="grammar">The grammar.</param>
/// <param name="tables">Its frames.</param>
/// <param name="weight">What their costs are multiplied by.</param>
internal sealed class FramePass(GrammarTables grammar, FrameTables tables, double weight) : IFramePass
{
    public PackedForest Apply(PackedForest forest, in Input input, Budget budget)
    {
        if (weight > 0)
        {
            return new FrameSplitting(forest, budget, new(grammar, tables), input.Text, weight).Split();
        }

        return forest;
    }

    public FrameReading BestReading(ParseTree root)
    {
        var budget = root.Derivation.Request.NewBudget();
        var frames = new TreeFrames(root, new(grammar, tables), budget);
        return frames.Read(new int[frames.HeadCount], weight: 1, budget).Reading;
    }

    public IEnumerable<FrameReading> Readings(IEnumerable<ParseTree> trees)
    {
        var readings = new ReadingQueue(new(grammar, tables), weight);
        foreach (var tree in trees)
        {
            while (readings.LowestCost < tree.Cost)
            {
                yield return readings.Next();
            }

            yield return readings.FirstOf(tree);
        }

        while (!readings.IsEmpty)
        {
            yield return readings.Next();
        }
    }
}
