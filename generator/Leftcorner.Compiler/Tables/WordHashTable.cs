using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>
/// The scanner's hash table of listed words, open-addressed with linear probing. A word is hashed a piece at a time,
/// and each unfinished beginning has an entry too. With "living room" listed, "living" tells the scanner to read on.
/// </summary>
internal static class WordHashTable
{
    private const int MostDoubled = 1024;

    public static WordHashRow[] Build(Grammar grammar)
    {
        var entries = EntriesOf(grammar);
        var slots = new WordHashRow[SizeFor(entries.Count)];
        int mask = slots.Length - 1;
        foreach (var entry in entries)
        {
            int slot = WordHashRow.Home(entry.Hash, mask);
            while (slots[slot].Symbol != WordHashRow.Empty)
            {
                slot = (slot + 1) & mask;
            }

            slots[slot] = entry;
        }

        return slots;
    }

    private static List<WordHashRow> EntriesOf(Grammar grammar)
    {
        var pieces = new TextPieces();
        List<WordHashRow> entries = [];
        HashSet<uint> prefixes = [];
        foreach (var word in grammar.Terminals)
        {
            pieces.Split(word.Name, grammar.Case);
            uint hash = 0;
            for (int i = 0; i < pieces.Count; i++)
            {
                hash = TextPieces.Extend(hash, pieces[i]);
                if (i == pieces.Count - 1)
                {
                    entries.Add(new(hash, word.Index));
                }
                else if (prefixes.Add(hash))
                {
                    entries.Add(new(hash, WordHashRow.Prefix));
                }
            }
        }

        return entries;
    }

    /// <summary>
    /// A power of two that leaves the table less than two thirds full, so every search ends. A small table has twice
    /// that room, which makes its searches shorter.
    /// </summary>
    private static int SizeFor(int entryCount)
    {
        int size = 2;
        while (size * 2 < (entryCount * 3) + 2)
        {
            size *= 2;
        }

        return size <= MostDoubled ? 2 * size : size;
    }
}
