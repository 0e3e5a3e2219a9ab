namespace Leftcorner.Forest;

/// <summary>Keeps cycles out of the trees of a cyclic forest. A cycle never leaves its span, so only nodes of one span are looked at.</summary>
internal static class Cycles
{
    /// <summary>Whether both children can be built without any constituent above them, and without going round a repetition for nothing.</summary>
    public static bool Escapes(PackedForest forest, OpenNode parent, (int First, int Second) children)
    {
        var span = forest.Nodes[parent.Node];
        bool Within(int node) =>
            node != Way.None && forest.Nodes[node].Start == span.Start && forest.Nodes[node].End == span.End;

        HashSet<int> above = [];
        bool sameRule = true;
        for (var ancestor = parent; ancestor is not null && Within(ancestor.Node); ancestor = ancestor.Parent)
        {
            sameRule &= forest.Nodes[ancestor.Node].Kind == NodeKind.Edge;
            if (sameRule && ancestor.Node == children.First)
            {
                return false;
            }

            if (forest.Nodes[ancestor.Node].Kind == NodeKind.Phrase)
            {
                above.Add(ancestor.Node);
            }
        }

        HashSet<int> seen = [.. above];
        List<int> below = [.. new[] { children.First, children.Second }.Where(node => Within(node) && seen.Add(node))];
        for (int i = 0; i < below.Count; i++)
        {
            below.AddRange(
                WaysOf(forest, below[i]).SelectMany(way => way).Where(node => Within(node) && seen.Add(node))
            );
        }

        HashSet<int> buildable = [];
        bool Ready(int node) => !Within(node) || buildable.Contains(node);
        below.Reverse();
        while (
            below.RemoveAll(node =>
                WaysOf(forest, node) is var ways
                && (ways.Count == 0 || ways.Any(way => way.All(Ready)))
                && buildable.Add(node)
            ) > 0
        ) { }

        return Ready(children.First) && Ready(children.Second);
    }

    private static List<int[]> WaysOf(PackedForest forest, int index)
    {
        List<int[]> ways = [];
        foreach (var way in forest.WaysOf(forest.Nodes[index]))
        {
            if (way.Builds(Way.Origin(forest.Nodes[index].Start), out int first))
            {
                ways.Add([first, way.Second]);
            }
        }

        return ways;
    }
}
