using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model.Frames;

/// <summary>Checks the slots of one frame against each other, and that each required one can be filled.</summary>
internal sealed class SlotChecks(FrameStatement frame, FrameVocabulary vocabulary, DiagnosticBag diagnostics)
{
    /// <summary>The latest slot for each marker with each condition.</summary>
    private readonly Dictionary<string, FrameSlot> seen = [];

    public void Run()
    {
        foreach (var slot in frame.Slots)
        {
            CheckIsNew(slot);
            CheckActions(slot);
            if (slot.Need == Need.Required && WhyNeverFilled(slot) is { } reason)
            {
                diagnostics.Report(
                    Descriptors.NeverFilled,
                    slot.Location,
                    $"The frame can never be filled: this slot is required, but {reason}"
                );
            }
        }
    }

    private static IEnumerable<string> NamesOf(FrameSlot slot) =>
        slot.Markers.Select(marker => marker.ToString()).Append(slot.Role);

    private void CheckIsNew(FrameSlot slot)
    {
        var tests = slot.Condition.Select(test => test.ToString()).OrderBy(text => text, StringComparer.Ordinal);
        string condition = string.Join(" ", tests);

        // Shared slots may offer one phrase several roles.
        string role = frame.Kind == FrameKind.Shared ? slot.Role : "";
        foreach (var marker in slot.Markers)
        {
            string key = $"{marker} {condition} {role}";
            if (seen.TryGetValue(key, out var earlier))
            {
                diagnostics.Report(
                    Descriptors.DuplicateSlot,
                    marker.Location,
                    $"The slot {marker} is here already, as '{earlier.Location.Excerpt}'. "
                        + "Remove one, give them different conditions, or write two frames."
                );
            }

            seen[key] = slot;
        }
    }

    private void CheckActions(FrameSlot slot)
    {
        var others = frame.Slots.Where(other => !ReferenceEquals(other, slot));
        foreach (var name in slot.SlotsActedOn.Where(name => !others.Any(other => other.IsCalled(name))))
        {
            List<string> known = [.. others.SelectMany(NamesOf).Distinct()];
            string otherwise = known.Count == 0 ? "Add it, or remove this." : $"It has {Wording.List(known)}.";
            string advice = Wording.Suggest(name.ToString(), known, otherwise);
            diagnostics.Report(Descriptors.NoSuchSlot, name.Location, $"The frame has no other slot {name}.{advice}");
        }
    }

    /// <summary>The end of a sentence that says why no phrase can fill a slot, or null if one can.</summary>
    private string? WhyNeverFilled(FrameSlot slot)
    {
        var earlier = frame.Slots.TakeWhile(other => !ReferenceEquals(other, slot));
        if (earlier.FirstOrDefault(other => other.Need == Need.Required && slot.Excludes(other)) is { } rival)
        {
            string clash = rival.Role == slot.Role ? "both give one role" : "one closes the other";
            return $"so is '{rival.Location.Excerpt}', and {clash}. Make one of them optional.";
        }

        if ((slot.Functions & vocabulary.Functions) == 0)
        {
            string function = FunctionNames.Of(slot.Functions).First();
            return $"no daughter of any rule has the function '{function}'. "
                + $"Label one {function}:, or write: frames {function}: label.";
        }

        bool needsMarker = slot.Functions == Functions.Oblique;
        if (needsMarker && (vocabulary.Functions & (Functions.Marker | Functions.Stranded)) == 0)
        {
            return "no daughter of any rule is a marker. Put ~ before the preposition.";
        }

        if (needsMarker && !slot.Markers.Any(marker => vocabulary.HasWord(marker.Text)))
        {
            return $"no rule has the word {slot.Markers[0]}.";
        }

        if (slot.Condition is [{ Word: { } word }, ..] && slot.Condition.All(vocabulary.LacksWordOf))
        {
            return $"no rule has the word '{word.Text}'.";
        }

        return null;
    }
}
