using Leftcorner.Chart;
using Leftcorner.CodeGeneration;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Assumes that a condition holds where it cannot be run yet: it may read an open word that has not been given, or a
/// value that a <see cref="Restriction"/> has cut.
/// </summary>
internal sealed class UnseenConditions : Leniency
{
    private bool hasOpenWords;
    private int firstUnseen;
    private bool keepsValuesWhole;

    private enum Place
    {
        AmongGivenWords,

        /// <summary>Just after the word that is being tried, which may be an open word with no value.</summary>
        AfterCandidate,
        AmongUnseenWords,
    }

    /// <summary>Says where the next conditions stand.</summary>
    /// <param name="grammar">The grammar.</param>
    /// <param name="firstUnseen">Words that end here or later have not been given yet.</param>
    /// <param name="keepsValuesWhole">Whether there is no restriction.</param>
    public void Reset(GrammarTables grammar, int firstUnseen, bool keepsValuesWhole)
    {
        hasOpenWords = grammar.FirstOpenWord < grammar.SymbolCount;
        this.firstUnseen = firstUnseen;
        this.keepsValuesWhole = keepsValuesWhole;
    }

    public override int ContextAt(int position)
    {
        if (position >= firstUnseen)
        {
            return (int)Place.AmongUnseenWords;
        }

        return (int)(position == firstUnseen - 1 ? Place.AfterCandidate : Place.AmongGivenWords);
    }

    public override Breach Solve(in Condition condition, int context)
    {
        var place = (Place)context;
        bool mayReadCutValue = place == Place.AmongUnseenWords && !keepsValuesWhole;
        bool mayReadUnseenWord =
            place != Place.AmongGivenWords && hasOpenWords && condition.Solutions.ReadsUnboundVariable();
        if (mayReadCutValue || mayReadUnseenWord)
        {
            condition.Solutions.Assume();
        }
        else
        {
            condition.Run();
        }

        return default;
    }
}
