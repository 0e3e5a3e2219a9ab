using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Finds where a sentence may end before the input does. If "please" is ignored, "stop please!" may end after any of
/// its three pieces.
/// </summary>
internal static class SentenceEnds
{
    /// <summary>Adds to <see cref="Lattice.Ends"/>, which holds just the last position, latest first.</summary>
    public static void AddEarlier(in ScanContext scan, bool skipsPunctuation, bool skipsWords)
    {
        var lattice = scan.Lattice;
        for (int position = lattice.Length - 1; position >= 0; position--)
        {
            bool nextIsEnd = lattice.EarliestEnd == position + 1;
            bool skipsMark = skipsPunctuation && nextIsEnd && Characters.EndsSentence(scan.Text.MarkAt(position));
            if (skipsMark || (skipsWords && IgnoredWordLeadsToEnd(scan, position)))
            {
                lattice.Ends.Add(position);
            }
            else if (!skipsWords)
            {
                // Only an ignored phrase could leap from an earlier position to an end.
                return;
            }
        }
    }

    private static bool IgnoredWordLeadsToEnd(in ScanContext scan, int position)
    {
        var lattice = scan.Lattice;
        for (int i = lattice.FirstArc(position); i < lattice.FirstArc(position + 1); i++)
        {
            ref var arc = ref lattice.Arcs[i];
            if (scan.MayPassOver(arc) && lattice.IsEnd(arc.To))
            {
                return true;
            }
        }

        return false;
    }
}
