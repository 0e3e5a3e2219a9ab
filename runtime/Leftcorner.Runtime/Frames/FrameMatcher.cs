using Leftcorner.Shared;

namespace Leftcorner.Frames;

/// <summary>One way to put a head's arguments in a frame: for each argument a row of the slots, or <see cref="TableFormat.None"/>.</summary>
internal sealed record Filling(int Frame, int[] Slots, float Cost, int Misfits);

/// <summary>
/// Puts arguments in slots. It takes the arguments in turn and keeps the cheapest ways to reach each set of filled slots,
/// so its time is linear in their number. It is for one thread.
/// </summary>
internal sealed class FrameMatcher(FrameLexicon lexicon)
{
    private const int None = TableFormat.None;

    private readonly FrameSettingsRow costs = lexicon.Tables.Settings;
    private Pool<int> frames = new(16), shared = new(8);
    private Pool<Step> steps = new(64), outside = new(16);
    private Pool<int> outsideEnds = new(8);

    public ReadOnlySpan<int> Actors => lexicon.Grammar.List(costs.Actors);

    /// <summary>The cost of the cheapest filling.</summary>
    public float Cheapest(Head head, List<Argument> arguments, Functions excused) => Search(head, arguments, excused, 1, null);

    /// <summary>The fillings, cheapest first, with at most so many for each frame and set of its slots. There is always one.</summary>
    public List<Filling> All(Head head, List<Argument> arguments, Functions excused, int most)
    {
        List<Filling> found = [];
        Search(head, arguments, excused, most, found);
        return [.. found.OrderBy(filling => filling.Cost).ThenBy(filling => filling.Misfits)];
    }

    /// <summary>The slots that a clause may leave empty.</summary>
    public static Functions Excused(Functions clause) => (clause & (Functions.Passive | Functions.Infinitive)) != 0 ? Functions.Subject : 0;

    private float Search(Head head, List<Argument> arguments, Functions excused, int most, List<Filling>? found)
    {
        FindFrames(head);
        outside.Count = outsideEnds.Count = 0;
        outsideEnds.Add(0);
        foreach (var argument in arguments)
        {
            ListOutside(argument);
            outsideEnds.Add(outside.Count);
        }

        float least = float.PositiveInfinity;
        foreach (int index in frames.Count == 0 ? [None] : (ReadOnlySpan<int>)frames.Span)
        {
            var frame = index == None ? default : lexicon.Tables.Frames[index];
            var slots = lexicon.Tables.Slots.Slice(frame.FirstSlot, frame.SlotEnd - frame.FirstSlot);
            for (int last = Fill(frame, slots, arguments, most, found is null ? least : float.PositiveInfinity); last < steps.Count; last++)
            {
                var step = Finish(steps[last], slots, excused);
                least = Math.Min(least, step.Cost);
                found?.Add(new(index, Trace(last, arguments.Count), step.Cost, step.Misfits));
            }
        }

        return least;
    }

    /// <summary>A word's own frames hide those that name no word. Its own shared slots come before the others.</summary>
    private void FindFrames(Head head)
    {
        frames.Count = shared.Count = 0;
        for (int word = head.Word; word >= 0; word = word == 0 ? None : 0)
        {
            bool isHidden = frames.Count > 0;
            for (var pairs = lexicon.Grammar.List(lexicon.Tables.Words[word].Frames); !pairs.IsEmpty; pairs = pairs.Slice(2))
            {
                if (head.Is(pairs[0]))
                {
                    _ = lexicon.Tables.Frames[pairs[1]].IsShared != 0 ? shared.Add(pairs[1]) : isHidden ? 0 : frames.Add(pairs[1]);
                }
            }
        }
    }

