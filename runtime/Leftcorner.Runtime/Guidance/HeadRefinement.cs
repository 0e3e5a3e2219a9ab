using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Guidance;

/// <summary>Puts a guide's costs on an exhaustive forest, keeping the few best heads of each node.</summary>
internal sealed unsafe class HeadRefinement(GrammarTables grammar, ArcCosts arcs)
    : Refinement<(int Head, int Waiting)>(beam: 3)
{
    // Dependents that have come before their head, as linked lists. List 0 is empty.
    private readonly List<(int Word, int Tail)> lists = [default];
    private readonly Dictionary<(int Word, int Tail), int> listIndex = [];

    protected override (int Head, int Waiting) Leaf(PackedForest forest, in Node node) =>
        (node.Kind == NodeKind.Word ? arcs.WordEndingAt(node.End) : 0, 0);

    protected override void Combine(
        PackedForest forest,
        in Node node,
        in Way way,
        (int Head, int Waiting) first,
        (int Head, int Waiting) second,
        List<((int Head, int Waiting) State, double Cost)> results
    )
    {
        if (node.Kind != NodeKind.Edge || way.Label == Way.None)
        {
            // Under an empty head, the first dependent stands in.
            int head = first.Head;
            for (int list = first.Waiting; list != 0; list = lists[list].Tail)
            {
                head = lists[list].Word;
            }

            results.Add(((head, 0), Attach(first.Waiting, head) + (node.Kind == NodeKind.Root ? arcs[head, 0] : 0)));
            return;
        }

        var (edge, word) = way.Second == Way.None ? (default, first.Head) : (first, second.Head);
        bool isHead = (grammar.Labels[grammar.Transitions[way.Label].Label].Marks & DaughterMarks.Head) != 0;
        results.Add(
            word == 0 ? (edge, 0)
            : isHead ? ((word, 0), Attach(edge.Waiting, word))
            : edge.Head != 0 ? (edge, arcs[word, edge.Head])
            : ((0, Prepend(word, edge.Waiting)), 0)
        );
    }

    protected override double Outlook(in Node node, (int Head, int Waiting) state)
    {
        double outlook = arcs.Estimate(node.Start, node.End, state.Head, Prospects.All, sum: true);
        for (int list = state.Waiting; list != 0; list = lists[list].Tail)
        {
            int rank = 0;
            outlook += arcs[lists[list].Word, arcs.NextHead(lists[list].Word, node.End, ref rank)];
        }

        return outlook;
    }

    private double Attach(int list, int head)
    {
        double cost = 0;
        for (; list != 0; list = lists[list].Tail)
        {
            cost += arcs[lists[list].Word, head];
        }

        return cost;
    }

    private int Prepend(int word, int rest)
    {
        if (!listIndex.TryGetValue((word, rest), out int list))
        {
            listIndex[(word, rest)] = list = lists.Count;
            lists.Add((word, rest));
        }

        return list;
    }
}
