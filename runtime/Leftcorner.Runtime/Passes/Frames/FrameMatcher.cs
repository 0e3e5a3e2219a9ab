using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>
/// Case frame matching: puts a head's arguments in the slots of each of its frames, and charges for what fits badly and
/// what is missing. Every argument can also stay outside the frame, so there is always a filling. It is for one thread.
/// </summary>
internal sealed class FrameMatcher(FrameLexicon lexicon, Budget budget)
{
    /// <summary>How many fillings <see cref="All"/> keeps for each frame and set of its slots.</summary>
    private const int MostFillings = 4;

    private static readonly int[] NoFrame = [TableFormat.None];

    private readonly FrameSettingsRow costs = lexicon.Tables.Settings;
    private readonly HeadFrames headFrames = new(lexicon);
    private readonly FillingTrellis trellis = new(budget);

    // Where the arguments can go outside any frame. Those of argument i run from outsideStarts[i] to the next start.
    private Pool<Placement> outside = new(16);
    private Pool<int> outsideStarts = new(8);

    /// <summary>A head that has no frames fills an empty one.</summary>
    private ReadOnlySpan<int> Candidates => headFrames.Frames.IsEmpty ? NoFrame : headFrames.Frames;

    /// <summary>Whether an argument can change the cost of any filling.</summary>
    public bool Matters(in Argument argument) =>
        argument.Functions != Functions.Modifier
        || argument.IsPronoun
        || lexicon.Test(costs.Modifiers, argument.Filler) == Fit.Holds;

    /// <summary>The cost of the cheapest filling. Slots that have an excused function may stay empty.</summary>
    public float Cheapest(Head head, List<Argument> arguments, Functions excused)
    {
        float preference = Prepare(head, arguments);
        float least = float.PositiveInfinity;
        foreach (int index in Candidates)
        {
            var frame = lexicon.Tables.FrameOrEmpty(index);
            var slots = lexicon.Tables.SlotsOf(frame);
            trellis.Begin(frame.Cost, keptPerSet: 1, costBound: least);
            PlaceAll(arguments, slots, frame.FirstSlot);
            foreach (ref readonly var placed in trellis.LastColumn)
            {
                least = Math.Min(least, ChargeForEmptySlots(placed, slots, excused).Cost);
            }
        }

        return least + preference;
    }

    /// <summary>The fillings, cheapest first. Slots that have an excused function may stay empty.</summary>
    public List<Filling> All(Head head, List<Argument> arguments, Functions excused)
    {
        float preference = Prepare(head, arguments);
        List<Filling> found = [];
        long fillingSize = Filling.SizeWith(arguments.Count);
        foreach (int index in Candidates)
        {
            var frame = lexicon.Tables.FrameOrEmpty(index);
            var slots = lexicon.Tables.SlotsOf(frame);
            trellis.Begin(frame.Cost, MostFillings, costBound: float.PositiveInfinity);
            PlaceAll(arguments, slots, frame.FirstSlot);
            foreach (ref readonly var placed in trellis.LastColumn)
            {
                budget.Steps += arguments.Count;
                budget.Check(trellis.Size + (found.Count * fillingSize));
                var whole = ChargeForEmptySlots(placed, slots, excused);
                found.Add(new(index, trellis.SlotsOf(placed, arguments.Count), whole.Cost + preference, whole.Misfits));
            }
        }

        return [.. found.OrderBy(filling => filling.Cost).ThenBy(filling => filling.Misfits)];
    }

    /// <summary>The set of the slots that give a role, and the set of those of them that are not required.</summary>
    private static (int All, int Optional) SlotsWithRole(ReadOnlySpan<SlotRow> slots, TextRow role)
    {
        int all = 0;
        int optional = 0;
        for (int place = 0; place < slots.Length; place++)
        {
            if (slots[place].Role != role)
            {
                continue;
            }

            all |= 1 << place;
            if (slots[place].Need != Need.Required)
            {
                optional |= 1 << place;
            }
        }

        return (all, optional);
    }

    /// <summary>Works out what is the same for all of a head's frames, and gives the cost of its preferences.</summary>
    private float Prepare(Head head, List<Argument> arguments)
    {
        headFrames.Load(head);
        budget.Spend((1L + arguments.Count) * Candidates.Length);
        outside.Count = 0;
        outsideStarts.Count = 0;
        outsideStarts.Add(0);
        float preference = 0;
        foreach (var argument in arguments)
        {
            headFrames.PlaceOutside(argument, ref outside);
            outsideStarts.Add(outside.Count);
            if (argument.Marker > FrameLexicon.OtherWord)
            {
                preference += headFrames.PreferenceFor(argument.Marker);
            }
        }

        return preference;
    }

    private void PlaceAll(List<Argument> arguments, ReadOnlySpan<SlotRow> slots, int firstRow)
    {
        for (int i = 0; i < arguments.Count; i++)
        {
            trellis.BeginArgument();
            PlaceInside(arguments[i], slots, firstRow);
            for (int option = outsideStarts[i]; option < outsideStarts[i + 1]; option++)
            {
                PlaceOutside(outside[option], slots);
            }
        }
    }

    private void PlaceInside(in Argument argument, ReadOnlySpan<SlotRow> slots, int firstRow)
    {
        bool mustFit = argument.Functions == Functions.Modifier;
        for (int place = 0; place < slots.Length; place++)
        {
            if (headFrames.Place(slots[place], firstRow + place, argument, mustFit) is { } placement)
            {
                trellis.Extend(placement, fills: 1 << place, conflicts: slots[place].Closes | (1 << place));
            }
        }
    }

    private void PlaceOutside(in Placement placement, ReadOnlySpan<SlotRow> slots)
    {
        if (placement.Slot == TableFormat.None)
        {
            trellis.Extend(placement, fills: 0, conflicts: 0);
            return;
        }

        // A role of the frame has one filler, even where a shared slot supplies it. Any more are misfits.
        var (sameRole, optional) = SlotsWithRole(slots, lexicon.Tables.Slots[placement.Slot].Role);
        trellis.Extend(placement, fills: optional, conflicts: sameRole);
        if (sameRole != 0)
        {
            var repeated = new Placement(placement.Slot, placement.Cost + costs.Extra, Misfits: 1);
            trellis.Extend(repeated, fills: 0, conflicts: 0);
        }
    }

    /// <summary>Adds the cost of the slots that are empty and that no filled one has closed.</summary>
    private (float Cost, int Misfits) ChargeForEmptySlots(
        in PartialFilling placed,
        ReadOnlySpan<SlotRow> slots,
        Functions excused
    )
    {
        float cost = placed.Cost;
        int misfits = placed.Misfits;
        int charged = 0;
        for (int place = 0; place < slots.Length; place++)
        {
            ref readonly var slot = ref slots[place];
            bool isPassiveActor = excused.HasAny(Functions.Passive) && slot.Functions.HasAny(Functions.Subject);
            bool isRequired = slot.Need == Need.Required && !isPassiveActor;
            bool isExcused = !isPassiveActor && slot.Functions.HasAny(excused);

            // Half-required slots that close each other are charged only once.
            int settled = isRequired ? placed.Filled : placed.Filled | charged;
            bool isFilledOrClosed = (settled & (slot.Closes | (1 << place))) != 0;
            if (slot.Need == Need.Optional || isFilledOrClosed || isExcused)
            {
                continue;
            }

            charged |= 1 << place;
            if (isRequired)
            {
                cost += costs.Missing;
                misfits++;
            }
            else
            {
                cost += costs.Expected;
            }
        }

        return (cost, misfits);
    }
}
