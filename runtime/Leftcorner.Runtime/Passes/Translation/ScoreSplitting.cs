using System.Diagnostics;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Translating;

/// <summary>
/// Puts the score G of Shibata, Hitaka and Tomiura (2003) on a forest as costs, by top-down state splitting. A word
/// scores the size of the highest rule that chooses its translation. So each node is split by what has been chosen
/// above it, and the score is taken off the cost where the word is read. Each tree of the source is exactly one tree
/// of the result.
/// </summary>
/// <remarks>
/// Under <c>VP --> ^VT@take, NP@bath => NP@furo "ni" VT@hairu</c>, the node of "bath" is one whose head word scores 2.
/// Under the general rule for a VP it is another, where the word scores 1 by its lexical rule. Scores are counted in
/// half points, since a rule that tests a class scores half a point less.
/// </remarks>
internal sealed unsafe class ScoreSplitting(GrammarTables grammar, PackedForest source, SourceMap map, Budget budget)
{
    /// <summary>A lattice's costs may add up to infinity. Up to this, the score of any tree stays finite.</summary>
    private const double MostHalfPointCost = 1e290;

    private readonly DaughterCounts daughterCounts = new(source, budget);
    private readonly double halfPointCost = CostAboveAnyTree(source, budget);
    private readonly ForestBuilder result = new(source, budget, nodeCapacity: 64, packedCapacity: 64);
    private readonly Dictionary<ScoredNode, int> numberOf = [];

    public PackedForest Split()
    {
        Debug.Assert(map.Nodes.Count == 0, "A map serves one forest.");
        int root = NumberOf(new(source.Root));

        // The map is also the queue: a node is numbered when it is first met, and built in its turn.
        while (result.Nodes.Count < map.Nodes.Count)
        {
            AddNode(map.Nodes[result.Nodes.Count]);
        }

        return result.Build(root);
    }

    /// <summary>What half a point is worth, so that costs only break ties. A power of two multiplies exactly.</summary>
    private static double CostAboveAnyTree(PackedForest forest, Budget budget)
    {
        budget.Spend(forest.Packed.Length);
        double total = 0;
        foreach (ref var packed in forest.Packed.AsSpan())
        {
            total += Math.Abs(packed.Cost) * BitSets.Count(packed.Origins);
        }

        // Costs may be negative, so two trees differ by up to twice the total.
        double cost = 1;
        while (cost <= 2 * total && cost < MostHalfPointCost)
        {
            cost *= 2;
        }

        return cost;
    }

    private void AddNode(ScoredNode scored)
    {
        ref var node = ref source.Nodes[scored.Node];
        budget.Spend(node.PackedEnd - node.FirstPacked);
        int firstPacked = result.Packed.Count;
        for (int index = node.FirstPacked; index < node.PackedEnd; index++)
        {
            ref var packed = ref source.Packed[index];
            if (!packed.Derives(node.Origin, out int first))
            {
                continue;
            }

            var original = new Original(index, node.Origin, first, packed.Second, packed.Row);
            if (scored.IsLeftOut || packed.Row == Node.None)
            {
                AddWithoutRule(scored, original, node.Kind);
            }
            else if (node.Kind == NodeKind.Edge)
            {
                AddTransition(scored, original);
            }
            else
            {
                AddFinal(scored, original);
            }
        }

        result.AddNode(node, firstPacked);
    }

    /// <summary>
    /// Where no rule chooses anything: in what is left out, at the root, in fragments and at a guess.
    /// </summary>
    private void AddWithoutRule(in ScoredNode mother, in Original original, NodeKind kind)
    {
        // A guessed word is the head word of its phrase.
        var above = kind == NodeKind.Phrase ? mother.Above : default;
        var first = mother with { Node = original.First, Above = above };
        AddPacked(original, first, new(original.Second, IsLeftOut: mother.IsLeftOut));
    }

