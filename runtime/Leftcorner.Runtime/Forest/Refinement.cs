using Leftcorner.Shared;

namespace Leftcorner.Forest;

/// <summary>
/// Adds costs that depend on more than one rule. Each node is split by a state that its children decide, such as its head word,
/// and each way pays for the states that it joins. The result is a forest like any other, without cycles.
/// </summary>
/// <param name="beam">How many states a node keeps, cheapest first.</param>
internal abstract class Refinement<TState>(int beam)
    where TState : IEquatable<TState>
{
    private readonly List<(TState State, double Cost)> options = [];

    public PackedForest Apply(PackedForest forest, CancellationToken cancellation)
    {
        var nodes = new Pool<Node>(forest.Nodes.Length);
        var ways = new Pool<Way>(forest.Ways.Length);
        var refined = new Pool<(TState State, double Inside)>(forest.Nodes.Length);

        // The refined nodes of each node, one place up. A missing child has the single refined node None.
        var ranges = new (int First, int End)[forest.Nodes.Length + 1];
        ranges[0] = (Way.None, 0);
        var indexOf = new Dictionary<TState, int>();
        List<Split> splits = [];

        // A way back into a cycle finds no states yet. A node that has only such ways gets another turn.
        for (bool again = true; again;)
        {
            again = false;
            foreach (int index in forest.BottomUp.Where(index => ranges[index + 1].First == ranges[index + 1].End))
            {
                cancellation.ThrowIfCancellationRequested();
                var node = forest.Nodes[index];
                indexOf.Clear();
                splits.Clear();
                if (node.FirstWay == node.WayEnd)
                {
                    splits.Add(new(Leaf(forest, node)) { Inside = 0 });
                }

                foreach (var way in forest.WaysOf(node))
                {
                    if (way.Builds(Way.Origin(node.Start), out int first))
                    {
                        Join(node, way, ranges[first + 1], ranges[way.Second + 1]);
                    }
                }

                int start = nodes.Count;
                foreach (var split in splits.Count > beam ? splits.OrderBy(split => split.Inside + Outlook(node, split.State)).Take(beam) : splits)
                {
                    int firstWay = ways.Count;
                    split.Ways.ForEach(way => ways.Add(way));
                    nodes.Add(node with { FirstWay = firstWay, WayEnd = ways.Count });
                    refined.Add((split.State, split.Inside));
                }

                ranges[index + 1] = (start, nodes.Count);
                again |= forest.IsCyclic && splits.Count > 0;
            }
        }

        return new(nodes.Span.ToArray(), ways.Span.ToArray(), forest.Words, forest.Solutions, ranges[forest.Root + 1].First);

        void Join(in Node node, in Way way, (int First, int End) firsts, (int First, int End) seconds)
        {
            for (int first = firsts.First; first < firsts.End; first++)
            {
                for (int second = seconds.First; second < seconds.End; second++)
                {
                    var (left, right) = (first < 0 ? default : refined[first], second < 0 ? default : refined[second]);
                    options.Clear();
                    Combine(forest, node, way, left.State, right.State, options);
                    foreach (var (reached, cost) in options)
                    {
                        // A forest has one root.
                        var state = node.Kind is NodeKind.Root or NodeKind.Fragments && splits.Count > 0 ? splits[0].State : reached;
                        if (!indexOf.TryGetValue(state, out int known))
                        {
                            indexOf[state] = known = splits.Count;
                            splits.Add(new(state));
                        }

                        splits[known].Inside = Math.Min(splits[known].Inside, left.Inside + right.Inside + way.Cost + cost);
                        splits[known].Ways.Add(way with { Origins = Way.Origin(node.Start), Cost = way.Cost + cost, First = first, Second = second });
                    }
                }
            }
        }
    }

    /// <summary>The state of a word or condition.</summary>
    protected abstract TState Leaf(PackedForest forest, in Node node);

    /// <summary>Lists the states that a way gives a node, each with its cost. It lists at least one. A missing child has the default state.</summary>
    protected abstract void Combine(PackedForest forest, in Node node, in Way way, TState? first, TState? second, List<(TState State, double Cost)> results);

    /// <summary>What a state is likely to cost further up. It only decides which states the beam keeps.</summary>
    protected virtual double Outlook(in Node node, TState state) => 0;

    private sealed class Split(TState state)
    {
        public TState State => state;

        public double Inside { get; set; } = double.PositiveInfinity;

        public List<Way> Ways { get; } = [];
    }
}
