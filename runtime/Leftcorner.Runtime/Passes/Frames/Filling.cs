using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>One assignment of a head's arguments to slots.</summary>
/// <param name="Frame">The frame's row, or none if the head has no frames.</param>
/// <param name="Slots">
/// For each argument, the row of its slot, or none. It may be a shared slot, outside the frame.
/// </param>
/// <param name="Cost">What it costs, before the weight of frames.</param>
/// <param name="Misfits">Its share of <see cref="FrameReading.Misfits"/>.</param>
internal sealed record Filling(int Frame, int[] Slots, float Cost, int Misfits)
{
    private const int SlotSetBits = 32;
    private const int SlotsPerEntry = 12;

    /// <summary>How many arguments have no slot.</summary>
    public int Unplaced => Slots.Count(slot => slot == TableFormat.None);

    /// <summary>
    /// What a filling of so many arguments holds, in the units of <see cref="ParseLimits.ChartSize"/>.
    /// </summary>
    public static long SizeWith(int argumentCount) => 1 + (argumentCount / SlotsPerEntry);

    /// <summary>Whether an argument fills one of the frame's own slots.</summary>
    public bool IsInFrame(int argument, FrameTables tables)
    {
        var frame = tables.FrameOrEmpty(Frame);
        return Slots[argument] >= frame.FirstSlot && Slots[argument] < frame.SlotEnd;
    }

    /// <summary>
    /// Whether a row of the slots is in a set of the frame's slots, such as <see cref="SlotRow.Swaps"/>.
    /// </summary>
    public bool IsAmong(int slot, int slotSet, FrameTables tables)
    {
        int place = slot - tables.Frames[Frame].FirstSlot;
        return place is >= 0 and < SlotSetBits && ((slotSet >> place) & 1) != 0;
    }

    /// <summary>Each argument's role once the slots have swapped their fillers, or null if it fills no slot.</summary>
    public string?[] Roles(FrameLexicon lexicon)
    {
        var tables = lexicon.Tables;
        int[] swapped = [.. Slots];
        for (int i = 0; i < Slots.Length; i++)
        {
            if (IsInFrame(i, tables) && tables.Slots[Slots[i]].Swaps != 0)
            {
                Swap(swapped, i, tables);
            }
        }

        string?[] roles = new string?[Slots.Length];
        for (int i = 0; i < roles.Length; i++)
        {
            if (swapped[i] != TableFormat.None)
            {
                roles[i] = lexicon.Grammar.String(tables.Slots[swapped[i]].Role);
            }
        }

        return roles;
    }

    /// <summary>
    /// Exchanges an argument's slot with one that it names. If all those are empty, it takes the first.
    /// </summary>
    private void Swap(int[] swapped, int argument, FrameTables tables)
    {
        int partners = tables.Slots[Slots[argument]].Swaps;
        int other = Array.FindIndex(swapped, slot => IsAmong(slot, partners, tables));
        if (other >= 0)
        {
            (swapped[argument], swapped[other]) = (swapped[other], swapped[argument]);
        }
        else
        {
            swapped[argument] = tables.Frames[Frame].FirstSlot + BitSets.Lowest((uint)partners);
        }
    }
}