    /// <summary>
    /// Derives a phrase from its finished edge, once for each number of daughters that this can have.
    /// </summary>
    private void AddFinal(in ScoredNode phrase, in Original original)
    {
        Debug.Assert(original.Row >= 0, "A phrase's row is a final.");

        // All rules without a target score alike, so their edges need not be told apart.
        int action = Math.Max(TableFormat.None, grammar.Finals[original.Row].Action);
        for (ulong counts = daughterCounts.Of(original.First); counts != 0; counts &= counts - 1)
        {
            int size = BitSets.Lowest(counts);
            var edge = new ScoredNode(original.First, phrase.Above, IsLeftOut: false, action, size, Daughters: size);
            AddPacked(original, edge, ScoredNode.None);
        }
    }

    /// <summary>Lets an edge read its last daughter or condition, if the right number can come before that.</summary>
    private void AddTransition(in ScoredNode edge, in Original original)
    {
        ref readonly var label = ref grammar.LabelOf(original.Row);
        int symbol = grammar.Transitions[original.Row].Symbol;
        bool isCondition = symbol == TableFormat.Condition;
        var child = isCondition ? ScoredNode.None : DaughterOf(edge, symbol, label);
        int fewestBefore = isCondition ? edge.Daughters : edge.Daughters - 1;

        bool beginsRule = original.Second == Node.None;
        if (beginsRule)
        {
            if (fewestBefore == 0)
            {
                AddPacked(original, child with { Node = original.First }, ScoredNode.None);
            }

            return;
        }

        // The highest count stands for all above it, so it may be the count before this daughter too.
        int mostBefore = edge.Daughters == DaughterCounts.Most ? DaughterCounts.Most : fewestBefore;
        bool takesFunctionWord = (label.Marks & DaughterMarks.Function) != 0;
        var above = takesFunctionWord ? edge.Above.WithoutFunction() : edge.Above;
        for (int before = Math.Max(fewestBefore, 0); before <= mostBefore; before++)
        {
            if (daughterCounts.Allows(original.First, before))
            {
                var shorter = edge with { Node = original.First, Above = above, Daughters = before };
                AddPacked(original, shorter, child with { Node = original.Second });
            }
        }
    }

    /// <summary>What is chosen for a daughter of an edge. The caller fills in its node.</summary>
    private ScoredNode DaughterOf(in ScoredNode edge, int symbol, in LabelRow label)
    {
        var target = new Target(grammar, edge.Action);
        int piece = target.PieceOf(symbol, label);
        bool isNamed = piece != TableFormat.None;
        if (!isNamed && target.Exists && !target.IsLexical)
        {
            return new(Node.None, IsLeftOut: true);
        }

        // A word that nothing above has translated scores by the rule that holds it.
        bool isWord = symbol >= grammar.CategoryCount;
        bool choosesHead = isWord || (isNamed && Target.IsGiven(target.Pieces[piece].Word));
        bool choosesFunction = isNamed && Target.IsGiven(target.Pieces[piece].FunctionWord);
        int halfPoints = (2 * edge.RuleSize) - (target.TestsClass ? 1 : 0);
        int head = choosesHead ? halfPoints : 0;
        int function = choosesFunction ? halfPoints : 0;

        // Daughters are met from the last to the first, and a later one marked ~ has already taken its choice away.
        return new(Node.None, edge.Above.ForDaughter(label.Marks, functionFollows: false, head, function));
    }

    private void AddPacked(in Original original, in ScoredNode first, in ScoredNode second)
    {
        var packed = source.Packed[original.Index];
        packed.Origins = original.Origin;
        packed.Cost -= halfPointCost * (HalfPointsOf(first) + HalfPointsOf(second));
        packed.First = NumberOf(first);
        packed.Second = NumberOf(second);
        result.AddPacked(packed);
        map.Packed.Add(original.Index);
    }

    private int HalfPointsOf(in ScoredNode child)
    {
        bool isWord = child.Node != Node.None && source.Nodes[child.Node].Kind == NodeKind.Word;
        return isWord ? child.Above.Head : 0;
    }

    private int NumberOf(in ScoredNode scored)
    {
        if (scored.Node == Node.None)
        {
            return Node.None;
        }

        if (!numberOf.TryGetValue(scored, out int number))
        {
            number = map.Nodes.Add(scored);
            numberOf[scored] = number;
        }

        return number;
    }

    /// <summary>A packed node of the source, as it is for one of the nodes that share it.</summary>
    private readonly record struct Original(int Index, ulong Origin, int First, int Second, int Row);
}
