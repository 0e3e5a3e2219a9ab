namespace Leftcorner.Compiler.Model;

/// <summary>
/// Tarjan's algorithm for strongly connected components, with its own stack in place of recursion. Nodes are numbered
/// as they are entered. A node's low link is the least number that it is known to reach among the nodes that have no
/// component yet, and a node that is left with its own number as its low link is the root of a component.
/// </summary>
internal sealed class ComponentSearch(int count, Func<int, IEnumerable<int>> successors)
{
    private const int Unvisited = 0;

    /// <summary>The number of a node that has its component. It is too high to lower any link.</summary>
    private const int Assigned = int.MaxValue;

    private readonly int[] numbers = new int[count];
    private readonly int[] lowLinks = new int[count];
    private readonly List<int> unassigned = [];
    private readonly Stack<Visit> path = [];
    private readonly List<int[]> components = [];
    private int entered;

    public List<int[]> Run()
    {
        for (int root = 0; root < numbers.Length; root++)
        {
            if (numbers[root] == Unvisited)
            {
                Search(root);
            }
        }

        return components;
    }

    private void Search(int root)
    {
        Enter(root);
        while (path.Count > 0)
        {
            var visit = path.Peek();
            if (!visit.Successors.MoveNext())
            {
                Leave();
            }
            else if (numbers[visit.Successors.Current] == Unvisited)
            {
                Enter(visit.Successors.Current);
            }
            else
            {
                Lower(visit.Node, numbers[visit.Successors.Current]);
            }
        }
    }

    private void Enter(int node)
    {
        entered++;
        numbers[node] = entered;
        lowLinks[node] = entered;
        path.Push(new(node, unassigned.Count, successors(node).GetEnumerator()));
        unassigned.Add(node);
    }

    private void Leave()
    {
        var visit = path.Pop();
        if (lowLinks[visit.Node] != numbers[visit.Node])
        {
            Lower(path.Peek().Node, lowLinks[visit.Node]);
            return;
        }

        int[] component = new int[unassigned.Count - visit.UnassignedBefore];
        unassigned.CopyTo(visit.UnassignedBefore, component, 0, component.Length);
        unassigned.RemoveRange(visit.UnassignedBefore, component.Length);
        components.Add(component);
        foreach (int member in component)
        {
            numbers[member] = Assigned;
        }
    }

    private void Lower(int node, int link) => lowLinks[node] = Math.Min(lowLinks[node], link);

    /// <summary>A node on the path from the root, with the successors that it has yet to try.</summary>
    private readonly record struct Visit(int Node, int UnassignedBefore, IEnumerator<int> Successors);
}
