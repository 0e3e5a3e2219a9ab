using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>The generated half of a parser, as the engine sees it.</summary>
internal interface IRuleCode : IOpenWords
{
    GrammarTables Tables { get; }

    /// <summary>Matches a daughter's value, builds a mother's, or runs a condition.</summary>
    bool Run(int operation, Unifier unifier, int value);

    /// <summary>Adds the costs of frames and coordination to a forest. The result has at least one tree.</summary>
    PackedForest Refine(Request request, PackedForest forest);
}
