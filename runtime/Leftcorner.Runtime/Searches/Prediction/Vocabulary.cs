using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>A word or phrase that someone listed, in the grammar or in a word list.</summary>
internal sealed class ListedWord(int symbol, string spelling, ArcNote? note = null)
{
    public int Symbol => symbol;

    public string Spelling => spelling;

    /// <summary>For an entry of a word list, its value.</summary>
    public ArcNote? Note => note;

    /// <summary>The note of an arc for this word that stands for no text.</summary>
    public ArcNote NoteWithToken() => new() { Token = new(spelling), Value = note?.Value };
}

/// <summary>A known word, and its edit distance from another.</summary>
internal sealed class NearWord(ListedWord word, int distance)
{
    public ListedWord Word => word;

    public int Distance => distance;
}

/// <summary>Searches the words that a parser knows.</summary>
internal sealed class Vocabulary(IRuleCode code, Budget budget)
{
    private readonly GrammarTables grammar = code.Tables;

    public bool HasEmptyList()
    {
        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            if (IsEmptyList(symbol))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The words whose folded form passes a test.</summary>
    public List<ListedWord> Where(KeyTest test)
    {
        List<ListedWord> found = [];
        budget.Spend(grammar.SymbolCount - grammar.CategoryCount);
        for (int symbol = grammar.CategoryCount; symbol < grammar.FirstOpenWord; symbol++)
        {
            bool isUsedByRules = grammar.ClassOf(symbol).Members != TableFormat.None;
            if (isUsedByRules && test(grammar.Text(grammar.Terminal(symbol).Key)))
            {
                found.Add(new(symbol, Spelling(symbol)));
            }
        }

        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            if (IsList(symbol))
            {
                found.AddRange(Entries(symbol, test));
            }
        }

        return found;
    }

    /// <summary>The known words that a word could be a misspelling of, nearest first.</summary>
    public NearWord[] Near(string word)
    {
        var slips = new Slips(word, grammar.Settings.Case);
        return slips.Nearest(Where(slips.IsNear));
    }

    public bool IsList(int symbol) =>
        symbol >= grammar.FirstOpenWord && grammar.OpenWord(symbol).Kind == OpenWordKind.List;

    /// <summary>The number of entries that a word list has in this call.</summary>
    public int CountOf(int symbol)
    {
        int count = 0;
        foreach (var list in code.ListsOf(symbol - grammar.FirstOpenWord))
        {
            count += list.Count;
        }

        return count;
    }

    /// <summary>The entries of a word list whose folded form passes a test. Each list's are in ordinal order.</summary>
    public List<ListedWord> Entries(int symbol, KeyTest test)
    {
        List<ListedWord> entries = [];
        foreach (var list in code.ListsOf(symbol - grammar.FirstOpenWord))
        {
            budget.Spend(list.Count);
            foreach (var entry in list.EntriesWhere(test))
            {
                entries.Add(new(symbol, entry.Phrase, entry.Note));
            }
        }

        return entries;
    }

    public List<ListedWord> Entries(int symbol) => Entries(symbol, static _ => true);

    /// <summary>A word as the grammar writes it, or an open word's name in angle brackets.</summary>
    public string Spelling(int symbol)
    {
        string written = grammar.String(grammar.Terminal(symbol).Spelling);
        return symbol < grammar.FirstOpenWord ? written : $"<{written.TrimStart('$')}>";
    }

    /// <summary>Whether a spelling is that of an open word.</summary>
    public static bool IsInBrackets(string spelling) => spelling is ['<', _, .., '>'];

    /// <summary>
    /// One member of each class of words that the rules use and do not tell apart. An empty list has none.
    /// </summary>
    public unsafe int[] Representatives()
    {
        var symbols = new Pool<int>(grammar.WordClassCount);
        for (int wordClass = 0; wordClass < grammar.WordClassCount; wordClass++)
        {
            if (grammar.List(grammar.WordClasses[wordClass].Members) is [int symbol, ..] && !IsEmptyList(symbol))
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
            spellings[i] = Spelling(members[i]);
        }

        return spellings;
    }

    private bool IsEmptyList(int symbol) => IsList(symbol) && CountOf(symbol) == 0;
}
