using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>
/// Rescores a forest from the bottom up: the preferences become the costs of the packed nodes that read a link. Each
/// phrase is judged by its cheapest reading, so phrases are never split. Only the edges of lists are, by their latest
/// link, since the next conjunct is compared with that one. All other nodes and packed nodes stay where they are, and
/// no tree is lost or doubled.
/// </summary>
internal sealed class ConjunctCosts
{
    /// <summary>
    /// The latest links that an edge tells apart. Dearer ones share one more split, and are judged by the cheapest of
    /// them. That keeps the time cubic.
    /// </summary>
    private const int MostSplits = 8;

    private readonly CoordinationTables tables;
    private readonly PackedForest source;
    private readonly Budget budget;
    private readonly ForestBuilder forest;
    private readonly PairJudge judge;
    private readonly CheapestReadings cheapest;
    private readonly Dictionary<int, NodeRange> splitsOf = [];

    // Those of the edge in hand.
    private readonly List<Candidate> candidates = [];

    public ConjunctCosts(CoordinationPass pass, in Input input, PackedForest source, Budget budget)
    {
        tables = pass.Tables;
        this.source = source;
        this.budget = budget;
        judge = new(pass, input, source, budget);
        forest = ForestBuilder.CopyOf(source, budget);
        cheapest = new(forest, new Outliner(pass.Grammar, tables, source));
    }

    public PackedForest Apply()
    {
        var order = source.BottomUp(budget);
        if (order.IsCyclic)
        {
            VisitByLength(order.Nodes);
        }
        else
        {
            VisitAll(order.Nodes);
        }

        return forest.Build(source.Root);
    }

    /// <summary>
    /// A cycle keeps to one span, and conjuncts are shorter than their coordination. So each length is gone over until
    /// nothing gets cheaper, and the conjuncts are settled before their coordination is reached.
    /// </summary>
    private void VisitByLength(int[] nodes)
    {
        var byLength = nodes.GroupBy(node => source.Nodes[node].End - source.Nodes[node].Start);
        foreach (var group in byLength.OrderBy(group => group.Key))
        {
            int[] sameLength = [.. group];
            while (VisitAll(sameLength))
            {
                budget.Spend(sameLength.Length);
            }
        }
    }

    /// <summary>Says whether any node got cheaper.</summary>
    private bool VisitAll(int[] nodes)
    {
        bool changed = false;
        foreach (int index in nodes)
        {
            budget.ThrowIfCancelled();
            var node = forest.Nodes[index];
            bool isCharged = node.FirstPacked >= source.Packed.Length;
            if (node.Kind == NodeKind.Edge && !isCharged && ReadsLink(node))
            {
                Charge(index, node);
            }

            changed |= cheapest.Relax(index);
        }

        return changed;
    }

    private bool ReadsLink(in Node edge)
    {
        foreach (ref readonly var packed in source.PackedOf(edge))
        {
            if (DaughterOf(packed).IsLink)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The part that is played by the daughter which a packed node adds to a shorter edge.</summary>
    private ConjunctRow DaughterOf(in PackedNode packed)
    {
        bool extendsRule = packed.Second != Node.None && packed.Row != Node.None;
        return extendsRule ? tables.RowOf(source.Nodes[packed.Second]) : default;
    }

    /// <summary>
    /// Gives an edge packed nodes of its own: one for each old one and each split of its shorter edge.
    /// </summary>
    private void Charge(int index, in Node edge)
    {
        candidates.Clear();
        ulong origin = edge.Origin;
        foreach (ref readonly var packed in source.PackedOf(edge))
        {
            if (packed.Derives(origin, out int shorter))
            {
                AddCandidates(packed with { Origins = origin, First = shorter });
            }
        }

        int firstPacked = forest.Packed.Count;
        if (candidates.Exists(candidate => candidate.MiddleLink != Node.None))
        {
            Split(index, edge);
        }
        else
        {
            foreach (var candidate in candidates)
            {
                forest.AddPacked(candidate.Packed);
            }
        }

        // The edge itself has the packed nodes of all its splits.
        forest.Nodes[index] = edge with { FirstPacked = firstPacked, PackedEnd = forest.Packed.Count };
        budget.Check(forest.Size + judge.Size);
    }

    private void AddCandidates(in PackedNode packed)
    {
        var daughter = DaughterOf(packed);
        if (!daughter.IsLink)
        {
            AddCandidate(packed, Node.None);
            return;
        }

        if (!splitsOf.TryGetValue(packed.First, out var splits))
        {
            splits = new(packed.First, packed.First + 1);
        }

        int middleLink = daughter.Role == ConjunctRole.Middle ? packed.Second : Node.None;
        for (int shorter = splits.First; shorter < splits.End; shorter++)
        {
            double cost = packed.Cost + CostOfJoining(shorter, packed.Second);
            AddCandidate(packed with { First = shorter, Cost = cost }, middleLink);
        }
    }

    private void AddCandidate(in PackedNode packed, int middleLink)
    {
        double inside = packed.Cost + cheapest[packed.First].Cost + cheapest[packed.Second].Cost;
        candidates.Add(new(packed, middleLink, inside));
    }

    private double CostOfJoining(int edge, int link)
    {
        // An edge that has read no link stands for its head, which is the first conjunct.
        int latestLink = cheapest[edge].LatestLink;
        bool leftIsFirst = latestLink == Node.None;
        int left = leftIsFirst ? edge : latestLink;
        return judge.Cost(cheapest[left].Outline, cheapest[link].Outline, source.Nodes[link], leftIsFirst);
    }

    private void Split(int index, in Node edge)
    {
        // Candidates that end in the first conjunct come first, so that they never share a split with the others.
        var groups = candidates
            .GroupBy(candidate => candidate.MiddleLink)
            .OrderBy(group => group.Key != Node.None)
            .ThenBy(group => group.Min(candidate => candidate.InsideCost))
            .ToList();

        int firstSplit = forest.Nodes.Count;
        for (int i = 0; i < Math.Min(groups.Count, MostSplits); i++)
        {
            AddSplit(edge, groups[i].Key, groups[i]);
        }

        if (groups.Count > MostSplits)
        {
            var dearer = groups.Skip(MostSplits).SelectMany(group => group);
            AddSplit(edge, groups[MostSplits].Key, dearer);
        }

        splitsOf[index] = new(firstSplit, forest.Nodes.Count);
    }

    private void AddSplit(in Node edge, int latestLink, IEnumerable<Candidate> members)
    {
        int firstPacked = forest.Packed.Count;
        foreach (var candidate in members)
        {
            forest.AddPacked(candidate.Packed);
        }

        int split = forest.AddNode(edge, firstPacked);
        cheapest.AddSplit(split, latestLink);
    }

    private readonly record struct NodeRange(int First, int End);

    /// <summary>A new packed node, the middle link that it reads if any, and the cost of its cheapest tree.</summary>
    private readonly record struct Candidate(PackedNode Packed, int MiddleLink, double InsideCost);
}
