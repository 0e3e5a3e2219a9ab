using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Passes.Frames;

/// <summary>Weighs and fills a grammar's case frames, whose costs are multiplied by a weight.</summary>
internal sealed class FramePass(GrammarTables grammar, FrameTables tables, double weight) : IFramePass
{
    public PackedForest Apply(PackedForest forest, in Input input, Budget budget) =>
        weight > 0 ? new FrameRefinement(forest, budget, new(grammar, tables), input.Text, weight).Split() : forest;

    public FrameReading BestReading(ParseTree root) =>
        Analyse(root) is { } analysis
            ? analysis.Read(new int[analysis.HeadCount], 1, out _)
            : new(root, [], root.Cost, 0);

    /// <summary>Merges the readings of trees that come cheapest first. Ranks are raised from left to right, so that each set of them is reached once.</summary>
    public IEnumerable<FrameReading> Readings(IEnumerable<ParseTree> trees)
    {
        var waiting = new Heap<(FrameAnalysis Analysis, int[] Ranks, int Raised)>();
        using var next = trees.GetEnumerator();
        for (bool more = next.MoveNext(); more || waiting.Count > 0; )
        {
            bool isNewTree = more && (waiting.Count == 0 || next.Current.Cost <= waiting.Lowest);
            var (analysis, ranks, raised) = isNewTree
                ? (Analyse(next.Current), null, 0)
                : ((FrameAnalysis?, int[]?, int))waiting.Pop();
            if (analysis is null)
            {
                yield return BestReading(next.Current);
            }
            else
            {
                ranks = ranks is null
                    ? new int[analysis.HeadCount]
                    : [.. ranks.Select((rank, i) => i == raised ? rank + 1 : rank)];
                var reading = analysis.Read(ranks, weight, out double[] dearer);
                yield return reading;
                foreach (
                    int i in Enumerable.Range(raised, ranks.Length - raised).Where(i => !double.IsInfinity(dearer[i]))
                )
                {
                    waiting.Push(reading.Cost + dearer[i], (analysis, ranks, i));
                }
            }

            more = isNewTree ? next.MoveNext() : more;
        }
    }

    private FrameAnalysis Analyse(ParseTree root) => new(root, new(grammar, tables));
}
