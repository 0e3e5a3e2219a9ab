using System.Runtime.CompilerServices;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Matches open words: those that the grammar describes but does not list, such as <c>$number</c> and <c>$text</c>.
/// Only tokens have tags, and <see cref="TagIndex"/> matches those.
/// </summary>
internal static class OpenWordMatcher
{
    /// <summary>The most words that a pattern is tried on, and the most pieces in a number or a guessed word.</summary>
    public const int Longest = 32;

    /// <summary>The most places at which a pattern or a guessed word may end, those inside words included.</summary>
    public const int MostEnds = 4 * Longest;

    /// <summary>The steps that count for folding one character of a pattern's candidate in both ways.</summary>
    private const int StepsToFold = 16;

    /// <summary>Adds an arc for each of the wanted open words that starts at a position.</summary>
    /// <param name="scan">The scan.</param>
    /// <param name="from">The position.</param>
    /// <param name="wanted">The open words to try.</param>
    /// <param name="firstArc">Where the arcs begin that the listed words at this position have added.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Match(in ScanContext scan, int from, OpenWordSet wanted, int firstArc)
    {
        if (wanted.IsEmpty)
        {
            return;
        }

        // The compiler numbers unknown words last, so that all else has been tried by then.
        var grammar = scan.Grammar;
        bool isAtSeam = !scan.Text.IsBoundary(from);
        for (
            int symbol = wanted.From(grammar.FirstOpenWord);
            symbol < grammar.SymbolCount;
            symbol = wanted.From(symbol + 1)
        )
        {
            if (isAtSeam && !scan.Text.MayBegin(from, grammar.ClassOf(symbol).Traits))
            {
                continue;
            }

            var kind = grammar.OpenWord(symbol).Kind;
            switch (kind)
            {
                case OpenWordKind.Number or OpenWordKind.Integer:
                    NumberMatcher.Match(scan, from, symbol, mustBeInteger: kind == OpenWordKind.Integer);
                    break;
                case OpenWordKind.Word or OpenWordKind.Unknown:
                    FreeTextMatcher.MatchWord(
                        scan,
                        from,
                        symbol,
                        mustBeUnknown: kind == OpenWordKind.Unknown,
                        firstArc
                    );
                    break;
                case OpenWordKind.Text:
                    FreeTextMatcher.MatchText(scan, from, symbol);
                    break;
                case OpenWordKind.Token:
                    FreeTextMatcher.MatchToken(scan, from, symbol);
                    break;
                case OpenWordKind.Pattern:
                    MatchPattern(scan, from, symbol);
                    break;
                case OpenWordKind.List:
                    MatchLists(scan, from, symbol);
                    break;
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void MatchPattern(in ScanContext scan, int from, int symbol)
    {
        var text = scan.Text;
        var traits = scan.Grammar.ClassOf(symbol).Traits;
        int openWord = symbol - scan.Grammar.FirstOpenWord;
        int words = 0;
        int to = from;
        for (int tries = 0; tries < MostEnds && words < Longest && to < text.Pieces.Count; tries++)
        {
            // One match may take up to a second, so each of them looks for cancellation.
            int before = to;
            to = text.NextEnd(to, traits);
            scan.Budget.Spend(to - before);
            words += text.CutAt(to) == Cut.Boundary ? 1 : 0;
            var written = text.SourceOf(from, to);
            var candidate = OpenValues.IsAscii(written) ? written : Normalization.Compose(written.ToString()).AsSpan();
            if (scan.Code.FitsPattern(openWord, candidate))
            {
                scan.AddArc(from, to, symbol);
            }
            else if (text.IsLoose && FormThatFits(scan, openWord, candidate) is { } value)
            {
                var note = new ArcNote { Value = value };
                scan.Lattice.Arcs.Add(text.ArcOver(from, to, symbol) with { Cost = Liberty.Cost, Note = note });
            }
        }
    }

    /// <summary>The plain form of a text, if that fits a pattern as it is or folded as words are.</summary>
    private static string? FormThatFits(in ScanContext scan, int openWord, ReadOnlySpan<char> text)
    {
        // A pattern ignores the case of ASCII letters by itself.
        var rule = scan.Grammar.Settings.Case;
        if (rule != CaseRule.Turkic && OpenValues.IsAscii(text))
        {
            return null;
        }

        scan.Budget.Spend((long)StepsToFold * text.Length);
        string candidate = text.ToString();
        string plain = LooseFolding.Composed(candidate, CaseRule.Sensitive, dropsAccents: false);
        string folded = LooseFolding.Composed(candidate, rule, scan.Grammar.Has(GrammarTraits.LooseAccents));
        bool fits =
            (plain != candidate && scan.Code.FitsPattern(openWord, plain.AsSpan()))
            || (folded != plain && scan.Code.FitsPattern(openWord, folded.AsSpan()));
        return fits ? plain : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MatchLists(in ScanContext scan, int from, int symbol)
    {
        var lattice = scan.Lattice;
        int firstArc = lattice.Arcs.Count;
        foreach (var list in scan.Code.ListsOf(symbol - scan.Grammar.FirstOpenWord))
        {
            if (scan.Fine is null && !list.MayBeginWith(scan.Text.Pieces[from]))
            {
                continue;
            }

            int ofThisList = lattice.Arcs.Count;
            MatchList(scan, list, from, symbol);
            if (firstArc < ofThisList)
            {
                RemoveRepeats(scan, firstArc, ofThisList);
            }
        }
    }

    /// <summary>An entry that two lists have is one reading.</summary>
    private static void RemoveRepeats(in ScanContext scan, int firstArc, int ofLatestList)
    {
        var arcs = scan.Lattice.Arcs.Span;
        foreach (ref var arc in arcs.Slice(ofLatestList))
        {
            scan.Budget.Spend(ofLatestList - firstArc);
            for (int earlier = firstArc; earlier < ofLatestList; earlier++)
            {
                if (arcs[earlier].To == arc.To && arc.Note!.Value!.Equals(arcs[earlier].Note!.Value))
                {
                    arc.Symbol = TableFormat.None;
                }
            }
        }

        scan.Lattice.RemoveArcsWithoutSymbol(ofLatestList);
    }

    /// <summary>Follows a word list piece by piece, as <see cref="ListedWordMatcher"/> does the grammar.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void MatchList(in ScanContext scan, WordList list, int from, int symbol)
    {
        if (scan.Fine is { } fine)
        {
            fine.Spellings.Match(scan, list.Spellings, from, symbol);
            return;
        }

        var text = scan.Text;
        var pieces = text.Pieces;
        uint hash = 0;
        for (int to = from + 1; to <= pieces.Count; to++)
        {
            hash = TextPieces.Extend(hash, pieces[to - 1]);
            var bucket = list.Find(hash);
            if (bucket is null)
            {
                return;
            }

            // The entries are input too, and nothing bounds their length or how many share a phrase.
            scan.Budget.Spend(1 + ((long)bucket.Entries.Length * (to - from)));
            foreach (var entry in bucket.Entries)
            {
                if (text.IsBoundary(to) && pieces.Spell(from, to, entry.Key.AsSpan(), text.IsPretokenized))
                {
                    scan.AddArc(from, to, symbol).Note = entry.Note;
                }
            }

            if (bucket.LongerEntries == 0)
            {
                return;
            }

            text.PhraseReach = Math.Max(text.PhraseReach, to);
        }
    }
}
