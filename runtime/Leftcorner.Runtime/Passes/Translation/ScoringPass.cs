using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Text;

namespace Leftcorner.Passes.Translating;

/// <summary>
/// The pass that makes the cheapest tree the one whose translation scores highest. Its costs serve only to rank, so a
/// tree is taken back to the source forest before it is built. An instance is applied once, to one sentence.
/// </summary>
internal sealed class ScoringPass(GrammarTables grammar) : IForestPass
{
    /// <summary>Leads from the forest that <see cref="Apply"/> gave back to the one that it was given.</summary>
    public SourceMap Map { get; } = new();

    public PackedForest Apply(PackedForest forest, in Input input, Budget budget) =>
        new ScoreSplitting(grammar, forest, Map, budget).Split();
}
