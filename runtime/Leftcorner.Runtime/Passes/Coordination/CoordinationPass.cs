using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>
/// Weighs the conjuncts of a grammar's coordinations by the preferences, with one set of weights. Threads share it, so
/// it holds nothing of any sentence.
/// </summary>
/// <remarks>
/// A link is a later conjunct together with the words that join it. "A, B and C" has the first conjunct "A", the middle
/// link ", B" and the last link "and C". Every coordination has exactly one last link.
/// </remarks>
internal sealed class CoordinationPass(GrammarTables grammar, CoordinationTables tables, double[] weights)
    : ICoordinationPass
{
    public GrammarTables Grammar => grammar;

    public CoordinationTables Tables => tables;

    /// <summary>In the order of <see cref="Preference"/>.</summary>
    public ReadOnlySpan<double> Weights => weights;

    public PackedForest Apply(PackedForest forest, in Input input, Budget budget)
    {
        foreach (ref readonly var node in forest.Nodes.AsSpan())
        {
            if (IsLastLink(node))
            {
                return new ConjunctCosts(this, input, forest, budget).Apply();
            }
        }

        return forest;
    }

    public ITreeCoordinations Read(Derivation derivation)
    {
        for (int choice = 0; choice < derivation.Choices.Length; choice++)
        {
            if (IsLastLink(derivation.NodeAt(choice)))
            {
                return new TreeCoordinations(this, derivation);
            }
        }

        return NoCoordinations.Instance;
    }

    public bool IsLastLink(in Node node) => tables.RowOf(node).Role == ConjunctRole.Last;

    private sealed class NoCoordinations : ITreeCoordinations
    {
        public static readonly NoCoordinations Instance = new();

        public Coordination? CoordinationOf(ParseTree phrase) => null;

        public ParseTree? RestoredAt(ParseTree gap) => null;

        public ParseTree? CounterpartOf(ParseTree remnant) => null;
    }
}
