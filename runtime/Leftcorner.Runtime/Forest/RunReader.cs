using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Text;
using static Leftcorner.Forest.Node;

namespace Leftcorner.Forest;

/// <summary>
/// Makes a forest of the one tree that a <see cref="DeterministicRun"/> has found. Each move gives a node for what was
/// found, and then one for the edge that took it. So the edge that a phrase finishes is the node just before it.
/// </summary>
internal sealed unsafe class RunReader(DeterministicRun run)
{
    private Pool<Node> nodes = new(64);
    private Pool<PackedNode> packed = new(64);
    private Pool<Arc> words = new(16);
    private Pool<Solution> solutions = new(4);

    // For each move, the node of its edge.
    private Pool<int> edges = new(32);

    public PackedForest Read()
    {
        nodes.Count = 0;
        packed.Count = 0;
        edges.Count = 0;

        var moves = run.Analysis.Moves.Span;
        foreach (ref var move in moves.Slice(0, moves.Length - 1))
        {
            edges.Add(move.Kind == MoveKind.Seed ? AddSeed(move) : AddEdge(move, AddFound(move)));
        }

        int sentence = AddFound(moves[^1]);
        int root = AddNode(new(NodeKind.Root, run.Start, 0, run.Lattice.Length), sentence, None, None, cost: 0);
        var forest = new PackedForest(nodes.ToArray(), packed.ToArray(), words.ToArray(), solutions.ToArray(), root)
        {
            Grammar = run.Grammar,
            IsKnownUnambiguous = true,
        };

        words.Forget();
        solutions.Forget();
        return forest;
    }

    private int AddFound(in TakenMove move)
    {
        switch (move.Kind)
        {
            case MoveKind.Word:
                return nodes.Add(new(NodeKind.Word, words.Add(run.Lattice.Arcs[move.Row]), move.Start, move.End));
            case MoveKind.Phrase:
                Node phrase = new(NodeKind.Phrase, move.Symbol, move.Start, move.End);
                return AddNode(phrase, nodes.Count - 1, None, move.Row, run.Grammar.Finals[move.Row].Cost);
            default:
                int variables = run.Grammar.List(run.Grammar.LabelOf(move.Transition).Slots).Length;
                int solution = solutions.Add(new(run.Analysis.Read(move.Value, variables), ordinal: 0));
                return nodes.Add(new(NodeKind.Condition, solution, None, None));
        }
    }

    private int AddSeed(in TakenMove seed) =>
        AddNode(new(NodeKind.Edge, seed.Row, seed.Start, seed.End), None, None, None, cost: 0);

    private int AddEdge(in TakenMove move, int daughter)
    {
        int state = run.Grammar.Transitions[move.Transition].Target;
        double cost = move.Kind == MoveKind.Word ? run.Lattice.Arcs[move.Row].Cost : 0;
        if (move.Earlier == None)
        {
            return AddNode(new(NodeKind.Edge, state, move.Start, move.End), daughter, None, move.Transition, cost);
        }

        int shorter = edges[move.Earlier];
        Node edge = new(NodeKind.Edge, state, nodes[shorter].Start, move.End);
        return AddNode(edge, shorter, daughter, move.Transition, cost);
    }

    private int AddNode(Node node, int first, int second, int row, double cost)
    {
        node.FirstPacked = packed.Add(new(node.Origin, cost, first, second, row));
        node.PackedEnd = packed.Count;
        return nodes.Add(node);
    }
}
