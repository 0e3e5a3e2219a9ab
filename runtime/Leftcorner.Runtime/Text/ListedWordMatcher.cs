using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>Matches the words and phrases that the grammar spells out.</summary>
/// <remarks>
/// The grammar's hash table, with linear probing, serves as a trie of pieces. It holds each phrase under the hash of
/// its pieces, and a mark under the hash of each unfinished beginning. So "ice" leads on to "ice cream", and the search
/// stops at the first piece that no phrase goes on with.
/// </remarks>
internal static unsafe class ListedWordMatcher
{
    /// <summary>Adds an arc for each listed word that starts at a position, shortest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Match(in ScanContext scan, int from)
    {
        var grammar = scan.Grammar;
        var text = scan.Text;
        var pieces = text.Pieces;
        int mask = grammar.WordHashMask;
        Debug.Assert(mask >= 0 && (mask & (mask + 1)) == 0, "The table's size is a power of two, so a slot is in it.");

        uint hash = 0;
        bool beginsPhrase = true;
        for (int to = from + 1; beginsPhrase && to <= pieces.Count; to++)
        {
            hash = TextPieces.Extend(hash, pieces[to - 1]);
            beginsPhrase = false;
            for (int slot = WordHashRow.Home(hash, mask); ; slot = (slot + 1) & mask)
            {
                var row = grammar.WordHash[slot];
                int symbol = row.Symbol;
                if (symbol == WordHashRow.Empty)
                {
                    break;
                }

                if (row.Hash != hash)
                {
                    continue;
                }

                if (symbol == WordHashRow.Prefix)
                {
                    beginsPhrase = true;
                    text.PhraseReach = Math.Max(text.PhraseReach, to);
                    continue;
                }

                var key = grammar.Text(grammar.Terminal(symbol).Key);
                if (text.IsBoundary(to) && pieces.Spell(from, to, key, exactSpaces: text.IsPretokenized))
                {
                    scan.AddArc(from, to, symbol);
                }
            }
        }
    }
}
