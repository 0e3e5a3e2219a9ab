using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>An argument in a slot, whose row is none if no slot takes it, and what it costs there.</summary>
internal readonly record struct Placement(int Slot, float Cost, int Misfits);

/// <summary>
/// The frames, shared slots and preferences of the head that a <see cref="FrameMatcher"/> has in hand, and what one
/// argument costs with them, whatever the others do.
/// </summary>
internal sealed class HeadFrames(FrameLexicon lexicon)
{
    private readonly FrameSettingsRow costs = lexicon.Tables.Settings;

    // Rows of the frames, by their kind.
    private Pool<int> frames = new(16);
    private Pool<int> shared = new(8);
    private Pool<int> preferences = new(4);

    /// <summary>The rows of the frames among which the head chooses.</summary>
    public ReadOnlySpan<int> Frames => frames.Span;

    /// <summary>
    /// Takes up a head. A word's own frames hide those that name no word. Its own shared slots and preferences come
    /// before the others.
    /// </summary>
    public void Load(Head head)
    {
        frames.Count = 0;
        shared.Count = 0;
        preferences.Count = 0;
        if (head.Word != FrameLexicon.OtherWord)
        {
            AddFramesOf(head.Word, head);
        }

        AddFramesOf(FrameLexicon.OtherWord, head);
    }

    /// <summary>What a marker costs with this head, whichever slot takes it.</summary>
    public float PreferenceFor(int marker)
    {
        foreach (int index in preferences.Span)
        {
            foreach (ref readonly var slot in lexicon.Tables.SlotsOf(lexicon.Tables.Frames[index]))
            {
                if (lexicon.TakesMarker(slot, marker))
                {
                    return slot.Cost - costs.Neutral;
                }
            }
        }

        return 0;
    }

    /// <summary>Puts an argument in a slot, or gives null if it cannot go there.</summary>
    /// <param name="slot">The slot.</param>
    /// <param name="row">Its row.</param>
    /// <param name="argument">The argument.</param>
    /// <param name="mustFit">Whether the argument must be known to meet the slot's condition.</param>
    public Placement? Place(in SlotRow slot, int row, in Argument argument, bool mustFit)
    {
        var common = slot.Functions & argument.Functions;
        if (common == Functions.None || (common == Functions.Oblique && !lexicon.TakesMarker(slot, argument.Marker)))
        {
            return null;
        }

        var fit = lexicon.Test(slot.Condition, argument.Filler);
        if (mustFit && fit != Fit.Holds)
        {
            return null;
        }

        float fitCost = fit switch
        {
            Fit.Holds => 0,
            Fit.Unknown => costs.Unknown,
            _ => costs.Unfit,
        };
        bool goesAgainstOrder = argument.IsLikelierDirect && common is Functions.Indirect or Functions.Subject;
        float orderCost = goesAgainstOrder ? costs.Expected : 0;
        return new(row, slot.Cost + fitCost + orderCost, Misfits: fit == Fit.Fails ? 1 : 0);
    }

    /// <summary>
    /// Lists where an argument can go outside any one frame: in the shared slots whose conditions it meets, failing
    /// those in the ones that have no condition, and failing those nowhere.
    /// </summary>
    public void PlaceOutside(in Argument argument, ref Pool<Placement> placements)
    {
        int first = placements.Count;
        bool hasMetCondition = false;
        var slots = lexicon.Tables.Slots;
        foreach (int index in shared.Span)
        {
            var frame = lexicon.Tables.Frames[index];
            for (int row = frame.FirstSlot; row < frame.SlotEnd; row++)
            {
                bool hasCondition = slots[row].Condition != TableFormat.None;
                bool isOutranked = hasMetCondition && !hasCondition;
                if (isOutranked || Place(slots[row], row, argument, mustFit: true) is not { } placement)
                {
                    continue;
                }

                if (hasCondition && !hasMetCondition)
                {
                    placements.Count = first;
                    hasMetCondition = true;
                }

                placements.Add(placement);
            }
        }

        if (placements.Count == first)
        {
            placements.Add(PlaceNowhere(argument));
        }
    }

    private Placement PlaceNowhere(in Argument argument)
    {
        bool isAdjunct = argument.Functions.HasAny(Functions.Oblique | Functions.Infinitive) || argument.IsGap;
        bool isUnwantedController = argument.Source == Argument.Controller && !HasSubjectSlot();
        bool headTakesAnything = frames.Count == 0 && !isAdjunct;
        if (argument.Functions == Functions.Modifier || isUnwantedController || headTakesAnything)
        {
            return new(TableFormat.None, Cost: 0, Misfits: 0);
        }

        return isAdjunct
            ? new(TableFormat.None, costs.Stray, Misfits: 0)
            : new(TableFormat.None, costs.Extra, Misfits: 1);
    }

    private void AddFramesOf(int word, Head head)
    {
        bool framesAreHidden = frames.Count > 0;
        var pairs = lexicon.Grammar.List(lexicon.Tables.Words[word].Frames);
        for (int i = 0; i < pairs.Length; i += 2)
        {
            int kind = pairs[i];
            int frame = pairs[i + 1];
            if (!head.Is(kind))
            {
                continue;
            }

            switch (lexicon.Tables.Frames[frame].Kind)
            {
                case FrameKind.Shared:
                    shared.Add(frame);
                    break;
                case FrameKind.Preference:
                    preferences.Add(frame);
                    break;
                case FrameKind.Frame when !framesAreHidden:
                    frames.Add(frame);
                    break;
            }
        }
    }

    private bool HasSubjectSlot()
    {
        foreach (int index in frames.Span)
        {
            foreach (ref readonly var slot in lexicon.Tables.SlotsOf(lexicon.Tables.Frames[index]))
            {
                if (slot.Functions.HasAny(Functions.Subject))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
