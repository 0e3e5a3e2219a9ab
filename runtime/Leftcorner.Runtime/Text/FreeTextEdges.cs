using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Settles what free text does with the ignored words and the punctuation at its edges, once it is known where the
/// sentence may end. <c>$text</c> loses nothing, but the reading that drops the ignored words at its end is the
/// cheaper.
/// </summary>
/// <remarks>
/// The tail of a text is what follows its earliest end, as "please!" does in "play yesterday please!". The latest end
/// with an analysis is the one, so free text that led into the tail would beat every other reading. Such an arc keeps
/// its span, but leads to the earliest end. That is safe as long as no rule can read the tail a second time.
/// </remarks>
internal sealed class FreeTextEdges
{
    // Each position has a row.
    private Pool<Sides> sides = new(0);

    public long Bytes => sides.Bytes;

    /// <summary>Whether the lattice has free text.</summary>
    public static bool AreIn(in ScanContext scan)
    {
        foreach (ref var arc in scan.Lattice.Arcs.Span)
        {
            if (arc.Symbol != TableFormat.None && !WordKinds.IsKnown(scan.Grammar, arc.Symbol))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Drops, prices and leads elsewhere the arcs of free text. The lattice is indexed before and after.
    /// </summary>
    /// <param name="scan">The scan.</param>
    /// <param name="isText">Whether the lattice's positions are those of the scan's text.</param>
    public void Settle(in ScanContext scan, bool isText)
    {
        var lattice = scan.Lattice;
        FindSides(scan);

        // Only loose matching lets free text end with a symbol, and only text has pieces to tell by.
        bool seesSymbols = isText && scan.Text.IsLoose;
        bool isTailRead = false;
        int kept = 0;
        foreach (ref var arc in lattice.Arcs.Span)
        {
            if (IsKept(scan, ref arc, seesSymbols))
            {
                isTailRead |= arc.From >= lattice.EarliestEnd && !WordKinds.IsOnlyIgnored(scan.Grammar, arc.Symbol);
                lattice.Arcs[kept] = arc;
                kept++;
            }
        }

        lattice.Arcs.Count = kept;
        LeadOutOfTail(scan, seesSymbols, isTailRead);
        lattice.Index();
    }

    private static bool EndsInTail(Lattice lattice, in Arc arc) =>
        arc.To > lattice.EarliestEnd && lattice.IsEnd(arc.To);

    /// <summary>Whether free text from a position may end with a mark of the tail, as "(live)" does.</summary>
    private static bool MayKeep(SplitText text, int from, int piece)
    {
        char mark = text.MarkAt(piece);
        bool closesSentence = Characters.EndsSentence(mark) || (piece >= text.FirstCloser && from > 0);
        return text.Pieces[piece].IsOptional && !closesSentence && !Punctuation.IsPause(mark) && mark != '\0';
    }

    /// <summary>A token leaves the tail to the sentence. It is in the tail only if there is nothing else.</summary>
    private static bool IsTokenKept(in ScanContext scan, ref Arc arc)
    {
        int end = scan.Lattice.EarliestEnd;
        if (arc.From >= end)
        {
            return scan.Text.TakesLastResort();
        }

        if (!EndsInTail(scan.Lattice, arc))
        {
            return true;
        }

        // A token that is joined to what follows may end anywhere, so it has the shorter arc already.
        arc = scan.Text.ArcOver(arc.From, end, arc.Symbol) with { Cost = arc.Cost };
        return (scan.Grammar.ClassOf(arc.Symbol).Traits & WordTraits.JoinsNext) == 0;
    }

    private void FindSides(in ScanContext scan)
    {
        var arcs = scan.Lattice.Arcs.Span;
        sides.Clear(scan.Lattice.Length + 1);
        foreach (ref var arc in arcs)
        {
            if (!scan.MayPassOver(arc))
            {
                continue;
            }

            bool isIgnoredWord = arc.Symbol != TableFormat.None;
            sides[arc.From].StartsIgnoredWord |= isIgnoredWord;
            sides[arc.To].EndsIgnoredWord |= isIgnoredWord;
            int words = sides[arc.From].WordsBefore + (WordKinds.HasLetters(scan.Grammar, arc.Symbol) ? 1 : 0);
            sides[arc.To].WordsBefore = Math.Max(sides[arc.To].WordsBefore, words);
        }

        for (int i = arcs.Length - 1; i >= 0; i--)
        {
            if (scan.MayPassOver(arcs[i]))
            {
                int reach = Math.Max(arcs[i].To, sides[arcs[i].To].Reach);
                sides[arcs[i].From].Reach = Math.Max(sides[arcs[i].From].Reach, reach);
            }
        }
    }

    /// <summary>Whether an arc begins or ends with an ignored word.</summary>
    private bool IsPadded(in Arc arc) => sides[arc.From].StartsIgnoredWord || sides[arc.To].EndsIgnoredWord;

    private bool IsOnlyIgnoredWords(in Arc arc) => IsPadded(arc) && arc.To <= sides[arc.From].Reach;

    /// <summary>Says whether an arc stays. One that does may get another cost or end.</summary>
    private bool IsKept(in ScanContext scan, ref Arc arc, bool seesSymbols)
    {
        if (arc.Symbol < scan.Grammar.FirstOpenWord)
        {
            return true;
        }

        return scan.Grammar.OpenWord(arc.Symbol).Kind switch
        {
            OpenWordKind.Word => !IsPadded(arc),
            OpenWordKind.Text => IsTextKept(scan, ref arc, seesSymbols),
            OpenWordKind.Token when IsOnlyIgnoredWords(arc) => scan.Text.TakesLastResort(),
            OpenWordKind.Token when seesSymbols => IsTokenKept(scan, ref arc),
            _ => true,
        };
    }

    private bool IsTextKept(in ScanContext scan, ref Arc arc, bool seesSymbols)
    {
        var text = scan.Text;
        bool endsInTail = EndsInTail(scan.Lattice, arc);
        bool endsInTailMark = endsInTail && seesSymbols && text.MarkAt(arc.To - 1) != '\0';
        if (endsInTailMark && !MayKeep(text, arc.From, arc.To - 1))
        {
            return false;
        }

        // The "please" of "play please" is a title only if the sentence has no other reading.
        bool isAllTail = arc.From >= scan.Lattice.EarliestEnd && (endsInTailMark || (endsInTail && IsPadded(arc)));
        if (isAllTail || IsOnlyIgnoredWords(arc))
        {
            return text.TakesLastResort();
        }

        arc.Cost += Liberty.Cost * sides[arc.To].WordsBefore;
        if (seesSymbols && scan.Lattice.IsEnd(arc.To))
        {
            arc.Cost += CostOfMarksLeft(text, arc);
        }

        return true;
    }

    /// <summary>
    /// The sentence passes over its tail for nothing, so free text pays for the marks that it leaves.
    /// </summary>
    private static double CostOfMarksLeft(SplitText text, in Arc arc)
    {
        int left = 0;
        for (int piece = arc.To; !text.IsAtSpace(piece) && piece - arc.To < OpenWordMatcher.Longest; piece++)
        {
            left = MayKeep(text, arc.From, piece) ? piece + 1 - arc.To : left;
        }

        return Liberty.PassingCost * left;
    }

    /// <summary>
    /// Leads the <c>$text</c> that holds some of the tail to the earliest end. If a rule can read the tail, that would
    /// let a word be read twice. Text that ends in an ignored word is then dropped, and any other keeps its end.
    /// </summary>
    private void LeadOutOfTail(in ScanContext scan, bool seesSymbols, bool isTailRead)
    {
        var lattice = scan.Lattice;
        int end = lattice.EarliestEnd;
        int kept = 0;
        foreach (ref var arc in lattice.Arcs.Span)
        {
            if (arc.From < end && EndsInTail(lattice, arc) && WordKinds.Is(scan.Grammar, arc.Symbol, OpenWordKind.Text))
            {
                bool isPadded = sides[arc.To].EndsIgnoredWord;
                if (isPadded && isTailRead)
                {
                    continue;
                }

                bool holdsTail = isPadded || (seesSymbols && scan.Text.MarkAt(arc.To - 1) != '\0');
                arc.To = holdsTail && !isTailRead ? end : arc.To;
            }

            lattice.Arcs[kept] = arc;
            kept++;
        }

        lattice.Arcs.Count = kept;
    }

    /// <summary>What can be passed over on each side of a position.</summary>
    private struct Sides
    {
        public bool StartsIgnoredWord;
        public bool EndsIgnoredWord;

        /// <summary>How many ignored words in a row end here.</summary>
        public int WordsBefore;

        /// <summary>The furthest position to which ignored words lead from here, or 0.</summary>
        public int Reach;
    }
}
