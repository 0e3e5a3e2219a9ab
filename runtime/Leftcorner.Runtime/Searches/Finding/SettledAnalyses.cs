using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Finding;

/// <summary>
/// A stretch is matched as loosely as any sentence may be, where the parser proper tries one level after another. This
/// tells when the two must agree, so that a match need not be parsed again.
/// </summary>
internal static class SettledAnalyses
{
    /// <summary>
    /// They agree if every word is written exactly. They also do if the only liberty is to part digits from letters, as
    /// in "7pm", and no exact reading gets past that place.
    /// </summary>
    /// <param name="grammar">The grammar.</param>
    /// <param name="lattice">The words that the analyses could use. It has no ignored ones.</param>
    /// <param name="used">Those that they do use.</param>
    public static bool AreThoseOfParser(GrammarTables grammar, Lattice lattice, Arc[] used)
    {
        bool isSplit = false;
        bool hasExactReading = true;
        foreach (ref var word in used.AsSpan())
        {
            bool followsSplit = lattice.CutAt(word.From) == Cut.Split;
            if (word.Cost != (followsSplit ? Liberty.Cost : 0) || !WordKinds.IsKnown(grammar, word.Symbol))
            {
                return false;
            }

            isSplit |= followsSplit;
            hasExactReading &= !followsSplit || IsInsideExactWord(lattice, word.From);
        }

        return !isSplit || !hasExactReading;
    }

    private static bool IsInsideExactWord(Lattice lattice, int position)
    {
        foreach (ref var arc in lattice.Arcs.Span.Slice(0, lattice.FirstArc(position)))
        {
            if (arc.To > position && arc.Cost == 0)
            {
                return true;
            }
        }

        return false;
    }
}
