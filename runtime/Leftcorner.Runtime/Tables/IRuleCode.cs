using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Forest;

namespace Leftcorner.Tables;

/// <summary>The generated half of a parser, as the engine sees it.</summary>
internal interface IRuleCode
{
    GrammarTables Tables { get; }

    /// <summary>Matches a daughter's value, builds a mother's, or runs a condition.</summary>
    bool Run(int operation, Unifier unifier, int value);

    /// <summary>Whether all of a text fits the open word with this index.</summary>
    bool FitsPattern(int openWord, string text);

    WordList ListOf(int openWord);

    /// <summary>Adds the costs of frames and coordination to a forest. The result has at least one tree.</summary>
    PackedForest Refine(Request request, PackedForest forest);
}
