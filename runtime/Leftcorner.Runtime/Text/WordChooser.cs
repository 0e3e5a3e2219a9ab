using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Chooses one division of a text into words, for an error to name, a guide to read or a robust parse to skip.
/// </summary>
/// <remarks>
/// This is maximal matching, by a shortest path through the lattice: the fewest known words that cover the most of the
/// text. A known word costs 1, and an unknown one more than all the known ones together could.
/// </remarks>
internal static class WordChooser
{
    /// <summary>Fills <see cref="Lattice.Words"/>, in time linear in the size of the lattice.</summary>
    public static void Choose(GrammarTables grammar, SplitText text, Lattice lattice)
    {
        var choices = ChooseFromEachPosition(grammar, text, lattice);
        int from = 0;
        while (from < text.Pieces.Count)
        {
            int to = EndOfWord(text, choices, from);
            lattice.Words.Add(text.ArcOver(from, to, TableFormat.None));
            from = to;
        }
    }

    private static Choice[] ChooseFromEachPosition(GrammarTables grammar, SplitText text, Lattice lattice)
    {
        var pieces = text.Pieces;
        long unknownCost = pieces.Count + 1;
        var choices = new Choice[pieces.Count + 1];
        int nextSpace = pieces.Count;
        int nextBoundary = pieces.Count;
        for (int from = pieces.Count - 1; from >= 0; from--)
        {
            var best = new Choice(nextBoundary, choices[nextBoundary].Cost + unknownCost, isKnown: false);
            for (int i = lattice.FirstArc(from); i < lattice.FirstArc(from + 1); i++)
            {
                // A phrase is not one word, and nor is an arc that reaches back over ignored words.
                ref var arc = ref lattice.Arcs[i];
                bool isOneWord = arc.To <= nextSpace && arc.Start == pieces[from].Start;
                long cost = choices[arc.To].Cost + 1;
                if (isOneWord && cost < best.Cost && WordKinds.IsKnown(grammar, arc.Symbol))
                {
                    best = new(arc.To, cost, isKnown: true);
                }
            }

            choices[from] = best;
            if (pieces[from].FollowsSpace)
            {
                nextSpace = from;
            }

            if (text.CutAt(from) == Cut.Boundary)
            {
                nextBoundary = from;
            }
        }

        return choices;
    }

    private static int EndOfWord(SplitText text, Choice[] choices, int from)
    {
        // The parts of "7pm" or "lights" are one word.
        int to = choices[from].To;
        while (text.CutAt(to) != Cut.Boundary)
        {
            to = choices[to].To;
        }

        if (!IsUncoveredLetter(text, choices, from))
        {
            return to;
        }

        // A run of unspaced letters that no word covers is one unknown word.
        while (to < text.Pieces.Count && !text.Pieces[to].FollowsSpace && IsUncoveredLetter(text, choices, to))
        {
            to++;
        }

        return to;
    }

    private static bool IsUncoveredLetter(SplitText text, Choice[] choices, int piece) =>
        !text.IsPretokenized && text.Pieces[piece].Kind == CharacterKind.Unspaced && !choices[piece].IsKnown;

    /// <summary>The first word of the best division from some position on, and that division's cost.</summary>
    private readonly struct Choice(int to, long cost, bool isKnown)
    {
        public readonly long Cost = cost;
        public readonly int To = to;
        public readonly bool IsKnown = isKnown;
    }
}
