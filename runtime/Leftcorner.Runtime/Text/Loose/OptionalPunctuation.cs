using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>Marks the punctuation that loose matching may pass over.</summary>
internal static class OptionalPunctuation
{
    /// <summary>For <c>loose punctuation</c>. A mark that is part of a number still matters.</summary>
    public static void MarkEverywhere(in ScanContext scan, LooseText loose)
    {
        var text = scan.Text;
        for (int piece = 0; piece < text.Pieces.Count; piece++)
        {
            bool isLoose = Punctuation.IsLoose(text.MarkAt(piece)) && !IsPartOfNumber(scan, loose, piece);
            text.Pieces[piece].IsOptional = isLoose || text.Pieces[piece].IsMissing;
        }
    }

    /// <summary>
    /// Marks what opens a sentence, as in "¿Qué?", and the quotes or brackets that close it again. One that the grammar
    /// has as a word must be closed, so "(1 + 2" is still an error.
    /// </summary>
    public static void MarkAround(in ScanContext scan, LooseText loose, bool isWholeSentence)
    {
        var text = scan.Text;
        int first = 0;
        int unclosed = 0;
        bool mustClose = false;
        while (first < text.Pieces.Count && Opens(text.MarkAt(first)))
        {
            bool hasPartner = Punctuation.MayOpen(text.MarkAt(first));
            unclosed += hasPartner ? 1 : 0;
            mustClose |= hasPartner && SpellingIndex.Of(scan.Grammar).HasWord(loose[first]);
            first++;
        }

        int firstCloser = int.MaxValue;
        for (int last = text.Pieces.Count - 1; isWholeSentence && unclosed > 0 && last >= first; last--)
        {
            char mark = text.MarkAt(last);
            scan.Budget.Spend(Punctuation.MayClose(mark) ? last - first : 1);
            if (Punctuation.MayClose(mark) && !OccursBetween(text, loose, first, last))
            {
                firstCloser = last;
                unclosed--;
            }
            else if (!Characters.EndsSentence(mark) && !text.Pieces[last].IsMissing)
            {
                break;
            }
        }

        if (first == 0 || (mustClose && unclosed > 0))
        {
            return;
        }

        text.FirstCloser = firstCloser;
        for (int piece = 0; piece < text.Pieces.Count; piece++)
        {
            text.Pieces[piece].IsOptional |= piece < first || piece >= firstCloser;
        }
    }

    private static bool Opens(char mark) => Punctuation.BeginsSentence(mark) || Punctuation.MayOpen(mark);

    /// <summary>
    /// Whether the last mark also stands earlier, as in "“Help” or “Girl”", so that it does not close the whole text.
    /// An apostrophe inside a word does not count.
    /// </summary>
    private static bool OccursBetween(SplitText text, LooseText loose, int first, int last)
    {
        for (int piece = first + 1; piece < last; piece++)
        {
            bool isInWord =
                text.IsUnbroken(piece - 1, piece + 2)
                && text.Pieces[piece - 1].Kind == CharacterKind.Letter
                && text.Pieces[piece + 1].Kind == CharacterKind.Letter;
            if (!isInWord && loose[piece].SequenceEqual(loose[last]))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsPartOfNumber(in ScanContext scan, LooseText loose, int piece)
    {
        var text = scan.Text;
        if (text.IsAtSpace(piece + 1) || !text.IsDigits(piece + 1))
        {
            return false;
        }

        bool followsWord = !text.Pieces[piece].FollowsSpace && text.Pieces[piece - 1].Kind == CharacterKind.Letter;
        if (followsWord)
        {
            return text.IsDigits(piece - 1);
        }

        return loose[piece] is [char mark] && (mark == '-' || mark == scan.Grammar.Settings.DecimalMark);
    }
}
