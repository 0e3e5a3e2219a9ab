using System.ComponentModel;
using System.Globalization;
using System.Runtime.InteropServices;
using Leftcorner.Shared;

namespace Leftcorner.CodeGeneration;

/// <summary>A grammar's tables, read in place from the generated string literals. Only generated code uses this.</summary>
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

    private readonly string[] tables;
    private readonly GCHandle[] pins;
    private readonly int* lists;
    private readonly TerminalRow* terminals;
    private readonly string?[] categoryNames;
    private Term?[]? constants;

    /// <summary>Pins the tables.</summary>
    /// <param name="format">The version of their layout.</param>
    /// <param name="tables">The tables, as the generator wrote them.</param>
    /// <exception cref="NotSupportedException">A newer generator wrote them.</exception>
    public GrammarTables(int format, params string[] tables)
    {
        if (format != TableFormat.Version)
        {
            throw new NotSupportedException(
                $"This parser was generated in table format {format}, and the Leftcorner runtime reads format {TableFormat.Version}. Reference a newer Leftcorner package."
            );
        }

        this.tables = tables;
        pins = new GCHandle[tables.Length];
        for (int i = 0; i < tables.Length; i++)
        {
            pins[i] = GCHandle.Alloc(tables[i], GCHandleType.Pinned);
        }

        Settings = *(SettingsRow*)Address(Table.Settings);
        lists = (int*)Address(Table.Lists);
        terminals = (TerminalRow*)Address(Table.Terminals);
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
        StateCount = Count(Table.States, sizeof(StateRow)) - 1;
        WordClassCount = Count(Table.WordClasses, sizeof(WordClassRow));
        WordHashMask = Count(Table.WordHash, sizeof(WordHashRow)) - 1;
        SetWords = (CategoryCount + 63) / 64;
        categoryNames = new string?[CategoryCount];
    }

    /// <summary>Unpins the tables, when the assembly that holds them is unloaded.</summary>
    ~GrammarTables()
    {
        foreach (var pin in pins ?? [])
        {
            pin.Free();
        }
    }

    internal bool Has(GrammarTraits traits) => (Settings.Traits & traits) != 0;

    internal ReadOnlySpan<T> Rows<T>(Table table)
        where T : unmanaged => new(Address(table), Count(table, sizeof(T)));

    internal ReadOnlySpan<int> List(int offset) => offset < 0 ? default : new(lists + offset + 1, lists[offset]);

    internal ReadOnlySpan<char> Text(TextRow text) => tables[(int)Table.Text].AsSpan(text.Offset, text.Length);

    /// <summary>One member of a list of offsets and lengths.</summary>
    internal ReadOnlySpan<char> Text(ReadOnlySpan<int> texts, int index) =>
        Text(new TextRow(texts[2 * index], texts[(2 * index) + 1]));

    internal string String(TextRow text) => Text(text).ToString();

    internal ref readonly TerminalRow Terminal(int symbol) => ref terminals[symbol - CategoryCount];

    internal OpenWordRow OpenWord(int symbol) => Rows<OpenWordRow>(Table.OpenWords)[symbol - FirstOpenWord];

    internal ref readonly WordClassRow ClassOf(int symbol) => ref WordClasses[Terminal(symbol).Class];

    internal string CategoryName(int category) => categoryNames[category] ??= String(Categories[category].Name);

    internal Term Constant(int index)
    {
        var rows = Rows<ConstantRow>(Table.Constants);
        return (constants ??= new Term?[rows.Length])[index] ??= rows[index].Kind switch
        {
            ConstantKind.Atom => Term.Atom(String(rows[index].Text)),
            ConstantKind.String => String(rows[index].Text),
            ConstantKind.Number => decimal.Parse(String(rows[index].Text), CultureInfo.InvariantCulture),
            _ => Term.List(),
        };
    }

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
    internal int FindLemma(ReadOnlySpan<char> key) =>
        Math.Max(
            0,
            Search(Rows<LemmaRow>(Table.Lemmas).Length, key, 0, static (g, i) =>
                (0, g.Rows<LemmaRow>(Table.Lemmas)[i].Text)
            )
        );

    internal int FindConstant(ConstantKind kind, ReadOnlySpan<char> text) =>
        Search(Rows<ConstantRow>(Table.Constants).Length, text, (int)kind, static (g, i) =>
        {
            var row = g.Rows<ConstantRow>(Table.Constants)[i];
            return ((int)row.Kind, row.Text);
        });

    /// <summary>The first transition in a range whose symbol is at least the given one.</summary>
    internal int FindTransition(int first, int end, int symbol)
    {
        while (first < end)
        {
            int middle = (first + end) >>> 1;
            (first, end) = Transitions[middle].Symbol < symbol ? (middle + 1, end) : (first, middle);
        }

        return first;
    }

    private int Search(
        int count,
        ReadOnlySpan<char> text,
        int kind,
        Func<GrammarTables, int, (int Kind, TextRow Text)> row
    )
    {
        for (int low = 0, high = count; low < high; )
        {
            int middle = (low + high) >>> 1;
            var found = row(this, middle);
            int order = found.Kind != kind ? found.Kind - kind : Text(found.Text).SequenceCompareTo(text);
            if (order == 0)
            {
                return middle;
            }

            (low, high) = order < 0 ? (middle + 1, high) : (low, middle);
        }

        return TableFormat.None;
    }

    private void* Address(Table table) => (void*)pins[(int)table].AddrOfPinnedObject();

    private int Count(Table table, int rowSize) => tables[(int)table].Length * sizeof(char) / rowSize;
}
