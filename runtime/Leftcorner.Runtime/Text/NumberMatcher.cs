using System.Runtime.CompilerServices;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// Matches <c>$number</c> and <c>$integer</c>. A number may stop at any separator, because the grammar may use that
/// mark, as in "1,2,3".
/// </summary>
internal static class NumberMatcher
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Match(in ScanContext scan, int from, int symbol, bool mustBeInteger)
    {
        if (scan.Text.IsDigits(from) || MayBeSign(scan.Text.Pieces, from))
        {
            MatchNumerals(scan, from, symbol, mustBeInteger);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void MatchNumerals(in ScanContext scan, int from, int symbol, bool mustBeInteger)
    {
        var text = scan.Text;
        char decimalMark = (char)scan.Grammar.Settings.DecimalMark;
        int last = Math.Min(text.Pieces.Count, from + OpenWordMatcher.Longest - 1);
        var search = new Search(from, symbol, mustBeInteger);
        if (text.IsLoose)
        {
            MatchLoosely(scan, search, last);
            return;
        }

        // Each further turn takes two pieces: a separator and the digits after it.
        int firstDigits = MayBeSign(text.Pieces, from) ? from + 1 : from;
        for (int to = firstDigits + 1; to <= last && text.IsUnbroken(from, to); to += 2)
        {
            var numeral = text.SourceOf(from, to);
            if (Numerals.TryReadDigits(numeral, out _) && text.IsBoundary(to))
            {
                scan.AddArc(from, to, symbol);
                continue;
            }

            if (!Numerals.TryRead(numeral, decimalMark, out decimal number))
            {
                return;
            }

            Add(scan, search, to, number, cost: 0);
        }
    }

    private static void MatchLoosely(in ScanContext scan, in Search search, int last)
    {
        var text = scan.Text;
        char decimalMark = (char)scan.Grammar.Settings.DecimalMark;
        for (int to = search.From + 1; to <= last; to++)
        {
            if (!text.IsDigits(to - 1))
            {
                if (text.Pieces[to - 1].Kind != CharacterKind.Punctuation)
                {
                    return;
                }

                continue;
            }

            var numeral = text.SourceOf(search.From, to);
            if (Numerals.TryRead(numeral, decimalMark, out decimal number))
            {
                Add(scan, search, to, number, cost: 0);
            }
            else if (LooseNumerals.TryRead(numeral, decimalMark, out number))
            {
                Add(scan, search, to, number, Liberty.Cost);
            }
        }
    }

    private static void Add(in ScanContext scan, in Search search, int to, decimal number, double cost)
    {
        var text = scan.Text;
        if ((!search.MustBeInteger || IsInteger(number)) && text.MayEnd(to, scan.Grammar.ClassOf(search.Symbol).Traits))
        {
            scan.Lattice.Arcs.Add(text.ArcOver(search.From, to, search.Symbol) with { Cost = cost });
        }
    }

    /// <summary>The hyphen in "-5" may be a sign, and those in "3-5" and "b-5" are not.</summary>
    private static bool MayBeSign(TextPieces pieces, int index) =>
        pieces[index].Kind == CharacterKind.Punctuation
        && (pieces[index].FollowsSpace || pieces[index - 1].Kind != CharacterKind.Letter);

    private static bool IsInteger(decimal number) =>
        decimal.Truncate(number) == number && number is >= int.MinValue and <= int.MaxValue;

    private readonly struct Search(int from, int symbol, bool mustBeInteger)
    {
        public readonly int From = from;
        public readonly int Symbol = symbol;
        public readonly bool MustBeInteger = mustBeInteger;
    }
}
