using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>
/// Gives a gapped clause the frame of the full one, with each remnant in the place of its counterpart. In "she read a
/// book and he a letter", the remnants "he" and "a letter" replace "she" and "a book".
/// </summary>
internal sealed class GappedFrames(FrameLexicon lexicon, FillerBuilder fillers, Budget budget)
{
    private const int NoPlace = -1;
    private const int CopiesPerEntry = 4;

    private long copiedFillers;

    public FrameInstance Restore(ParseTree clause, FrameInstance full)
    {
        List<FrameFiller> roles = [.. full.Roles];
        copiedFillers += roles.Count;
        budget.Check(copiedFillers / CopiesPerEntry);

        var phrases = clause.Children.Where(daughter => !daughter.IsEmpty);
        List<Remnant> remnants = [.. phrases.Select(phrase => RemnantOf(phrase, roles))];
        if (!remnants.TrueForAll(remnant => CanStay(remnant, roles)))
        {
            remnants = Realigned(remnants, roles) ?? remnants;
        }

        foreach (var (phrase, marker, place) in remnants)
        {
            if (place != NoPlace)
            {
                roles[place] = fillers.Build(new(phrase), roles[place].Role, marker, isLinked: false);
            }
            else if (marker is not null)
            {
                roles.Add(fillers.Build(new(phrase), role: marker, marker, isLinked: false));
            }
        }

        return full.WithRoles(roles) with
        {
            IsRestored = true,
        };
    }

    /// <summary>A remnant takes its counterpart's place, or else that of a filler with the same marker.</summary>
    private Remnant RemnantOf(ParseTree phrase, List<FrameFiller> roles)
    {
        budget.Spend(roles.Count);
        var projection = new ProjectionBuilder(lexicon, budget).Build(phrase)[0];
        string? marker = fillers.MarkerOf(projection, projection.Marker);
        var counterpart = phrase.Counterpart?.HeadWord;
        int place = roles.FindIndex(filler => filler.Word == counterpart);
        if (place == NoPlace && marker is not null)
        {
            place = roles.FindIndex(filler => filler.Marker == marker);
        }

        return new(projection, marker, place);
    }

    private bool CanStay(Remnant remnant, List<FrameFiller> roles) =>
        remnant.Marker is not null || (remnant.Place != NoPlace && CanReplace(remnant, roles[remnant.Place]));

    private bool CanReplace(Remnant remnant, FrameFiller filler) =>
        !filler.IsLinked
        && filler.Marker == remnant.Marker
        && lexicon.Test(filler.Condition, remnant.Phrase.Head) != Fit.Fails;

    /// <summary>
    /// Moves the remnants to the last places that all can take in their order. Null if there are none.
    /// </summary>
    private List<Remnant>? Realigned(List<Remnant> remnants, List<FrameFiller> roles)
    {
        List<Remnant> moved = [.. remnants];
        int place = roles.Count;
        for (int i = moved.Count - 1; i >= 0; i--)
        {
            do
            {
                place--;
            } while (place >= 0 && !CanReplace(moved[i], roles[place]));

            if (place < 0)
            {
                return null;
            }

            moved[i] = moved[i] with { Place = place };
        }

        return moved;
    }

    /// <summary>A phrase that is left in a gapped clause, and the place that it takes among the fillers.</summary>
    private sealed record Remnant(Projection Phrase, string? Marker, int Place);
}
