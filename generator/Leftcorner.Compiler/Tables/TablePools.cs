using System.Runtime.InteropServices;
using System.Text;
using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>
/// The tables that the others point into: text, lists, bit sets and places. Each keeps one copy of equal entries, in
/// the order in which they were first asked for.
/// </summary>
internal sealed class TablePools
{
    private readonly StringBuilder text = new();
    private readonly List<int> lists = [];
    private readonly List<ulong> bits = [];
    private readonly List<PlaceRow> places = [];
    private readonly Dictionary<string, TextRow> textRows = new() { [""] = default };
    private readonly Dictionary<IntSequence, int> listOffsets = [];
    private readonly Dictionary<IntSequence, int> bitOffsets = [];
    private readonly Dictionary<Location, int> placeRows = [];

    /// <summary>A row as the members of a list.</summary>
    public static int[] MembersOf<TRow>(TRow row)
        where TRow : struct => MemoryMarshal.Cast<TRow, int>(new[] { row }).ToArray();

    public TextRow Text(string value)
    {
        if (!textRows.TryGetValue(value, out var row))
        {
            row = new(text.Length, value.Length);
            textRows.Add(value, row);
            text.Append(value);
        }

        return row;
    }

    /// <summary>A list with the offset and length of each text.</summary>
    public int Texts(IEnumerable<string> values) => List(values.Select(Text).SelectMany(MembersOf));

    /// <summary>The offset of a list, where its length comes before its members. The empty list is none.</summary>
    public int List(IEnumerable<int> members)
    {
        int[] items = [.. members];
        if (items.Length == 0)
        {
            return TableFormat.None;
        }

        var key = new IntSequence(items);
        if (!listOffsets.TryGetValue(key, out int offset))
        {
            offset = lists.Count;
            listOffsets.Add(key, offset);
            lists.Add(items.Length);
            lists.AddRange(items);
        }

        return offset;
    }

    /// <summary>A set of categories, without the words of zeros at both its ends.</summary>
    public BitRow Set(BitSet set)
    {
        int first = Array.FindIndex(set.Words, word => word != 0);
        if (first < 0)
        {
            return default;
        }

        int length = Array.FindLastIndex(set.Words, word => word != 0) + 1 - first;
        return new(Bits(set.Words.AsSpan(first, length)), first, length);
    }

    /// <summary>The offset of some words of bits.</summary>
    public int Bits(ReadOnlySpan<ulong> words)
    {
        var key = new IntSequence(MemoryMarshal.Cast<ulong, int>(words).ToArray());
        if (!bitOffsets.TryGetValue(key, out int offset))
        {
            offset = bits.Count;
            bitOffsets.Add(key, offset);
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
            row = places.Count;
            placeRows.Add(location, row);
            var (line, column) = location.File.PositionOf(location.Start);
            places.Add(new(Text(location.FileName), line, column, Text(location.Excerpt)));
        }

        return row;
    }

    public void WriteTo(TableSet tables)
    {
        tables.AddText(text.ToString());
        tables.Add(Table.Lists, lists);
        tables.Add(Table.Bits, bits);
        tables.Add(Table.Places, places);
    }
}
