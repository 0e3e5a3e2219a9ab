using System.Runtime.InteropServices;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>
/// A table whose rows are the characters of a string, so that generated code can hold it in a literal.
/// </summary>
internal sealed record PackedTable(string Name, string Data)
{
    public static PackedTable Of<TRow>(string name, IEnumerable<TRow> rows)
        where TRow : struct => new(name, MemoryMarshal.Cast<TRow, char>(rows.ToArray().AsSpan()).ToString());
}

/// <summary>The main tables of a grammar, as they are finished.</summary>
internal sealed class TableSet
{
    private readonly SortedDictionary<Table, PackedTable> tables = [];

    /// <summary>The characters of all tables together.</summary>
    public long Size => tables.Values.Sum(table => (long)table.Data.Length);

    /// <summary>In the order in which generated code passes them.</summary>
    public List<PackedTable> InOrder => [.. tables.Values];

    public void Add<TRow>(Table table, IEnumerable<TRow> rows)
        where TRow : struct => tables.Add(table, PackedTable.Of(table.ToString(), rows));

    /// <summary>Puts a row of another type after those of a table.</summary>
    public void Append<TRow>(Table table, TRow row)
        where TRow : struct =>
        tables[table] = tables[table] with { Data = tables[table].Data + PackedTable.Of("", [row]).Data };

    public void AddText(string text) => tables.Add(Table.Text, new(nameof(Table.Text), text));
}
