using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>
/// The tables by which the scanner finds words, and the look-ahead of each. Words that the rules do not tell apart form
/// a class and share one row, so a large lexicon needs few sets of categories.
/// </summary>
internal sealed class WordTables(
    Grammar grammar,
    IEnumerable<WordReading> readings,
    LeftCorners corners,
    JoinedWords joined,
    int[] opensAhead,
    TablePools pools
)
{
    private readonly ILookup<int, WordReading> readingsOf = readings.ToLookup(reading => reading.Row.Symbol);

    // Classes that differ only in their values are read by the same states, and so have the same look-ahead.
    private readonly Dictionary<IntSequence, (BitRow Begins, BitRow Follows)> lookAheadByReaders = [];

    private readonly Dictionary<Symbol, int> classOf = [];

    /// <summary>For each class, how its words are read, once the tables have been written.</summary>
    public List<IEnumerable<WordReading>> Classes { get; } = [];

    /// <summary>The number of a word's class, once the tables have been written.</summary>
    public int ClassOf(Symbol word) => classOf[word];

    public void WriteTo(TableSet tables)
    {
        var words = grammar.Symbols.Skip(grammar.Categories.Count).ToList();
        List<WordClassRow> classes = [];
        foreach (var members in words.GroupBy(SignatureOf))
        {
            foreach (var word in members)
            {
                classOf.Add(word, classes.Count);
            }

            classes.Add(RowOfClass(members));
            Classes.Add(readingsOf[members.First().Index]);
        }

        tables.Add(Table.WordClasses, classes);
        tables.Add(Table.Terminals, words.Select(word => RowOfWord(word, classOf[word])));
        tables.Add(Table.OpenWords, grammar.OpenWords.Select(RowOfOpenWord));
        tables.Add(Table.WordHash, WordHashTable.Build(grammar));
    }

    /// <summary>How many words a listed phrase has. An open word counts as one.</summary>
    private static int LengthOf(Symbol word) => word is Terminal listed ? listed.Key.Count(c => c == ' ') + 1 : 1;

    private static bool IsIgnored(Symbol word) => word is Terminal { IsIgnored: true };

    private WordTraits TraitsOf(Symbol word) =>
        joined.TraitsOf(word) | (IsIgnored(word) ? WordTraits.Ignored : WordTraits.None);

    /// <summary>Equal for the words of one class. Each open word is a class of its own.</summary>
    private IntSequence SignatureOf(Symbol word)
    {
        int identity = word is OpenWord ? word.Index : TableFormat.None;
        List<int> signature = [identity, LengthOf(word), (int)TraitsOf(word)];
        foreach (var (state, row) in readingsOf[word.Index])
        {
            signature.Add(state.Index);
            signature.Add(row.Label);
            signature.Add(row.Target);
        }

        return new([.. signature]);
    }

    private WordClassRow RowOfClass(IEnumerable<Symbol> members)
    {
        var word = members.First();
        var readers = readingsOf[word.Index].Select(reading => reading.State).Distinct().ToList();
        var (begins, follows) = LookAheadOf(readers);
        bool isUsed = readers.Count > 0 || word is OpenWord { Kind: OpenWordKind.Placeholder };
        int list = isUsed ? pools.List(members.Select(member => member.Index)) : TableFormat.None;
        return new(begins, follows, list, LengthOf(word), TraitsOf(word), OpenWordsAfter(word));
    }

    private (BitRow Begins, BitRow Follows) LookAheadOf(List<State> readers)
    {
        var key = new IntSequence([.. readers.Select(state => state.Index)]);
        if (!lookAheadByReaders.TryGetValue(key, out var rows))
        {
            var sets = corners.LookAheadOf(readers);
            rows = (pools.Set(sets.Begins), pools.Set(sets.Follows));
            lookAheadByReaders.Add(key, rows);
        }

        return rows;
    }

    private int OpenWordsAfter(Symbol word) =>
        readingsOf[word.Index].Aggregate(0, (set, reading) => set | opensAhead[reading.Row.Target]);

    private TerminalRow RowOfWord(Symbol word, int wordClass)
    {
        string key = word is Terminal listed ? listed.Key : "";
        return new(pools.Text(key), pools.Text(word.Name), wordClass);
    }

    private OpenWordRow RowOfOpenWord(OpenWord open)
    {
        if (open.StandsFor is { } category)
        {
            return new(open.Kind, category.Index);
        }

        var texts = (open.Declaration?.Texts ?? []).Select(text => text.Text);
        if (open.Kind == OpenWordKind.Pattern)
        {
            // The regular expression comes before the examples, and goes into the code.
            texts = texts.Skip(1);
        }

        return new(open.Kind, pools.Texts(texts));
    }
}
