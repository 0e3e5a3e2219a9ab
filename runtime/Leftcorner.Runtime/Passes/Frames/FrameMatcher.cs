using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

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
    private Pool<int> frames = new(16),
        shared = new(8),
        preferences = new(4);
    private Pool<Step> steps = new(64),
        outside = new(16);
    private Pool<int> outsideEnds = new(8);

    public ReadOnlySpan<int> Actors => lexicon.Grammar.List(costs.Actors);

    /// <summary>Whether an argument can change the cost of any filling.</summary>
    public bool Counts(in Argument argument) =>
        argument.Functions != Functions.Modifier
        || argument.IsPronoun
        || lexicon.Test(costs.Modifiers, argument.Filler) == Fit.Holds;

    /// <summary>The cost of the cheapest filling.</summary>
    public float Cheapest(Head head, List<Argument> arguments, Functions excused) =>
        Search(head, arguments, excused, 1, null);

    /// <summary>The fillings, cheapest first, with at most so many for each frame and set of its slots. There is always one.</summary>
    public List<Filling> All(Head head, List<Argument> arguments, Functions excused, int most)
    {
        List<Filling> found = [];
        Search(head, arguments, excused, most, found);
        return [.. found.OrderBy(filling => filling.Cost).ThenBy(filling => filling.Misfits)];
    }

    /// <summary>The slots that a clause may leave empty. A passive keeps its own bit, since its actor is still half required.</summary>
    public static Functions Excused(Functions clause) =>
        (clause & (Functions.Passive | Functions.Infinitive)) != 0
            ? Functions.Subject | (clause & Functions.Passive)
            : 0;

    private float Search(Head head, List<Argument> arguments, Functions excused, int most, List<Filling>? found)
    {
        FindFrames(head);
        outside.Count = outsideEnds.Count = 0;
        outsideEnds.Add(0);
        float preference = 0;
        foreach (var argument in arguments)
        {
            ListOutside(argument);
            outsideEnds.Add(outside.Count);
            preference += argument.Marker > 0 ? Preference(argument.Marker) : 0;
        }

        float least = float.PositiveInfinity;
        foreach (int index in frames.Count == 0 ? [None] : (ReadOnlySpan<int>)frames.Span)
        {
            var frame = index == None ? default : lexicon.Tables.Frames[index];
            var slots = lexicon.Tables.SlotsOf(frame);
            for (
                int last = Fill(frame, slots, arguments, most, found is null ? least : float.PositiveInfinity);
                last < steps.Count;
                last++
            )
            {
                var step = Finish(steps[last], slots, excused);
                least = Math.Min(least, step.Cost);
                found?.Add(new(index, Trace(last, arguments.Count), step.Cost + preference, step.Misfits));
            }
        }

        return least + preference;
    }

    /// <summary>A word's own frames hide those that name no word. Its own shared slots and preferences come before the others.</summary>
    private void FindFrames(Head head)
    {
        frames.Count = shared.Count = preferences.Count = 0;
        for (int word = head.Word; word >= 0; word = word == 0 ? None : 0)
        {
            bool isHidden = frames.Count > 0;
            for (
                var pairs = lexicon.Grammar.List(lexicon.Tables.Words[word].Frames);
                !pairs.IsEmpty;
                pairs = pairs.Slice(2)
            )
            {
                if (head.Is(pairs[0]))
                {
                    _ = lexicon.Tables.Frames[pairs[1]].Kind switch
                    {
                        FrameKind.Shared => shared.Add(pairs[1]),
                        FrameKind.Preference => preferences.Add(pairs[1]),
                        _ => isHidden ? 0 : frames.Add(pairs[1]),
                    };
                }
            }
        }
    }

    private float Preference(int marker)
    {
        foreach (int index in preferences.Span)
        {
            foreach (ref readonly var slot in lexicon.Tables.SlotsOf(lexicon.Tables.Frames[index]))
            {
                if (lexicon.Grammar.List(slot.Markers).IndexOf(marker) >= 0)
                {
                    return slot.Cost - costs.Neutral;
                }
            }
        }

        return 0;
    }

    /// <summary>
    /// Lists where an argument can go outside any one frame: in the shared slots whose conditions it meets, failing those in the
    /// ones that have no condition, and failing those nowhere.
    /// </summary>
    private void ListOutside(in Argument argument)
    {
        int first = outside.Count;
        bool isConditional = false;
        var slots = lexicon.Tables.Slots;
        foreach (int index in shared.Span)
        {
            var frame = lexicon.Tables.Frames[index];
            for (int slot = frame.FirstSlot; slot < frame.SlotEnd; slot++)
            {
                bool hasCondition = slots[slot].Condition != None;
                if ((hasCondition || !isConditional) && Price(slots[slot], argument, mustHold: true) is { } option)
                {
                    outside.Count = hasCondition && !isConditional ? first : outside.Count;
                    isConditional = hasCondition;
                    outside.Add(option with { Slot = slot });
                }
            }
        }

        if (outside.Count == first)
        {
            bool isAdjunct =
                (argument.Functions & (Functions.Oblique | Functions.Infinitive)) != 0
                || argument is { Source: Argument.Antecedent, IsEarly: true };
            bool isFree =
                argument.Functions == Functions.Modifier
                || (argument.Source == Argument.Controller && !HasSubjectSlot())
                || (frames.Count == 0 && !isAdjunct);
            outside.Add(
                new(
                    0,
                    isFree ? 0
                        : isAdjunct ? costs.Stray
                        : costs.Extra,
                    isFree || isAdjunct ? 0 : 1,
                    None,
                    None
                )
            );
        }
    }

    private bool HasSubjectSlot()
    {
        foreach (int index in frames.Span)
        {
            foreach (ref readonly var slot in lexicon.Tables.SlotsOf(lexicon.Tables.Frames[index]))
            {
                if ((slot.Functions & Functions.Subject) != 0)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>What an argument costs in a slot, or null if it cannot go there.</summary>
    private Step? Price(in SlotRow slot, in Argument argument, bool mustHold)
    {
        var common = slot.Functions & argument.Functions;
        if (
            common == 0
            || (common == Functions.Oblique && lexicon.Grammar.List(slot.Markers).IndexOf(argument.Marker) < 0)
        )
        {
            return null;
        }

        var fit = lexicon.Test(slot.Condition, argument.Filler);
        float cost =
            slot.Cost
            + fit switch
            {
                Fit.Holds => 0,
                Fit.Unknown => costs.Unknown,
                _ => costs.Unfit,
            }
            + (common is Functions.Indirect or Functions.Subject && argument.IsLikelierDirect ? costs.Expected : 0);
        return fit != Fit.Holds && mustHold ? null : new(0, cost, fit == Fit.Fails ? 1 : 0, None, None);
    }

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
                if (Price(slots[slot], argument, mustHold: argument.Functions == Functions.Modifier) is { } option)
                {
                    Extend(
                        option with
                        {
                            Filled = 1 << slot,
                            Slot = frame.FirstSlot + slot,
                        },
                        slots[slot].Closes | (1 << slot),
                        end
                    );
                }
            }

            for (int option = outsideEnds[i]; option < outsideEnds[i + 1]; option++)
            {
                // A role of the frame has one filler, even where a shared slot supplies it.
                var by = outside[option];
                var (same, optional) =
                    by.Slot == None ? default : SlotsWithRole(slots, lexicon.Tables.Slots[by.Slot].Role);
                Extend(by with { Filled = optional }, same, end);
                if (same != 0)
                {
                    Extend(by with { Cost = by.Cost + costs.Extra, Misfits = 1 }, 0, end);
                }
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
                    Offer(
                        new(step.Filled | by.Filled, step.Cost + by.Cost, step.Misfits + by.Misfits, earlier, by.Slot),
                        end,
                        most
                    );
                }
            }
        }
    }

    /// <summary>A bit for each slot that gives a role, and for those of them that are not required.</summary>
    private static (int All, int Optional) SlotsWithRole(ReadOnlySpan<SlotRow> slots, TextRow role)
    {
        var (all, optional) = (0, 0);
        for (int slot = 0; slot < slots.Length; slot++)
        {
            all |= slots[slot].Role == role ? 1 << slot : 0;
            optional |= slots[slot].Role == role && slots[slot].Need != Need.Required ? 1 << slot : 0;
        }

        return (all, optional);
    }

    private void Offer(in Step step, int first, int most)
    {
        int rivals = 0,
            dearest = None;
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

    /// <summary>Charges for the slots that are empty and that no filled one has closed. Half-required slots that close each other are charged once.</summary>
    private Step Finish(Step step, ReadOnlySpan<SlotRow> slots, Functions excused)
    {
        for (int slot = 0, charged = 0; slot < slots.Length; slot++)
        {
            bool isActor = (excused & Functions.Passive) != 0 && (slots[slot].Functions & Functions.Subject) != 0,
                isRequired = slots[slot].Need == Need.Required && !isActor;
            if (
                slots[slot].Need != Need.Optional
                && ((step.Filled | (isRequired ? 0 : charged)) & (slots[slot].Closes | (1 << slot))) == 0
                && (isActor || (slots[slot].Functions & excused) == 0)
            )
            {
                charged |= 1 << slot;
                step = step with
                {
                    Cost = step.Cost + (isRequired ? costs.Missing : costs.Expected),
                    Misfits = step.Misfits + (isRequired ? 1 : 0),
                };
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
