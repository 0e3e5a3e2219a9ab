using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Leftcorner.Shared;

namespace Leftcorner.CodeGeneration;

/// <summary>
/// A grammar's tables, read in place from the generated string literals. Only generated code uses this.
/// </summary>
/// <remarks>
/// The literals are pinned for as long as this object lives, so the pointers into them stay good. The compiler wrote
/// every index that a row holds, and they are trusted.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed unsafe class GrammarTables
{
    internal readonly SettingsRow Settings;
    internal readonly int CategoryCount;
    internal readonly int FirstOpenWord;
    internal readonly int SymbolCount;
    internal readonly int StateCount;
    internal readonly int WordClassCount;
    internal readonly int WordHashMask;

    /// <summary>How many states the sets of states are of. It is 0 if the grammar has no such sets.</summary>
    internal readonly int FilteredStates;

    /// <summary>How many 64-bit words a set of categories takes.</summary>
    internal readonly int SetWords;

    internal readonly ulong* Bits;
    internal readonly CategoryRow* Categories;
    internal readonly WordClassRow* WordClasses;
    internal readonly WordHashRow* WordHash;
    internal readonly StateRow* States;
    internal readonly TransitionRow* Transitions;
    internal readonly LabelRow* Labels;
    internal readonly FinalRow* Finals;
    internal readonly int* StartOffsets;
    internal readonly StartRow* Starts;
    internal readonly FunctorRow* Functors;
    internal readonly PlaceRow* Places;
    internal readonly int* StateSetOffsets;
    internal readonly ulong* StateSets;

    /// <summary>Null unless the grammar has that table.</summary>
    internal readonly ulong* OwnRunMasks;

    private readonly string[] tables;
    private readonly GCHandle[] pins;
    private readonly char* texts;
    private readonly int* lists;
    private readonly TerminalRow* terminals;
    private readonly OpenWordRow* openWords;
    private readonly string?[] categoryNames;
    private object?[]? decodedConstants;

    /// <summary>Pins the tables.</summary>
    /// <param name="format">The version of their layout.</param>
    /// <param name="tables">The tables, as the generator wrote them.</param>
    /// <exception cref="NotSupportedException">A newer generator wrote them.</exception>
    public GrammarTables(int format, params string[] tables)
    {
        if (format is < TableFormat.OldestVersion or > TableFormat.Version)
        {
            throw new NotSupportedException(
                $"This parser was generated in table format {format}, and the Leftcorner runtime reads formats up to "
                    + $"{TableFormat.Version}. Reference a newer Leftcorner package."
            );
        }

        this.tables = tables;
        pins = new GCHandle[tables.Length];
        for (int i = 0; i < tables.Length; i++)
        {
            pins[i] = GCHandle.Alloc(tables[i], GCHandleType.Pinned);
        }

        Settings = *(SettingsRow*)Address(Table.Settings);
        texts = (char*)Address(Table.Text);
        lists = (int*)Address(Table.Lists);
        terminals = (TerminalRow*)Address(Table.Terminals);
        openWords = (OpenWordRow*)Address(Table.OpenWords);
        Bits = (ulong*)Address(Table.Bits);
        Categories = (CategoryRow*)Address(Table.Categories);
        WordClasses = (WordClassRow*)Address(Table.WordClasses);
        WordHash = (WordHashRow*)Address(Table.WordHash);
        States = (StateRow*)Address(Table.States);
        Transitions = (TransitionRow*)Address(Table.Transitions);
        Labels = (LabelRow*)Address(Table.Labels);
        Finals = (FinalRow*)Address(Table.Finals);
        StartOffsets = (int*)Address(Table.StartOffsets);
        Starts = (StartRow*)Address(Table.Starts);
        Functors = (FunctorRow*)Address(Table.Functors);
        Places = (PlaceRow*)Address(Table.Places);

        CategoryCount = Count(Table.Categories, sizeof(CategoryRow));
        SymbolCount = CategoryCount + Count(Table.Terminals, sizeof(TerminalRow));
        FirstOpenWord = SymbolCount - Count(Table.OpenWords, sizeof(OpenWordRow));
        WordClassCount = Count(Table.WordClasses, sizeof(WordClassRow));
        WordHashMask = Count(Table.WordHash, sizeof(WordHashRow)) - 1;
        SetWords = (CategoryCount + 63) / 64;
        categoryNames = new string?[CategoryCount];
        if (tables.Length > (int)Table.StateSets && tables[(int)Table.StateSets].Length > 0)
        {
            StateSetOffsets = (int*)Address(Table.StateSetOffsets);
            StateSets = (ulong*)Address(Table.StateSets);
            FilteredStates = Count(Table.StateSetOffsets, sizeof(int)) - WordClassCount - 1;
        }

        if (tables.Length > (int)Table.RunMasks)
        {
            OwnRunMasks = (ulong*)Address(Table.RunMasks);
        }

        // The last row is no state. It only says where the rows of the state before it end.
        StateCount = Count(Table.States, sizeof(StateRow)) - 1;
        Debug.Assert(Count(Table.StartOffsets, sizeof(int)) == SymbolCount + 1, "Every symbol has its starts.");
        Debug.Assert((WordHashMask & (WordHashMask + 1)) == 0, "The slots of the word hash are a power of two.");
    }

    /// <summary>Unpins the tables, when the assembly that holds them is unloaded.</summary>
    ~GrammarTables()
    {
        // A constructor that refused the format has pinned nothing.
        foreach (var pin in pins ?? [])
        {
            pin.Free();
        }
    }

    /// <summary>A place for each constant once a higher layer has decoded it. Threads that race decode alike.</summary>
    internal object?[] DecodedConstants => decodedConstants ??= new object?[Rows<ConstantRow>(Table.Constants).Length];

    /// <summary>A place for each class of words, for the states that can go on before it.</summary>
    internal ulong[]?[]? LiveStates { get; set; }

    /// <summary>A place for the index of the listed words by their letters, once a higher layer has made it.</summary>
    internal object? Spellings { get; set; }

    /// <summary>A place for the words as strings, in order, once a higher layer has made them.</summary>
    internal object? Words { get; set; }

    /// <summary>A place for what it costs to finish each state, once a higher layer has worked that out.</summary>
    internal object? ShortestEndings { get; set; }

    /// <summary>What robust parsing pays for a missing word. It follows the settings if the grammar gives it.</summary>
    internal double MissingCost
    {
        get
        {
            bool isGiven = Count(Table.Settings, sizeof(byte)) > sizeof(SettingsRow);
            var afterSettings = (SettingsRow*)Address(Table.Settings) + 1;
            return isGiven ? Unsafe.ReadUnaligned<double>(afterSettings) : Settings.Relaxations.UsualMissing;
        }
    }

    /// <summary>Whether some symbol is the left corner of more than so many rules.</summary>
    internal bool HasCornerOfMoreThan(int rules)
    {
        for (int symbol = 0; symbol < SymbolCount; symbol++)
        {
            int started = 0;
            for (int row = StartOffsets[symbol]; row < StartOffsets[symbol + 1]; row++)
            {
                started += Starts[row].End - Starts[row].First;
            }

            if (started > rules)
            {
                return true;
            }
        }

        return false;
    }

    internal bool Has(GrammarTraits traits) => (Settings.Traits & traits) != 0;

    /// <summary>Whether a symbol is a category with any of some traits.</summary>
    internal bool Has(int symbol, CategoryTraits traits) =>
        (uint)symbol < (uint)CategoryCount && (Categories[symbol].Traits & traits) != 0;

    internal ReadOnlySpan<T> Rows<T>(Table table)
        where T : unmanaged => new(Address(table), Count(table, sizeof(T)));

    /// <summary>The list at an offset. It is empty for <see cref="TableFormat.None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<int> List(int offset)
    {
        if (offset < 0)
        {
            return default;
        }

        Debug.Assert(offset + lists[offset] < Count(Table.Lists, sizeof(int)), "A list lies inside its table.");
        return new(lists + offset + 1, lists[offset]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<char> Text(TextRow text)
    {
        Debug.Assert(
            text.Offset >= 0 && text.Offset + text.Length <= Count(Table.Text, sizeof(char)),
            "It is in its table."
        );
        return new(texts + text.Offset, text.Length);
    }

    /// <summary>One member of a list of offsets and lengths.</summary>
    internal ReadOnlySpan<char> Text(ReadOnlySpan<int> list, int index) =>
        Text(new TextRow(list[2 * index], list[(2 * index) + 1]));

    internal string String(TextRow text) => Text(text).ToString();

    internal ref readonly TerminalRow Terminal(int symbol)
    {
        Debug.Assert(symbol >= CategoryCount && symbol < SymbolCount, "The symbol is a word or an open word.");
        return ref terminals[symbol - CategoryCount];
    }

    internal OpenWordRow OpenWord(int symbol)
    {
        Debug.Assert(symbol >= FirstOpenWord && symbol < SymbolCount, "The symbol is an open word.");
        return openWords[symbol - FirstOpenWord];
    }

    internal ref readonly WordClassRow ClassOf(int symbol) => ref WordClasses[Terminal(symbol).Class];

    internal ref readonly LabelRow LabelOf(int transition)
    {
        Debug.Assert((uint)transition < States[StateCount].Transitions, "The transition exists.");
        return ref Labels[Transitions[transition].Label];
    }

    /// <summary>Whether an edge in this state can take another daughter or condition.</summary>
    internal bool HasTransitions(int state)
    {
        Debug.Assert((uint)state < StateCount, "The state exists.");
        return States[state].Transitions < States[state + 1].Transitions;
    }

    internal string CategoryName(int category) => categoryNames[category] ??= String(Categories[category].Name);

    internal int FindCategory(string name)
    {
        for (int category = 0; category < CategoryCount; category++)
        {
            if (Text(Categories[category].Name).SequenceEqual(name.AsSpan()))
            {
                return category;
            }
        }

        return TableFormat.None;
    }

    /// <summary>The number of a folded word among those that rules test for, or 0.</summary>
    internal int FindLemma(ReadOnlySpan<char> key)
    {
        int count = Rows<LemmaRow>(Table.Lemmas).Length;
        int found = BinarySearch(count, new(0, key), Table.Lemmas);
        return Math.Max(0, found);
    }

    internal int FindConstant(ConstantKind kind, ReadOnlySpan<char> text)
    {
        int count = Rows<ConstantRow>(Table.Constants).Length;
        return BinarySearch(count, new((int)kind, text), Table.Constants);
    }

    /// <summary>The first transition in a range whose symbol is at least the given one, by binary search.</summary>
    internal int FindTransition(int first, int end, int symbol)
    {
        Debug.Assert(first >= 0 && end <= States[StateCount].Transitions, "The range lies inside the table.");
        while (first < end)
        {
            int middle = (first + end) >>> 1;
            if (Transitions[middle].Symbol < symbol)
            {
                first = middle + 1;
            }
            else
            {
                end = middle;
            }
        }

        return first;
    }

    private SortKey LemmaKey(int index) => new(0, Text(Rows<LemmaRow>(Table.Lemmas)[index].Text));

    private SortKey ConstantKey(int index)
    {
        var row = Rows<ConstantRow>(Table.Constants)[index];
        return new((int)row.Kind, Text(row.Text));
    }

    private int BinarySearch(int count, SortKey wanted, Table table)
    {
        int low = 0;
        int high = count;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            var key = table == Table.Lemmas ? LemmaKey(middle) : ConstantKey(middle);
            int order = key.CompareTo(wanted);
            if (order == 0)
            {
                return middle;
            }

            if (order < 0)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return TableFormat.None;
    }

    private void* Address(Table table) => (void*)pins[(int)table].AddrOfPinnedObject();

    private int Count(Table table, int rowSize) => tables[(int)table].Length * sizeof(char) / rowSize;

    /// <summary>Rows that name something are sorted by their kind, and then by their text.</summary>
    private readonly ref struct SortKey(int kind, ReadOnlySpan<char> text)
    {
        private readonly int kind = kind;
        private readonly ReadOnlySpan<char> text = text;

        public int CompareTo(SortKey other) =>
            kind == other.kind ? text.SequenceCompareTo(other.text) : kind - other.kind;
    }
}
