using System.Runtime.CompilerServices;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Matches the open words that take whatever is there: <c>$word</c>, <c>$unknown</c>, <c>$text</c> and <c>$token</c>.
/// Only in loose matching do they begin or end with a symbol, since the grammar may have a use for that.
/// </summary>
internal static class FreeTextMatcher
{
    /// <summary>A word has no white space in it. In an unspaced script it may end after any letter.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void MatchWord(in ScanContext scan, int from, int symbol, bool mustBeUnknown, int firstArc)
    {
        var text = scan.Text;
        bool beginsWithSymbol = IsSymbol(text, from);
        if (beginsWithSymbol ? !SymbolMayBeginWord(text, from) : SplitsAtSymbol(text, from))
        {
            return;
        }

        var traits = scan.Grammar.ClassOf(symbol).Traits;
        bool hasLetters = false;
        int tries = 0;
        int to = from;
        do
        {
            // The end of a long word is tried, but only so many places inside it.
            to = text.NextEnd(to, to - from < OpenWordMatcher.MostEnds ? traits : WordTraits.None);
            tries += text.IsBoundary(to) ? 1 : 0;
            bool endsWithSymbol = IsSymbol(text, to - 1);
            hasLetters |= !endsWithSymbol;
            bool fits = endsWithSymbol ? hasLetters && SymbolMayEndWord(text, to - 1) : !SplitsAtSymbol(text, to);
            if (fits && !(mustBeUnknown && HasKnownArc(scan, firstArc, to)))
            {
                double cost = text.IsLoose ? CostOfSymbols(text, from, to) : 0;
                AddWord(scan, text.ArcOver(from, to, symbol) with { Cost = cost });
            }
        } while (tries < OpenWordMatcher.Longest && !text.IsAtSpace(to));

        scan.Budget.Spend(to - from);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void MatchText(in ScanContext scan, int from, int symbol)
    {
        var text = scan.Text;
        int first = IsLeftOut(scan, from, isFirst: true) ? from + 1 : from;
        if (first == text.Pieces.Count || text.CutAt(from) == Cut.Split || !MayBeginText(text, first))
        {
            return;
        }

        var traits = scan.Grammar.ClassOf(symbol).Traits;
        long furthest = (long)text.Pieces[first].Start + text.LongestFreeText;
        for (int to = first + 1; to <= text.Pieces.Count && text.Pieces[to - 1].End <= furthest; to++)
        {
            int end = to - 1 > first && IsLeftOut(scan, to - 1, isFirst: false) ? to - 1 : to;
            if (!text.MayEnd(to, traits) || text.CutAt(to) == Cut.Split || !MayEndText(text, end - 1))
            {
                // An arc counts against the chart's size. A try that gives none must count too.
                scan.Budget.Spend(1);
                continue;
            }

            double cost = text.IsLoose ? CostOfSymbols(text, from, to) : 0;
            scan.Lattice.Arcs.Add(text.ArcOver(first, end, symbol) with { From = from, To = to, Cost = cost });
        }
    }

    /// <summary>A token is all that lies between two spaces. In text, any other reading of that comes first.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void MatchToken(in ScanContext scan, int from, int symbol)
    {
        var text = scan.Text;
        bool isOnlyLevel = text.IsPretokenized || !scan.Grammar.Has(GrammarTraits.MatchesLoosely);
        bool beginsToken = text.Pieces[from].FollowsSpace || IsJoined(scan, symbol);
        if (!beginsToken || !(isOnlyLevel || text.IsLoose))
        {
            return;
        }

        bool joinsNext = (scan.Grammar.ClassOf(symbol).Traits & WordTraits.JoinsNext) != 0;
        int to = from;
        do
        {
            to++;
            if (joinsNext || text.IsAtSpace(to) || (text.Pieces[to].IsMissing && text.IsAtSpace(to + 1)))
            {
                double cost = isOnlyLevel ? 0 : Liberty.TokenCost * (to - from);
                scan.Lattice.Arcs.Add(text.ArcOver(from, to, symbol) with { Cost = cost });
            }
        } while (!text.IsAtSpace(to));

        scan.Budget.Spend(to - from);
    }

    private static bool IsJoined(in ScanContext scan, int symbol) =>
        (scan.Grammar.ClassOf(symbol).Traits & WordTraits.JoinsPrevious) != 0;

    /// <summary>As a last resort a word has its plain form for a value too, so that a condition can know it.</summary>
    private static void AddWord(in ScanContext scan, in Arc arc)
    {
        scan.Lattice.Arcs.Add(arc);
        var text = scan.Text;
        if (
            text.IsLoose
            && OpenValues.PlainFormOf(text.SourceOf(arc.From, arc.To)) is { } plain
            && text.TakesLastResort()
        )
        {
            scan.Lattice.Arcs.Add(
                arc with
                {
                    Cost = arc.Cost + Liberty.Cost,
                    Note = new() { Value = plain },
                }
            );
        }
    }

    private static bool HasKnownArc(in ScanContext scan, int firstArc, int to)
    {
        var arcs = scan.Lattice.Arcs.Span.Slice(firstArc);
        scan.Budget.Spend(arcs.Length);
        foreach (ref var arc in arcs)
        {
            if (arc.To == to && WordKinds.IsKnown(scan.Grammar, arc.Symbol))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Where the caller has chosen the words, punctuation is a word like any other.</summary>
    private static bool IsSymbol(SplitText text, int piece) =>
        text.Pieces[piece].Kind == CharacterKind.Punctuation && !text.IsPretokenized;

    /// <summary>Whether a position lies at a mark inside one of the caller's tokens.</summary>
    private static bool SplitsAtSymbol(SplitText text, int position) =>
        text.CutAt(position) == Cut.Split && (text.MarkAt(position) != '\0' || text.MarkAt(position - 1) != '\0');

    private static bool MayBeginText(SplitText text, int piece) =>
        !IsSymbol(text, piece) || SymbolMayBegin(text, piece);

    private static bool MayEndText(SplitText text, int piece) => !IsSymbol(text, piece) || SymbolMayEnd(text, piece);

    /// <summary>A symbol that is written against the word before it belongs to that, as in "what's".</summary>
    private static bool SymbolMayBegin(SplitText text, int piece)
    {
        ref var symbol = ref text.Pieces[piece];
        if (!text.IsLoose || symbol.IsMissing || (symbol.IsOptional && Punctuation.BeginsSentence(text.MarkAt(piece))))
        {
            return false;
        }

        return symbol.FollowsSpace || (text.Pieces[piece - 1].Kind != CharacterKind.Letter && !TrailsWord(text, piece));
    }

    private static bool SymbolMayEnd(SplitText text, int piece) =>
        text.IsLoose
        && !(Punctuation.IsPause(text.MarkAt(piece)) && TrailsWord(text, piece))
        && (text.IsAtSpace(piece + 1) || text.Pieces[piece + 1].Kind != CharacterKind.Letter);

    private static bool SymbolMayBeginWord(SplitText text, int piece) =>
        SymbolMayBegin(text, piece) && !text.Pieces[piece].IsOptional;

    private static bool SymbolMayEndWord(SplitText text, int piece) =>
        SymbolMayEnd(text, piece) && !text.Pieces[piece].IsOptional && !Characters.EndsSentence(text.MarkAt(piece));

    /// <summary>Whether a piece is a comma, a stop or the like that only ends the words before it.</summary>
    private static bool TrailsWord(SplitText text, int piece)
    {
        char mark = text.MarkAt(piece);
        return (Punctuation.IsPause(mark) || Characters.EndsSentence(mark))
            && !text.Pieces[piece].FollowsSpace
            && (
                text.IsAtSpace(piece + 1)
                || text.Pieces[piece + 1] is { Kind: CharacterKind.Unspaced } or { IsMissing: true }
            );
    }

    /// <summary>
    /// Whether free text takes in the mark at its edge and leaves it out of its span, as it does the colon of
    /// "note: buy milk". It need not if the sentence can pass over that mark anyway.
    /// </summary>
    private static bool IsLeftOut(in ScanContext scan, int piece, bool isFirst)
    {
        var text = scan.Text;
        return text.IsLoose
            && IsSymbol(text, piece)
            && TrailsWord(text, piece)
            && (isFirst || Punctuation.IsPause(text.MarkAt(piece)))
            && !text.Pieces[piece].IsOptional
            && scan.Fine!.Spellings.IgnoredWordsFrom(scan, piece).IsEmpty;
    }

    /// <summary>The reading with fewer symbols at its edges has left more of them to the grammar.</summary>
    private static double CostOfSymbols(SplitText text, int from, int to)
    {
        int first = from;
        while (first < to && first - from < OpenWordMatcher.Longest && IsSymbol(text, first))
        {
            first++;
        }

        int end = to;
        while (end > first && to - end < OpenWordMatcher.Longest && IsSymbol(text, end - 1))
        {
            end--;
        }

        return Liberty.Cost * (first - from + (to - end));
    }
}
