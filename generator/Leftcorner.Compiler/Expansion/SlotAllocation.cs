using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// Gives slots to the fresh variables of a pattern, much as a compiler gives registers. A variable gets a slot only if
/// something will read it, and never one that is occupied.
/// </summary>
internal static class SlotAllocation
{
    /// <summary>The slot for each place of <see cref="CanonicalPattern.Fresh"/>, or none.</summary>
    /// <param name="pattern">A daughter, condition or mother.</param>
    /// <param name="occupied">The slots that are live before it.</param>
    /// <param name="steps">
    /// The steps of all rules that read it here. Nothing comes after a mother, so it has none.
    /// </param>
    public static int[] Allot(CanonicalPattern pattern, int[] occupied, List<Step>? steps = null)
    {
        int[] slots = new int[pattern.Fresh.Count];
        for (int place = 0; place < slots.Length; place++)
        {
            // The rule's own number for the variable is tried first, so that all orders of the daughters agree.
            int slot = VariableToKeep(pattern, place, steps);
            while (slot != TableFormat.None && IsTaken(slot, occupied, slots, place))
            {
                slot++;
            }

            slots[place] = slot;
        }

        return slots;
    }

    private static bool IsTaken(int slot, int[] occupied, int[] allotted, int allottedCount) =>
        Array.IndexOf(occupied, slot) >= 0 || Array.IndexOf(allotted, slot, 0, allottedCount) >= 0;

    /// <summary>A rule's number for the variable at a place, or none if nothing will read its value.</summary>
    private static int VariableToKeep(CanonicalPattern pattern, int place, List<Step>? steps)
    {
        if (steps is not null)
        {
            foreach (var step in steps)
            {
                if (step.IsLiveAt(place))
                {
                    return step.Pattern.Fresh[place];
                }
            }
        }

        bool isReadHere = pattern.IsRepeated(place) || pattern.Written is Calls;
        return isReadHere ? pattern.Fresh[place] : TableFormat.None;
    }
}
