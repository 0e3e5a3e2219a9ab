namespace Leftcorner.Compiler.Model;

/// <summary>Algorithms on directed graphs, each given by a function to a node's successors. None recurses.</summary>
public static class Graph
{
    /// <summary>The strongly connected components of numbered nodes, each after all that it leads to.</summary>
    public static List<int[]> Components(int count, Func<int, IEnumerable<int>> successors) =>
        new ComponentSearch(count, successors).Run();

    /// <summary>A shortest path of at least one step, with both ends, or null. The search is breadth first.</summary>
    public static List<T>? Path<T>(T from, T to, Func<T, IEnumerable<T>> successors)
        where T : notnull
    {
        Dictionary<T, T> predecessors = [];
        var pending = new Queue<T>([from]);
        while (pending.Count > 0 && !predecessors.ContainsKey(to))
        {
            var node = pending.Dequeue();
            foreach (var next in successors(node))
            {
                if (!predecessors.ContainsKey(next))
                {
                    predecessors.Add(next, node);
                    pending.Enqueue(next);
                }
            }
        }

        return predecessors.ContainsKey(to) ? TraceBack(from, to, predecessors) : null;
    }

    /// <summary>The roots and all that they lead to.</summary>
    public static HashSet<T> Reach<T>(IEnumerable<T> roots, Func<T, IEnumerable<T>> successors)
    {
        HashSet<T> reached = [.. roots];
        var pending = new Queue<T>(reached);
        while (pending.Count > 0)
        {
            foreach (var next in successors(pending.Dequeue()))
            {
                if (reached.Add(next))
                {
                    pending.Enqueue(next);
                }
            }
        }

        return reached;
    }

    private static List<T> TraceBack<T>(T from, T to, Dictionary<T, T> predecessors)
        where T : notnull
    {
        List<T> path = [to];
        var node = to;
        do
        {
            node = predecessors[node];
            path.Add(node);
        } while (!node.Equals(from));

        path.Reverse();
        return path;
    }
}
