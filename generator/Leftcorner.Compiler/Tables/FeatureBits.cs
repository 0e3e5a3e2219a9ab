using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>
/// Packs the atomic fields of one category into bits: one for each constant that some daughter asks for, and one for any other.
/// A value sets the bits of what it has, and a daughter those of what it cannot take, so one AND finds most clashes before any unification.
/// </summary>
internal sealed class FeatureBits
{
    private readonly Cells cells;
    private readonly List<(int Field, int FirstBit, List<int> Cells)> fields = [];

    /// <summary>The fields that are asked about most are packed first, for as long as the bits last.</summary>
    public FeatureBits(IEnumerable<Structure> daughters, Cells cells)
    {
        this.cells = cells;
        var asked = daughters
            .SelectMany(daughter => daughter.Fields.Select((pattern, field) => (field, Cell: CellOf(pattern))))
            .Where(test => test.Cell is not null);
        int used = 0;
        foreach (
            var tests in asked
                .GroupBy(test => test.field, test => test.Cell!.Value)
                .OrderByDescending(tests => tests.Count())
        )
        {
            List<int> values = [.. tests.Distinct()];
            if (used + values.Count + 1 <= TableFormat.SignatureWords * 64)
            {
                fields.Add((tests.Key, used, values));
                used += values.Count + 1;
            }
        }
    }

    /// <summary>As <see cref="CategoryRow.Packing"/> lists it.</summary>
    public IEnumerable<int> Packing => fields.SelectMany(f => (int[])[f.Field, f.FirstBit, f.Cells.Count, .. f.Cells]);

    public ulong[] Clashes(Structure daughter)
    {
        ulong[] bits = new ulong[TableFormat.SignatureWords];
        foreach (var (field, firstBit, values) in fields)
        {
            int wanted = CellOf(daughter.Fields[field]) is { } cell ? values.IndexOf(cell) : -1;
            for (int i = 0; i <= values.Count && wanted >= 0; i++)
            {
                bits[(firstBit + i) >> 6] |= i == wanted ? 0 : 1UL << (firstBit + i);
            }
        }

        return bits;
    }

    /// <summary>A compound counts as its functor.</summary>
    private int? CellOf(Pattern pattern) =>
        pattern switch
        {
            Atomic atomic => cells.Of(atomic),
            Structure structure => cells.Of(structure.Functor),
            Conjunction both => CellOf(both.First) ?? CellOf(both.Second),
            _ => null,
        };
}
