using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>Weighs the conjuncts of a grammar's coordinations by the preferences, with one set of weights.</summary>
internal sealed class CoordinationPass(GrammarTables grammar, CoordinationTables tables, double[] weights)
    : ICoordinationPass
{
    public GrammarTables Grammar => grammar;

    public CoordinationTables Tables => tables;

    public double[] Weights => weights;

    public PackedForest Apply(PackedForest forest, in Input input, Budget budget) =>
        ConjunctCosts.Apply(this, input, forest, budget);

    public ITreeCoordinations Read(Derivation derivation) => new TreeCoordinations(derivation, this);
}
