using System.Runtime.InteropServices;
using System.Text;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>The tables that the others point into: text, lists, bit sets and places. Each keeps one copy of equal entries.</summary>
internal sealed class TablePools
{
    private readonly StringBuilder text = new();
    private readonly List<int> lists = [];
    private readonly List<ulong> bits = [];
    private readonly List<PlaceRow> places = [];
    private readonly Dictionary<string, TextRow> textRows = new() { [""] = default };
    private readonly Dictionary<IntSequence, int> listOffsets = [],
        bitOffsets = [];
    private readonly Dictionary<Location, int> placeRows = [];

    /// <summary>Rows as the characters of a string literal.</summary>
    public static string Pack<T>(IEnumerable<T> rows)
        where T : struct => MemoryMarshal.Cast<T, char>(rows.ToArray().AsSpan()).ToString();

    public TextRow Text(string value)
    {
        if (!textRows.TryGetValue(value, out var row))
        {
            textRows[value] = row = new(text.Length, value.Length);
            text.Append(value);
        }

        return row;
    }

    /// <summary>A row as the members of a list.</summary>
    public static int[] Members<T>(T row)
        where T : struct => MemoryMarshal.Cast<T, int>(new[] { row }).ToArray();

    public int Texts(IEnumerable<string> values) =>
        List(values.Select(Text).SelectMany(row => new[] { row.Offset, row.Length }));

    public int List(IEnumerable<int> members)
    {
        var key = new IntSequence([.. members]);
        if (key.Items.Length == 0)
        {
            return TableFormat.None;
        }

        if (!listOffsets.TryGetValue(key, out int offset))
        {
            listOffsets[key] = offset = lists.Count;
            lists.Add(key.Items.Length);
            lists.AddRange(key.Items);
        }

        return offset;
    }

    public BitRow Set(ulong[] set)
    {
        int first = Array.FindIndex(set, word => word != 0),
            end = Array.FindLastIndex(set, word => word != 0) + 1;
        return first < 0 ? default : new(Bits(set.AsSpan(first, end - first)), first, end - first);
    }

    public int Bits(ReadOnlySpan<ulong> words)
    {
        var key = new IntSequence(MemoryMarshal.Cast<ulong, int>(words).ToArray());
        if (!bitOffsets.TryGetValue(key, out int offset))
        {
            bitOffsets[key] = offset = bits.Count;
            bits.AddRange(words.ToArray());
        }

        return offset;
    }

    /// <summary>Only the file's name is kept, so that output does not depend on where the project lies.</summary>
    public int Place(Location? place)
    {
        if (place is not { } location)
        {
            return TableFormat.None;
        }

        if (!placeRows.TryGetValue(location, out int row))
        {
            var (line, column) = location.File.PositionOf(location.Start);
            placeRows[location] = row = places.Count;
            places.Add(new(Text(location.FileName), line, column, Text(location.Excerpt)));
        }

        return row;
    }

    public void WriteTo(Dictionary<Table, string> tables) =>
        (tables[Table.Text], tables[Table.Lists], tables[Table.Bits], tables[Table.Places]) = (
            text.ToString(),
            Pack(lists),
            Pack(bits),
            Pack(places)
        );
}
