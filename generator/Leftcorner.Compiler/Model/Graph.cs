namespace Leftcorner.Compiler.Model;

/// <summary>Algorithms on graphs of numbered nodes. None recurses.</summary>
public static class Graph
{
    /// <summary>Tarjan's strongly connected components, each after all that it leads to.</summary>
    public static List<int[]> Components(int count, Func<int, IEnumerable<int>> successors)
    {
        List<int[]> components = [];
        int[] number = new int[count],
            low = new int[count];
        List<int> open = [];
        var path = new Stack<(int Node, int Depth, IEnumerator<int> Next)>();
        for (int root = 0, visited = 0; root < count; root++)
        {
            for (int entering = number[root] == 0 ? root : -1; entering >= 0 || path.Count > 0; )
            {
                if (entering >= 0)
                {
                    number[entering] = low[entering] = ++visited;
                    path.Push((entering, open.Count, successors(entering).GetEnumerator()));
                    open.Add(entering);
                }

                var (node, depth, next) = path.Peek();
                if (next.MoveNext())
                {
                    entering = number[next.Current] == 0 ? next.Current : -1;
                    low[node] = entering < 0 ? Math.Min(low[node], number[next.Current]) : low[node];
                    continue;
                }

                entering = -1;
                path.Pop();
                if (low[node] == number[node])
                {
                    components.Add([.. open.GetRange(depth, open.Count - depth)]);
                    open.RemoveRange(depth, open.Count - depth);
                    Array.ForEach(components[components.Count - 1], member => number[member] = int.MaxValue);
                }
                else
                {
                    low[path.Peek().Node] = Math.Min(low[path.Peek().Node], low[node]);
                }
            }
        }

        return components;
    }

    /// <summary>A shortest path of at least one step, with both ends, or null.</summary>
    public static List<T>? Path<T>(T from, T to, Func<T, IEnumerable<T>> successors)
        where T : notnull
    {
        Dictionary<T, T> before = [];
        for (var pending = new Queue<T>([from]); pending.Count > 0 && !before.ContainsKey(to); )
        {
            var node = pending.Dequeue();
            foreach (var next in successors(node).Where(next => !before.ContainsKey(next)))
            {
                before[next] = node;
                pending.Enqueue(next);
            }
        }

        if (!before.ContainsKey(to))
        {
            return null;
        }

        List<T> path = [to];
        do
        {
            path.Add(before[path[path.Count - 1]]);
        } while (!path[path.Count - 1].Equals(from));

        path.Reverse();
        return path;
    }

    /// <summary>The roots and all that they lead to.</summary>
    public static HashSet<T> Reach<T>(IEnumerable<T> roots, Func<T, IEnumerable<T>> successors)
    {
        HashSet<T> reached = [.. roots];
        for (var pending = new Queue<T>(reached); pending.Count > 0; )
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
}
