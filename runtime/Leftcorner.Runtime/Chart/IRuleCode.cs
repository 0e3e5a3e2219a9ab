using Leftcorner.CodeGeneration;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>The generated half of a parser, as the chart sees it.</summary>
internal interface IRuleCode : IOpenWords
{
    GrammarTables Tables { get; }

    /// <summary>Whether a sentence is given to a <see cref="DeterministicRun"/> before a chart.</summary>
    bool TriesRun { get; }

    /// <summary>Matches a daughter's value, builds a mother's, or runs a condition.</summary>
    bool Run(int operation, Unifier unifier, int value);

    /// <summary>Tries every step that a run can take from the beginning of its sentence.</summary>
    void Recognize(DeterministicRun run);
}
