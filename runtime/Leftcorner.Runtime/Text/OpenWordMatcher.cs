using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Matches open words: those that the grammar describes but does not list, such as <c>$number</c> and <c>$text</c>.
/// Each kind has a method here, except tags, which only tokens have and <see cref="TagIndex"/> matches.
/// </summary>
internal static class OpenWordMatcher
{
    /// <summary>The most words that a pattern is tried on, and the most pieces in a number or a guessed word.</summary>
    public const int Longest = 32;

    /// <summary>Adds an arc for each of the wanted open words that starts at a position.</summary>
    /// <param name="scan">The scan.</param>
    /// <param name="from">The position.</param>
    /// <param name="wanted">The open words to try.</param>
    /// <param name="firstArc">Where the arcs begin that the listed words at this position have added.</param>
    public static void Match(in ScanContext scan, int from, OpenWordSet wanted, int firstArc)
    {
        if (wanted.IsEmpty)
        {
            return;
        }

        // The compiler numbers unknown words last, so that all else has been tried by then.
        var grammar = scan.Grammar;
        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            if (!wanted.Contains(symbol))
            {
                continue;
            }

            var kind = grammar.OpenWord(symbol).Kind;
            switch (kind)
            {
                case OpenWordKind.Number or OpenWordKind.Integer:
                    MatchNumber(scan, from, symbol, mustBeInteger: kind == OpenWordKind.Integer);
                    break;
                case OpenWordKind.Word or OpenWordKind.Unknown:
                    MatchWord(scan, from, symbol, mustBeUnknown: kind == OpenWordKind.Unknown, firstArc);
                    break;
                case OpenWordKind.Text:
                    MatchFreeText(scan, from, symbol);
                    break;
                case OpenWordKind.Pattern:
                    MatchPattern(scan, from, symbol);
                    break;
                case OpenWordKind.List:
                    MatchList(scan, from, symbol);
                    break;
            }
        }
    }

    /// <summary>A number may stop at any separator, because the grammar may use that mark, as in "1,2,3".</summary>
    private static void MatchNumber(in ScanContext scan, int from, int symbol, bool mustBeInteger)
    {
        var text = scan.Text;
        char decimalMark = (char)scan.Grammar.Settings.DecimalMark;
        int firstDigits = MayBeSign(text.Pieces, from) ? from + 1 : from;
        int last = Math.Min(text.Pieces.Count, from + Longest - 1);

        // Each further turn takes two pieces: a separator and the digits after it.
        for (int to = firstDigits + 1; to <= last && text.IsUnbroken(from, to); to += 2)
        {
            var arc = text.ArcOver(from, to, symbol);
            if (!Numerals.TryRead(text.Source.AsSpan(arc.Start, arc.End - arc.Start), decimalMark, out decimal number))
            {
                return;
            }

            if (text.IsBoundary(to) && (!mustBeInteger || IsInteger(number)))
            {
                scan.Lattice.Arcs.Add(arc);
            }
        }
    }

    /// <summary>The hyphen in "-5" may be a sign, and those in "3-5" and "b-5" are not.</summary>
    private static bool MayBeSign(TextPieces pieces, int index) =>
        pieces[index].Kind == CharacterKind.Punctuation
        && (pieces[index].FollowsSpace || pieces[index - 1].Kind != CharacterKind.Letter);

    private static bool IsInteger(decimal number) =>
        decimal.Truncate(number) == number && number is >= int.MinValue and <= int.MaxValue;

    /// <summary>A word has no white space in it. In an unspaced script it may end after any letter.</summary>
    private static void MatchWord(in ScanContext scan, int from, int symbol, bool mustBeUnknown, int firstArc)
    {
        var text = scan.Text;
        if (!CanBorderFreeText(text, from))
        {
            return;
        }

        int to = from;
        for (int tries = 0; tries < Longest; tries++)
        {
            to = text.NextBoundary(to);
            bool fits = CanBorderFreeText(text, to - 1) && !(mustBeUnknown && HasKnownArc(scan, firstArc, to));
            if (fits)
            {
                scan.Lattice.Arcs.Add(text.ArcOver(from, to, symbol));
            }

            if (to == text.Pieces.Count || text.Pieces[to].FollowsSpace)
            {
                return;
            }
        }
    }

    private static bool HasKnownArc(in ScanContext scan, int firstArc, int to)
    {
        foreach (ref var arc in scan.Lattice.Arcs.Span.Slice(firstArc))
        {
            if (arc.To == to && WordKinds.IsKnown(scan.Grammar, arc.Symbol))
            {
                return true;
            }
        }

        return false;
    }

    private static void MatchFreeText(in ScanContext scan, int from, int symbol)
    {
        var text = scan.Text;
        if (!CanBorderFreeText(text, from))
        {
            return;
        }

        for (int to = from + 1; to <= text.Pieces.Count; to++)
        {
            if (text.IsBoundary(to) && CanBorderFreeText(text, to - 1))
            {
                scan.Lattice.Arcs.Add(text.ArcOver(from, to, symbol));
            }
            else
            {
                // An arc counts against the chart's size. A try that gives none must count too.
                scan.Budget.Spend(1);
            }
        }
    }

    /// <summary>Free text neither begins nor ends with punctuation, unless the caller has chosen the words.</summary>
    private static bool CanBorderFreeText(SplitText text, int piece) =>
        text.IsPretokenized || text.Pieces[piece].Kind != CharacterKind.Punctuation;

    private static void MatchPattern(in ScanContext scan, int from, int symbol)
    {
        var text = scan.Text;
        int openWord = symbol - scan.Grammar.FirstOpenWord;
        int to = from;
        for (int tries = 0; tries < Longest && to < text.Pieces.Count; tries++)
        {
            // One match may take up to a second, so each of them looks for cancellation.
            scan.Budget.Spend(1);
            to = text.NextBoundary(to);
            var arc = text.ArcOver(from, to, symbol);
            string candidate = Normalization.Compose(text.Source.Substring(arc.Start, arc.End - arc.Start));
            if (scan.Code.FitsPattern(openWord, candidate))
            {
                scan.Lattice.Arcs.Add(arc);
            }
        }
    }

    /// <summary>Follows a word list piece by piece, as <see cref="ListedWordMatcher"/> does the grammar.</summary>
    private static void MatchList(in ScanContext scan, int from, int symbol)
    {
        var text = scan.Text;
        var pieces = text.Pieces;
        var list = scan.Code.ListOf(symbol - scan.Grammar.FirstOpenWord);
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
                    scan.Lattice.Arcs.Add(text.ArcOver(from, to, symbol) with { Note = entry.Note });
                }
            }

            if (bucket.LongerEntries > 0)
            {
                text.PhraseReach = Math.Max(text.PhraseReach, to);
            }
        }
    }
}
