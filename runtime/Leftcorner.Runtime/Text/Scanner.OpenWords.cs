using Leftcorner.Shared;

namespace Leftcorner.Text;

// Words that the grammar describes but does not list.
internal sealed partial class Scanner
{
    /// <summary>The most pieces that a pattern, or a word of unspaced text, is tried on.</summary>
    private const int LongestOpenWord = 32;

    private const int AllOpenWords = ~0;

    // For each position, the open words that may follow a word which ends there.
    private Pool<int> opensAt = new(0);

    // Whether an open word might take in the next token too.
    private bool spansWords;

    /// <summary>Whether a symbol is a word that someone listed, a number or a pattern, and not a guess.</summary>
    public bool IsKnown(int symbol) =>
        symbol < grammar.FirstOpenWord
        || grammar.OpenWord(symbol).Kind is not (OpenWordKind.Word or OpenWordKind.Unknown or OpenWordKind.Text);

    /// <summary>The compiler numbers unknown words last, so that all else has been tried by then.</summary>
    private void MatchOpenWords(int from, int wanted, int firstArc)
    {
        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            if ((wanted & WordClassRow.Bit(symbol)) == 0)
            {
                continue;
            }

            var kind = grammar.OpenWord(symbol).Kind;
            switch (kind)
            {
                case OpenWordKind.Number or OpenWordKind.Integer:
                    MatchNumber(from, symbol, kind);
                    break;
                case OpenWordKind.List:
                    MatchList(from, symbol);
                    break;
                case not OpenWordKind.Tag:
                    MatchSpans(from, symbol, kind, firstArc);
                    break;
            }
        }
    }

    private void MatchSpans(int from, int symbol, OpenWordKind kind, int firstArc)
    {
        int last = kind == OpenWordKind.Text || whole ? pieces.Count : Math.Min(pieces.Count, from + LongestOpenWord);
        for (int to = from + 1, words = 0; to <= last && (words < LongestOpenWord || kind == OpenWordKind.Text); to++)
        {
            if (kind is OpenWordKind.Word or OpenWordKind.Unknown && to > from + 1 && pieces[to - 1].FollowsSpace)
            {
                return;
            }

            if (!CanEnd(to))
            {
                continue;
            }

            words++;
            var arc = Span(from, to, symbol);
            bool trimmed =
                whole
                || (pieces[from].Kind != CharacterKind.Punctuation && pieces[to - 1].Kind != CharacterKind.Punctuation);
            if (
                kind == OpenWordKind.Pattern
                    ? code.FitsPattern(
                        symbol - grammar.FirstOpenWord,
                        Folding.Compose(text.Substring(arc.Start, arc.End - arc.Start))
                    )
                    : trimmed && (kind != OpenWordKind.Unknown || !HasKnownArc(firstArc, to))
            )
            {
                Lattice.Arcs.Add(arc);
            }
        }

        spansWords |= kind == OpenWordKind.Text || (kind == OpenWordKind.Pattern && pieces.Count < LongestOpenWord);
    }

    private bool HasKnownArc(int firstArc, int to)
    {
        foreach (ref var arc in Lattice.Arcs.Span.Slice(firstArc))
        {
            if (arc.To == to && IsKnown(arc.Symbol))
            {
                return true;
            }
        }

        return false;
    }

    private void MatchList(int from, int symbol)
    {
        var list = code.ListOf(symbol - grammar.FirstOpenWord);
        uint hash = 0;
        for (
            int to = from + 1;
            to <= pieces.Count && list.Find(hash = TextPieces.Extend(hash, pieces[to - 1])) is { } bucket;
            to++
        )
        {
            foreach (var entry in bucket.Entries)
            {
                if (CanEnd(to) && pieces.Spell(from, to, entry.Key.AsSpan(), whole))
                {
                    Lattice.Arcs.Add(Span(from, to, symbol) with { Note = entry.Note });
                }
            }

            PhraseReach = bucket.Longer > 0 ? Math.Max(PhraseReach, to) : PhraseReach;
        }
    }

    /// <summary>A number may stop at any of its separators, because the grammar may use that mark itself, as in "1,2,3".</summary>
    private void MatchNumber(int from, int symbol, OpenWordKind kind)
    {
        bool signed =
            pieces[from].Kind == CharacterKind.Punctuation
            && (pieces[from].FollowsSpace || pieces[from - 1].Kind != CharacterKind.Letter);
        for (
            int to = from + (signed ? 2 : 1);
            to <= pieces.Count && to - from < LongestOpenWord && IsUnbroken(from, to);
            to += 2
        )
        {
            var arc = Span(from, to, symbol);
            if (
                !Numerals.TryRead(
                    text.AsSpan(arc.Start, arc.End - arc.Start),
                    (char)grammar.Settings.DecimalMark,
                    out decimal number
                )
            )
            {
                return;
            }

            if (
                CanEnd(to)
                && (
                    kind == OpenWordKind.Number
                    || (decimal.Truncate(number) == number && number is >= int.MinValue and <= int.MaxValue)
                )
            )
            {
                Lattice.Arcs.Add(arc);
            }
        }
    }
}
