using System.ComponentModel;
using System.Runtime.InteropServices;
using Leftcorner.Passes.Frames;
using Leftcorner.Results;
using Leftcorner.Shared;

namespace Leftcorner.CodeGeneration;

/// <summary>
/// A grammar's case frames, read in place from the generated string literals. Only generated code uses this.
/// </summary>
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

    /// <summary>
    /// The only path to the code of frames, so that a program with no frames is trimmed of all of it.
    /// </summary>
    internal IFramePass NewPass(GrammarTables grammar, double weight) => new FramePass(grammar, this, weight);

    /// <summary>A row of <see cref="Frames"/>. None stands for a frame with no name, cost or slots.</summary>
    internal FrameRow FrameOrEmpty(int frame) => frame == TableFormat.None ? default : Frames[frame];

    internal ReadOnlySpan<SlotRow> SlotsOf(in FrameRow frame) =>
        Slots.Slice(frame.FirstSlot, frame.SlotEnd - frame.FirstSlot);

    /// <summary>Binary search for a key in a table of pairs. It gives the value, or 0.</summary>
    internal int Find(FrameTable table, int key)
    {
        var rows = Rows<FramePairRow>(table);
        int low = 0;
        int high = rows.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (rows[middle].Key == key)
            {
                return rows[middle].Value;
            }

            if (rows[middle].Key < key)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return 0;
    }

    private ReadOnlySpan<T> Rows<T>(FrameTable table)
        where T : struct => MemoryMarshal.Cast<char, T>(tables[(int)table].AsSpan());
}
