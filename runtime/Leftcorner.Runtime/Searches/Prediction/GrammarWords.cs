using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Prediction;

/// <summary>A grammar's words and open words, with their strings made and sorted once.</summary>
internal sealed class GrammarWords
{
    private readonly int firstSymbol;
    private readonly ListedWord[] bySymbol;
    private readonly ListedWord[] byRank;
    private readonly int[] ranks;

    private GrammarWords(GrammarTables grammar)
    {
        firstSymbol = grammar.CategoryCount;
        List<ListedWord> all = [];
        List<ListedWord> used = [];
        for (int symbol = firstSymbol; symbol < grammar.SymbolCount; symbol++)
        {
            string written = grammar.String(grammar.Terminal(symbol).Spelling);
            if (symbol >= grammar.FirstOpenWord)
            {
                all.Add(new(symbol, $"<{written.TrimStart('$')}>"));
                continue;
            }

            string key = grammar.String(grammar.Terminal(symbol).Key);
            all.Add(new(symbol, written) { Key = key == written ? written : key });
            if (grammar.ClassOf(symbol).Members != TableFormat.None)
            {
                used.Add(all[^1]);
            }
        }

        Index = new(grammar, used.ToArray());
        bySymbol = all.ToArray();
        byRank = StableSort.Sorted(all, ListedWord.BySpelling);
        ranks = new int[byRank.Length];
        for (int rank = 0; rank < ranks.Length; rank++)
        {
            ranks[byRank[rank].Symbol - firstSymbol] = rank;
        }
    }

    /// <summary>The listed words that the rules use.</summary>
    public WordIndex Index { get; }

    /// <summary>A word as the grammar writes it, or an open word as its name in angle brackets.</summary>
    public ListedWord this[int symbol] => bySymbol[symbol - firstSymbol];

    /// <summary>Threads that race make the same.</summary>
    public static GrammarWords Of(GrammarTables grammar) => (GrammarWords)(grammar.Words ??= new GrammarWords(grammar));

    /// <summary>An empty set of words.</summary>
    public ulong[] NewSet() => new ulong[(ranks.Length >> BitSets.WordShift) + 1];

    public void Add(ulong[] set, int symbol) => BitSets.Add(set, ranks[symbol - firstSymbol]);

    /// <summary>The words of a set, in the ordinal order of their spellings.</summary>
    public List<ListedWord> InOrder(ulong[] set)
    {
        int count = 0;
        foreach (ulong bits in set)
        {
            count += BitSets.Count(bits);
        }

        List<ListedWord> words = new(count);
        for (int i = 0; i < set.Length; i++)
        {
            for (ulong bits = set[i]; bits != 0; bits &= bits - 1)
            {
                words.Add(byRank[(i * BitSets.WordBits) + BitSets.Lowest(bits)]);
            }
        }

        return words;
    }
}
