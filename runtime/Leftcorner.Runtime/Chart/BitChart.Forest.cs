using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Chart;

// Copying out the part of the chart that lies under the root.
internal sealed unsafe partial class BitChart
{
    /// <summary>A shorter sentence's forest is ordered quicker by a walk over all its ways.</summary>
    private const int LongSentence = 48;

    // For each group: the starts that some analysis uses, and the node of the first of them.
    private Pool<(ulong Origins, int Node)> useful = new(256);
    private Pool<int> usefulGroups = new(64);
    private Pool<int> nodeOfArc = new(32);
    private Pool<Way> ways = new(256);

    public ParseStatistics Statistics()
    {
        long constituents = 0,
            incomplete = 0;
        foreach (ref var group in groups.Span)
        {
            if (group.Symbol >= grammar.StateCount)
            {
                constituents += BitSets.Count(group.Origins);
            }
            else if (grammar.States[group.Symbol].Transitions < grammar.States[group.Symbol + 1].Transitions)
            {
                incomplete += BitSets.Count(group.Origins);
            }
        }

        return new(constituents, constituents + incomplete);
    }

    public PackedForest Extract(Budget budget)
    {
        int wordCount = MarkUseful(budget),
            count = wordCount;
        foreach (int group in usefulGroups.Span)
        {
            useful[group].Node = count;
            count += BitSets.Count(useful[group].Origins);
        }

        budget.Check(count);
        var nodes = new Node[count + 1];
        var words = new Arc[wordCount];
        for (int arc = 0; arc < nodeOfArc.Count; arc++)
        {
            if (nodeOfArc[arc] is var node and not None)
            {
                words[node] = lattice.Arcs[arc];
                nodes[node] = new(NodeKind.Word, node, words[node].From, words[node].To, 0, 0);
            }
        }

        ways.Count = 0;
        foreach (int index in usefulGroups.Span)
        {
            ref var group = ref groups[index];
            var (origins, node) = useful[index];
            int firstWay = ways.Count;
            AddWays(group, origins);
            for (int way = firstWay, unary = firstWay; End >= LongSentence && way < ways.Count; way++)
            {
                if (ways[way].Second == None)
                {
                    (ways[way], ways[unary]) = (ways[unary], ways[way]);
                    unary++;
                }
            }

            var (kind, symbol) =
                group.Symbol < grammar.StateCount
                    ? (NodeKind.Edge, group.Symbol)
                    : (NodeKind.Phrase, group.Symbol - grammar.StateCount);
            for (; origins != 0; origins &= origins - 1)
            {
                nodes[node++] = new(
                    kind,
                    symbol,
                    (group.Block << 6) + BitSets.Lowest(origins),
                    group.Column,
                    firstWay,
                    ways.Count
                );
            }
        }

        nodes[count] = new(
            NodeKind.Root,
            0,
            0,
            End,
            ways.Add(new(1, 0, useful[root].Node, None, None, None)),
            ways.Count
        );
        return new(nodes, ways.ToArray(), words, [], count) { HasUnaryWaysFirst = End >= LongSentence };
    }

    /// <summary>Spreads usefulness down from the root, later columns first, and gives the number of useful arcs.</summary>
    private int MarkUseful(Budget budget)
    {
        useful.Clear(groups.Count);
        nodeOfArc.Reset(lattice.Arcs.Count, None);
        usefulGroups.Count = 0;
        int words = 0,
            sweep = root;
        for (Mark(root, 1); sweep >= 0; sweep--)
        {
            if (groups[sweep].Pending == 0)
            {
                continue;
            }

            for (finished.Add(sweep); finished.Count > 0; )
            {
                ref var group = ref groups[finished.Pop()];
                ulong pending = group.Pending;
                group.Pending = 0;
                for (int next = group.Causes; next != None; next = causes[next].Next)
                {
                    int first = causes[next].First,
                        second = causes[next].Second;
                    ulong origins =
                        pending & (first < 0 ? Way.Origin(lattice.Arcs[Word(first)].From) : groups[first].Origins);
                    if (origins != 0)
                    {
                        budget.Steps += BitSets.Count(origins);
                        Mark(first, origins);
                        Mark(second, second >= 0 ? Way.Origin(groups[first].Column) : 0);
                    }
                }
            }

            budget.Check(0);
        }

        return words;

        void Mark(int child, ulong origins)
        {
            if (child < None && nodeOfArc[Word(child)] == None)
            {
                nodeOfArc[Word(child)] = words++;
            }
            else if (child >= 0 && (origins &= ~useful[child].Origins) != 0)
            {
                if (useful[child].Origins == 0)
                {
                    usefulGroups.Add(child);
                }

                // The sweep has passed a group of the same column that was made later, so it must be taken up again.
                if (child >= sweep && groups[child].Pending == 0)
                {
                    finished.Add(child);
                }

                useful[child].Origins |= origins;
                groups[child].Pending |= origins;
            }
        }
    }

    private void AddWays(in Group group, ulong origins)
    {
        for (int next = group.Causes; next != None; next = causes[next].Next)
        {
            int first = causes[next].First,
                second = causes[next].Second,
                transition = causes[next].Transition;
            if (first < 0)
            {
                ref var arc = ref lattice.Arcs[Word(first)];
                if ((origins & Way.Origin(arc.From)) != 0)
                {
                    ways.Add(new(Way.Origin(arc.From), arc.Cost, nodeOfArc[Word(first)], None, transition, None));
                }

                continue;
            }

            var (shared, node) = useful[first];
            if ((origins & shared) == 0)
            {
                continue;
            }

            if (transition == None)
            {
                for (
                    int state = groups[first].Symbol, final = grammar.States[state].Finals;
                    final < grammar.States[state + 1].Finals;
                    final++
                )
                {
                    ways.Add(new(shared, grammar.Finals[final].Cost, node, None, final, None));
                }
            }
            else if (second < None)
            {
                ways.Add(new(shared, lattice.Arcs[Word(second)].Cost, node, nodeOfArc[Word(second)], transition, None));
            }
            else
            {
                int daughter =
                    second == None
                        ? None
                        : useful[second].Node
                            + BitSets.Count(useful[second].Origins & (Way.Origin(groups[first].Column) - 1));
                ways.Add(new(shared, 0, node, daughter, transition, None));
            }
        }
    }
}
