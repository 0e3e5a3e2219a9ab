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
    /// <summary>Up to this many states of one node are told apart without hashing.</summary>
    private const int Few = 8;

    private readonly List<(TState State, double Cost)> options = [];
    private readonly Dictionary<TState, int> indexOf = [];

    // The states of the node in hand, and their ways as linked lists.
    private Pool<Split> splits = new(Few);
    private Pool<(Way Way, int Next)> found = new(Few);

    private Pool<Node> nodes;
    private Pool<Way> ways;
    private Pool<(TState State, double Inside)> refined;

    /// <summary>Whether the ways of the states past the beam go to the dearest one in it. Their trees then stay, at costs that are not exact.</summary>
    protected virtual bool KeepsEveryTree => false;

    public PackedForest Apply(PackedForest forest, CancellationToken cancellation)
    {
        (nodes, ways, refined) = (new(forest.Nodes.Length), new(forest.Ways.Length), new(forest.Nodes.Length));

        // The refined nodes of each node, one place up. A missing child has the single refined node None.
        var ranges = new (int First, int End)[forest.Nodes.Length + 1];
        ranges[0] = (Way.None, 0);

        // A way back into a cycle finds no states yet. A node that has only such ways gets another turn.
        for (bool again = true; again; )
        {
            again = false;
            foreach (int index in forest.BottomUp)
            {
                if (ranges[index + 1].First < ranges[index + 1].End)
                {
                    continue;
                }

                cancellation.ThrowIfCancellationRequested();
                var node = forest.Nodes[index];
                indexOf.Clear();
                splits.Count = found.Count = 0;
                if (node.FirstWay == node.WayEnd)
                {
                    splits.Add(new(Leaf(forest, node), 0, Way.None, Way.None));
                }

                foreach (ref readonly var way in forest.WaysOf(node))
                {
                    if (way.Builds(Way.Origin(node.Start), out int first))
                    {
                        Join(forest, node, way, ranges[first + 1], ranges[way.Second + 1]);
                    }
                }

                int start = nodes.Count;
                Keep(node);
                ranges[index + 1] = (start, nodes.Count);
                again |= splits.Count > 0 && forest.IsCyclic;
            }
        }

        return new(
            nodes.Span.ToArray(),
            ways.Span.ToArray(),
            forest.Words,
            forest.Solutions,
            ranges[forest.Root + 1].First
        );
    }

    /// <summary>The state of a word or condition.</summary>
    protected abstract TState Leaf(PackedForest forest, in Node node);

    /// <summary>Lists the states that a way gives a node, each with its cost. It lists at least one. A missing child has the default state.</summary>
    protected abstract void Combine(
        PackedForest forest,
        in Node node,
        in Way way,
        TState? first,
        TState? second,
        List<(TState State, double Cost)> results
    );

    /// <summary>What a state is likely to cost further up. It only decides which states the beam keeps.</summary>
    protected virtual double Outlook(in Node node, TState state) => 0;

    private void Join(
        PackedForest forest,
        in Node node,
        in Way way,
        (int First, int End) firsts,
        (int First, int End) seconds
    )
    {
        for (int first = firsts.First; first < firsts.End; first++)
        {
            for (int second = seconds.First; second < seconds.End; second++)
            {
                var (left, right) = (first < 0 ? default : refined[first], second < 0 ? default : refined[second]);
                options.Clear();
                Combine(forest, node, way, left.State, right.State, options);
                foreach (var (state, cost) in options)
                {
                    // A forest has one root.
                    int index =
                        node.Kind is NodeKind.Root or NodeKind.Fragments && splits.Count > 0 ? 0 : SplitOf(state);
                    int added = found.Add(
                        (
                            way with
                            {
                                Origins = Way.Origin(node.Start),
                                Cost = way.Cost + cost,
                                First = first,
                                Second = second,
                            },
                            Way.None
                        )
                    );
                    ref var split = ref splits[index];
                    (split.Last == Way.None ? ref split.First : ref found[split.Last].Next) = added;
                    (split.Last, split.Inside) = (
                        added,
                        Math.Min(split.Inside, left.Inside + right.Inside + way.Cost + cost)
                    );
                }
            }
        }
    }

    private int SplitOf(TState state)
    {
        if (splits.Count > Few && indexOf.TryGetValue(state, out int known))
        {
            return known;
        }

        for (int i = 0; splits.Count <= Few && i < splits.Count; i++)
        {
            if (splits[i].State.Equals(state))
            {
                return i;
            }
        }

        int added = splits.Add(new(state, double.PositiveInfinity, Way.None, Way.None));
        for (int i = indexOf.Count; splits.Count > Few && i < splits.Count; i++)
        {
            indexOf[splits[i].State] = i;
        }

        return added;
    }

    /// <summary>Makes a node of each state in the beam.</summary>
    private void Keep(in Node node)
    {
        var order = splits.Count > beam ? new (double Rank, int Split)[splits.Count] : null;
        if (order is not null)
        {
            for (int i = 0; i < order.Length; i++)
            {
                order[i] = (splits[i].Inside + Outlook(node, splits[i].State), i);
            }

            Array.Sort(order);
        }

        for (int i = 0; i < Math.Min(beam, splits.Count); i++)
        {
            int firstWay = ways.Count;
            var split = splits[order?[i].Split ?? i];
            AddWays(split, 0);

            // A merged state pays at once what it would have paid later, so that it never overtakes the one that it joins.
            for (int merged = beam; i == beam - 1 && KeepsEveryTree && merged < splits.Count; merged++)
            {
                var other = splits[order![merged].Split];
                AddWays(other, Math.Max(0, order[merged].Rank - other.Inside - (order[i].Rank - split.Inside)));
            }

            nodes.Add(node with { FirstWay = firstWay, WayEnd = ways.Count });
            refined.Add((split.State, split.Inside));
        }
    }

    private void AddWays(in Split split, double extra)
    {
        for (int next = split.First; next != Way.None; next = found[next].Next)
        {
            ways.Add(found[next].Way with { Cost = found[next].Way.Cost + extra });
        }
    }

    private struct Split(TState state, double inside, int first, int last)
    {
        public TState State = state;
        public double Inside = inside;
        public int First = first,
            Last = last;
    }
}
