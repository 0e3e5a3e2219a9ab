using Leftcorner.Shared;

namespace Leftcorner.Forest;

/// <summary>
/// The states of the node that a <see cref="StateSplitting{TState}"/> has in hand, with their derivations.
/// </summary>
internal sealed class NodeSplits<TState>
    where TState : IEquatable<TState>
{
    /// <summary>Up to this many states are told apart without hashing.</summary>
    private const int Few = 8;

    private readonly Dictionary<TState, int> indexOf = [];
    private Pool<Split> splits = new(Few);

    // The derivations of each split are a linked list, in the order in which they were added.
    private Pool<(PackedNode Packed, int Next)> derivations = new(Few);

    public int Count => splits.Count;

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public long Size => splits.Count + (derivations.Count / 2);

    public TState StateOf(int split) => splits[split].State;

    /// <summary>The cost of a split's cheapest tree.</summary>
    public double InsideOf(int split) => splits[split].Inside;

    public void Clear()
    {
        indexOf.Clear();
        splits.Count = 0;
        derivations.Count = 0;
    }

    public void AddLeaf(TState state) => splits.Add(new(state) { Inside = 0 });

    public int FindOrAdd(TState state)
    {
        int known = Find(state);
        if (known != Node.None)
        {
            return known;
        }

        int added = splits.Add(new(state));
        if (splits.Count > Few)
        {
            for (int i = indexOf.Count; i < splits.Count; i++)
            {
                indexOf[splits[i].State] = i;
            }
        }

        return added;
    }

    public void AddDerivation(int index, in PackedNode packed, double inside)
    {
        int added = derivations.Add((packed, Node.None));
        ref var split = ref splits[index];
        if (split.Last == Node.None)
        {
            split.First = added;
        }
        else
        {
            derivations[split.Last].Next = added;
        }

        split.Last = added;
        split.Inside = Math.Min(split.Inside, inside);
    }

    public void CopyDerivations(int split, double extraCost, ForestBuilder forest)
    {
        for (int next = splits[split].First; next != Node.None; next = derivations[next].Next)
        {
            var packed = derivations[next].Packed;
            packed.Cost += extraCost;
            forest.AddPacked(packed);
        }
    }

    private int Find(TState state)
    {
        if (splits.Count > Few)
        {
            return indexOf.TryGetValue(state, out int known) ? known : Node.None;
        }

        for (int i = 0; i < splits.Count; i++)
        {
            if (splits[i].State.Equals(state))
            {
                return i;
            }
        }

        return Node.None;
    }

    private struct Split(TState state)
    {
        public TState State = state;
        public double Inside = double.PositiveInfinity;
        public int First = Node.None;
        public int Last = Node.None;
    }
}
