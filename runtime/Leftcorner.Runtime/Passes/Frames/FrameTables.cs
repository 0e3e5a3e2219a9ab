using System.ComponentModel;
using System.Runtime.InteropServices;
using Leftcorner.Shared;

namespace Leftcorner.CodeGeneration;

/// <summary>A grammar's case frames, read in place from the generated string literals. Only generated code uses this.</summary>
/// <param name="tables">The tables, as the generator wrote them.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FrameTables(params string[] tables)
{
    internal ref readonly FrameSettingsRow Settings => ref Rows<FrameSettingsRow>(FrameTable.Settings)[0];

    internal ReadOnlySpan<FrameSymbolRow> Symbols => Rows<FrameSymbolRow>(FrameTable.Symbols);

    internal ReadOnlySpan<FrameWordRow> Words => Rows<FrameWordRow>(FrameTable.Words);

    internal ReadOnlySpan<FrameRow> Frames => Rows<FrameRow>(FrameTable.Frames);

    internal ReadOnlySpan<SlotRow> Slots => Rows<SlotRow>(FrameTable.Slots);

    internal ReadOnlySpan<TenseRow> Tenses => Rows<TenseRow>(FrameTable.Tenses);

    internal Results.IFramePass NewPass(GrammarTables grammar, double weight) =>
        new Passes.Frames.FramePass(grammar, this, weight);

    internal ReadOnlySpan<SlotRow> SlotsOf(in FrameRow frame) =>
        Slots.Slice(frame.FirstSlot, frame.SlotEnd - frame.FirstSlot);

    /// <summary>The value for a key in a table of pairs, or 0.</summary>
    internal int Find(FrameTable table, int key)
    {
        var rows = Rows<FramePairRow>(table);
        for (int low = 0, high = rows.Length; low < high; )
        {
            int middle = (low + high) >>> 1;
            if (rows[middle].Key == key)
            {
                return rows[middle].Value;
            }

            (low, high) = rows[middle].Key < key ? (middle + 1, high) : (low, middle);
        }

        return 0;
    }

    private ReadOnlySpan<T> Rows<T>(FrameTable table)
        where T : struct => MemoryMarshal.Cast<char, T>(tables[(int)table].AsSpan());
}
