using Leftcorner.Collections;
using Leftcorner.Frames;

namespace Leftcorner;

/// <summary>One meaning of a sentence: a tree, and a filled frame for each word that has any. It is immutable.</summary>
public sealed class FrameReading
{
    internal FrameReading(ParseTree tree, IReadOnlyList<FrameInstance> frames, double cost, int misfits) =>
        (Tree, Frames, Cost, Misfits) = (tree, frames, cost, misfits);

    /// <summary>The analysis.</summary>
    public ParseTree Tree { get; }

    /// <summary>The frames, each before those of the words that depend on it.</summary>
    public IReadOnlyList<FrameInstance> Frames { get; }

    /// <summary>The tree's cost, and what these frames cost beyond its cheapest.</summary>
    public double Cost { get; }

    /// <summary>How many required slots are empty, fillers fail their conditions, subjects, objects or complements have no slot, and roles of a frame are filled twice.</summary>
    public int Misfits { get; }

    /// <summary>The frames on one line.</summary>
    public override string ToString() => string.Join(" ", Frames);

    internal static FrameReading Best(ParseTree tree) =>
        FrameAnalysis.Of(tree) is { } analysis
            ? analysis.Read(new int[analysis.HeadCount], 1, out _)
            : new(tree, [], tree.Cost, 0);

    /// <summary>Merges the readings of trees that come cheapest first. Ranks are raised from left to right, so that each set of them is reached once.</summary>
    internal static IEnumerable<FrameReading> All(IEnumerable<ParseTree> trees, double weight)
    {
        var waiting = new Heap<(FrameAnalysis Analysis, int[] Ranks, int Raised)>();
        using var next = trees.GetEnumerator();
        for (bool more = next.MoveNext(); more || waiting.Count > 0; )
        {
            bool isNewTree = more && (waiting.Count == 0 || next.Current.Cost <= waiting.Lowest);
            var (analysis, ranks, raised) = isNewTree
                ? (FrameAnalysis.Of(next.Current), null, 0)
                : ((FrameAnalysis?, int[]?, int))waiting.Pop();
            if (analysis is null)
            {
                yield return Best(next.Current);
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
}
