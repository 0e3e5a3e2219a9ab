using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Prediction;

/// <summary>The words that a parser knows in one call: those of its grammar, and those of the call's lists.</summary>
internal sealed class Vocabulary(IRuleCode code, Budget budget)
{
    private readonly GrammarTables grammar = code.Tables;

    public GrammarWords Words { get; } = GrammarWords.Of(code.Tables);

    /// <summary>Whether a spelling is that of an open word.</summary>
    public static bool IsInBrackets(string spelling) => spelling is ['<', _, .., '>'];

    /// <summary>The names of the word lists that have no entry, as one text.</summary>
    public string EmptyLists()
    {
        string names = "";
        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            if (IsEmptyList(symbol))
            {
                names += Words[symbol].Spelling;
            }
        }

        return names;
    }

    /// <summary>The index of the grammar's words, and then that of each word list.</summary>
    public List<WordIndex> Indexes()
    {
        List<WordIndex> indexes = [Words.Index];
        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            foreach (var list in ListsOf(symbol))
            {
                indexes.Add(WordIndex.Of(list, symbol, grammar));
            }
        }

        return indexes;
    }

    /// <summary>Shows a search for slips every known word.</summary>
    public void ShowTo(Slips slips)
    {
        foreach (var index in Indexes())
        {
            budget.Spend(index.Words.Length);
            foreach (var word in index.Words)
            {
                slips.Consider(word);
            }
        }
    }

    public bool IsList(int symbol) =>
        symbol >= grammar.FirstOpenWord && grammar.OpenWord(symbol).Kind == OpenWordKind.List;

    /// <summary>The number of entries that a word list has in this call.</summary>
    public int CountOf(int symbol)
    {
        int count = 0;
        foreach (var list in ListsOf(symbol))
        {
            count += list.Count;
        }

        return count;
    }

    /// <summary>The entries of a word list. Those of each of the call's lists are in ordinal order.</summary>
    public List<ListedWord> Entries(int symbol)
    {
        List<ListedWord> entries = [];
        foreach (var list in ListsOf(symbol))
        {
            budget.Spend(list.Count);
            entries.AddRange(WordIndex.Of(list, symbol, grammar).Words);
        }

        return entries;
    }

    /// <summary>The word that stands for a class. There is none for an empty list or if no rule uses it.</summary>
    public unsafe int Representative(int wordClass) =>
        grammar.List(grammar.WordClasses[wordClass].Members) is [int symbol, ..] && !IsEmptyList(symbol)
            ? symbol
            : TableFormat.None;

    /// <summary>One member of each class of words that the rules use and do not tell apart.</summary>
    public int[] Representatives()
    {
        var symbols = new Pool<int>(grammar.WordClassCount);
        for (int wordClass = 0; wordClass < grammar.WordClassCount; wordClass++)
        {
            int symbol = Representative(wordClass);
            if (symbol != TableFormat.None)
            {
                symbols.Add(symbol);
            }
        }

        return symbols.ToArray();
    }

    /// <summary>The spellings of all the words in a word's class.</summary>
    public string[] SpellingsOfClass(int symbol)
    {
        var members = grammar.List(grammar.ClassOf(symbol).Members);
        budget.Spend(members.Length);
        string[] spellings = new string[members.Length];
        for (int i = 0; i < spellings.Length; i++)
        {
            spellings[i] = Words[members[i]].Spelling;
        }

        return spellings;
    }

    private WordList[] ListsOf(int symbol) => IsList(symbol) ? code.ListsOf(symbol - grammar.FirstOpenWord) : [];

    private bool IsEmptyList(int symbol) => IsList(symbol) && CountOf(symbol) == 0;
}