    /// <summary>Lists where an argument can go outside any one frame: in a shared slot, the first of each role, or else nowhere.</summary>
    private void ListOutside(in Argument argument)
    {
        int first = outside.Count;
        var slots = lexicon.Tables.Slots;
        foreach (int index in shared.Span)
        {
            var frame = lexicon.Tables.Frames[index];
            for (int slot = frame.FirstSlot; slot < frame.SlotEnd; slot++)
            {
                bool isNew = Takes(slots[slot], argument);
                for (int earlier = first; isNew && earlier < outside.Count; earlier++)
                {
                    isNew = slots[outside[earlier].Slot].Role != slots[slot].Role;
                }

                if (isNew && lexicon.Test(slots[slot].Condition, argument.Filler) is var fit and not Fit.Fails)
                {
                    outside.Add(new(0, slots[slot].Cost + (fit == Fit.Unknown ? costs.Unknown : 0), 0, None, slot));
                }
            }
        }

        if (outside.Count == first)
        {
            bool isAdjunct = (argument.Functions & (Functions.Oblique | Functions.Infinitive)) != 0 || argument is { Source: Argument.Antecedent, IsEarly: true };
            bool isFree = argument.Functions == Functions.Modifier || (frames.Count == 0 && !isAdjunct);
            outside.Add(new(0, isFree ? 0 : isAdjunct ? costs.Stray : costs.Extra, isFree || isAdjunct ? 0 : 1, None, None));
        }
    }

    private bool Takes(in SlotRow slot, in Argument argument) => (slot.Functions & argument.Functions) is var common and not 0
        && (common != Functions.Oblique || lexicon.Grammar.List(slot.Markers).IndexOf(argument.Marker) >= 0);

    /// <summary>Gives the first of the steps that place the last argument. Those that reach a bound are left out.</summary>
    private int Fill(in FrameRow frame, ReadOnlySpan<SlotRow> slots, List<Argument> arguments, int most, float bound)
    {
        steps.Count = 0;
        steps.Add(new(0, frame.Cost, 0, None, None));
        int first = 0;
        for (int i = 0; i < arguments.Count; i++)
        {
            int end = steps.Count;
            var argument = arguments[i];
            for (int slot = 0; slot < slots.Length; slot++)
            {
                if (Takes(slots[slot], argument) && lexicon.Test(slots[slot].Condition, argument.Filler) is var fit && (fit == Fit.Holds || argument.Functions != Functions.Modifier))
                {
                    float cost = slots[slot].Cost + fit switch { Fit.Holds => 0, Fit.Unknown => costs.Unknown, _ => costs.Unfit };
                    Extend(new(1 << slot, cost, fit == Fit.Fails ? 1 : 0, None, frame.FirstSlot + slot), slots[slot].Closes | (1 << slot), end);
                }
            }

            for (int option = outsideEnds[i]; option < outsideEnds[i + 1]; option++)
            {
                Extend(outside[option], 0, end);
            }

            first = end;
        }

        return first;

        void Extend(Step by, int conflicts, int end)
        {
            for (int earlier = first; earlier < end; earlier++)
            {
                var step = steps[earlier];
                if ((step.Filled & conflicts) == 0 && step.Cost + by.Cost < bound)
                {
                    Offer(new(step.Filled | by.Filled, step.Cost + by.Cost, step.Misfits + by.Misfits, earlier, by.Slot), end, most);
                }
            }
        }
    }

    private void Offer(in Step step, int first, int most)
    {
        int rivals = 0, dearest = None;
        for (int i = first; i < steps.Count; i++)
        {
            if (steps[i].Filled == step.Filled)
            {
                rivals++;
                dearest = dearest == None || steps[i].Cost >= steps[dearest].Cost ? i : dearest;
            }
        }

        if (rivals < most)
        {
            steps.Add(step);
        }
        else if (step.Cost < steps[dearest].Cost)
        {
            steps[dearest] = step;
        }
    }

    /// <summary>Charges for the slots that are empty and that no filled one has closed.</summary>
    private Step Finish(Step step, ReadOnlySpan<SlotRow> slots, Functions excused)
    {
        for (int slot = 0; slot < slots.Length; slot++)
        {
            if (slots[slot].Need != Need.Optional && (step.Filled & (slots[slot].Closes | (1 << slot))) == 0 && (slots[slot].Functions & excused) == 0)
            {
                bool isRequired = slots[slot].Need == Need.Required;
                step = step with { Cost = step.Cost + (isRequired ? costs.Missing : costs.Expected), Misfits = step.Misfits + (isRequired ? 1 : 0) };
            }
        }

        return step;
    }

    private int[] Trace(int step, int count)
    {
        int[] slots = new int[count];
        for (; count > 0; step = steps[step].Earlier)
        {
            slots[--count] = steps[step].Slot;
        }

        return slots;
    }

    /// <summary>Some arguments placed, the last of them in <c>Slot</c>. <c>Filled</c> has a bit for each slot of the frame.</summary>
    private readonly record struct Step(int Filled, float Cost, int Misfits, int Earlier, int Slot);
}
