using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

// The public objects of a reading.
internal sealed partial class FrameAnalysis
{
    private List<FrameInstance> Instantiate(Dictionary<Projection, Filled> done)
    {
        Dictionary<ParseTree, FrameInstance> byWord = [];
        List<FrameInstance> instances = [];
        foreach (var head in projections)
        {
            var filled = done[head];
            if (
                SaysSomething(filled.Filling.Frame)
                || Enumerable
                    .Range(0, filled.Sources.Length)
                    .Any(i => filled.Sources[i] is not null && filled.Filling.Slots[i] != TableFormat.None)
            )
            {
                instances.Add(byWord[head.Word] = Instance(head, filled, byWord));
            }
        }

        RestoreGapped(instances, byWord);
        return instances;
    }

    /// <summary>Whether a frame is worth an instance even where nothing fills it.</summary>
    private bool SaysSomething(int index) =>
        index != TableFormat.None
        && lexicon.Tables.Frames[index] is var frame
        && (
            frame.Category.Length + frame.Meaning.Length > 0
            || Array.Exists(lexicon.Tables.SlotsOf(frame).ToArray(), slot => slot.Need == Need.Required)
        );

    /// <summary>A gapped clause has the frame of the full one, with each remnant in the place of its counterpart.</summary>
    private void RestoreGapped(List<FrameInstance> instances, Dictionary<ParseTree, FrameInstance> byWord)
    {
        foreach (var clause in tree.DescendantsAndSelf())
        {
            if (
                clause.Children.Select(child => child.Restored).FirstOrDefault(word => word is not null) is not { } verb
                || !byWord.TryGetValue(verb, out var full)
            )
            {
                continue;
            }

            List<FrameFiller> roles = [.. full.Roles];
            int subject = roles.IndexOf(full.Subject!);
            List<Remnant> remnants =
            [
                .. clause.Children.Where(child => !child.IsEmpty).Select(child => RemnantOf(child, roles)),
            ];
            foreach (var (head, marker, place) in Realigned(remnants, roles) ?? remnants)
            {
                if (place >= 0)
                {
                    roles[place] = Filler(new(head, null), roles[place].Role, marker, isLinked: false, byWord);
                }
                else if (marker is not null)
                {
                    roles.Add(Filler(new(head, null), marker, marker, isLinked: false, byWord));
                }
            }

            instances.Add(
                full with
                {
                    Roles = roles,
                    Subject = subject < 0 ? null : roles[subject],
                    IsRestored = true,
                }
            );
        }
    }

    private Remnant RemnantOf(ParseTree phrase, List<FrameFiller> roles)
    {
        var head = Projection.Of(phrase, lexicon)[0];
        string? marker = MarkerOf(head, head.Marker);
        int place = roles.FindIndex(filler => filler.Word == phrase.Counterpart?.HeadWord);
        return new(
            head,
            marker,
            place < 0 && marker is not null ? roles.FindIndex(filler => filler.Marker == marker) : place
        );
    }

    /// <summary>Where a remnant cannot fill its counterpart's slot, the last slots that all can fill in their order. Null if there is no need, or no such slots.</summary>
    private List<Remnant>? Realigned(List<Remnant> remnants, List<FrameFiller> roles)
    {
        bool Fits(Remnant remnant, FrameFiller filler) =>
            !filler.IsLinked
            && filler.Marker == remnant.Marker
            && lexicon.Test(filler.Condition, remnant.Head.Head) != Fit.Fails;
        if (
            remnants.TrueForAll(remnant =>
                remnant.Marker is not null || (remnant.Place >= 0 && Fits(remnant, roles[remnant.Place]))
            )
        )
        {
            return null;
        }

        List<Remnant> moved = [.. remnants];
        for (int i = moved.Count - 1, place = roles.Count; i >= 0; i--)
        {
            place = place == 0 ? TableFormat.None : roles.FindLastIndex(place - 1, filler => Fits(moved[i], filler));
            if (place < 0)
            {
                return null;
            }

            moved[i] = moved[i] with { Place = place };
        }

        return moved;
    }

    private string? MarkerOf(Projection phrase, int marker) =>
        marker > 0
            ? lexicon.TextOf(marker)
            : phrase.Dependents.Find(dependent => dependent.ServesAs(Functions.Marker))?.Lemma;

    private FrameInstance Instance(Projection head, Filled filled, Dictionary<ParseTree, FrameInstance> byWord)
    {
        var frame = filled.Filling.Frame == TableFormat.None ? default : lexicon.Tables.Frames[filled.Filling.Frame];
        string?[] roles = RolesOf(filled.Filling);
        List<FrameFiller> fillers = [];
        List<ParseTree> modifiers = [];
        FrameFiller? subject = null;
        for (int i = 0; i < roles.Length; i++)
        {
            var argument = filled.Arguments[i];
            if (
                filled.Sources[i] is not { } source
                || (roles[i] is null && argument.Source < 0 && !argument.IsSurfaceSubject)
            )
            {
                continue;
            }

            if (roles[i] is null && argument.Functions == Functions.Modifier)
            {
                modifiers.Add(source.Head.Top);
                continue;
            }

            string? marker =
                (argument.Functions & Functions.Oblique) == 0 ? null : MarkerOf(source.Head, argument.Marker);
            string role = roles[i]
                ?? marker
                ?? ((Functions)((int)argument.Functions & -(int)argument.Functions)).ToString().ToLowerInvariant();
            int condition = filled.Filling.Slots[i] is var slot and not TableFormat.None
                ? lexicon.Tables.Slots[slot].Condition
                : TableFormat.None;
            fillers.Add(Filler(source, role, marker, argument.Source < 0, byWord) with { Condition = condition });
            subject = argument.IsSurfaceSubject ? fillers[fillers.Count - 1] : subject;
        }

        List<Projection> auxiliaries =
        [
            .. head.Shared.Concat(head.Dependents).Where(dependent => dependent.ServesAs(Functions.Auxiliary)),
        ];
        return new(head.Lemma, head.Word, fillers)
        {
            Category = frame.Category.Length == 0 ? null : lexicon.Grammar.String(frame.Category),
            Meaning = frame.Meaning.Length == 0 ? null : lexicon.Grammar.String(frame.Meaning),
            Auxiliaries = [.. auxiliaries.Select(auxiliary => auxiliary.Top)],
            Tense = auxiliaries.Append(head).Select(TenseOf).FirstOrDefault(tense => tense is not null),
            Conjunction = head.Dependents.Find(dependent => dependent.ServesAs(Functions.Conjunction))?.Top,
            Modifiers = modifiers,
            Voice = head.Is(Functions.Passive) ? Voice.Passive : Voice.Active,
            Subject = subject,
        };
    }

    private string? TenseOf(Projection word)
    {
        foreach (var tense in lexicon.Tables.Tenses)
        {
            if (lexicon.Test(tense.Condition, word.Head) == Fit.Holds)
            {
                return lexicon.Grammar.String(tense.Name);
            }
        }

        return null;
    }

    private FrameFiller Filler(
        Source source,
        string role,
        string? marker,
        bool isLinked,
        Dictionary<ParseTree, FrameInstance> byWord
    )
    {
        // A noun that is linked to its clause comes without that clause, and without what makes it a predicate or a conjunct.
        var cut =
            (marker is null && !isLinked ? 0 : Functions.Marker)
            | (source.Clause is null ? 0 : Functions.Subject | Functions.Auxiliary | Functions.Conjunction);
        List<Projection> conjuncts = [source.Head];
        for (int i = 0; i < conjuncts.Count; i++)
        {
            conjuncts.AddRange(conjuncts[i].Dependents.Where(dependent => dependent.Is(Functions.Conjunct)));
        }

        var whole = One(source.Head, cut);
        var parts = conjuncts
            .Where(conjunct => conjunct.Word.Start >= whole.Start && conjunct.Word.End <= whole.End)
            .OrderBy(conjunct => conjunct.Word.Start)
            .ToList();
        return parts.Count == 1
            ? whole
            : whole with
            {
                Conjuncts = [.. parts.Select(part => One(part, cut | Functions.Conjunct | Functions.Conjunction))],
            };

        FrameFiller One(Projection head, Functions without)
        {
            var (start, end) = head.Without(
                dependent => dependent == source.Clause || dependent.ServesAs(without),
                lexicon
            );
            return new(role, head.Top, head.Word, start, end, byWord) { Marker = marker, IsLinked = isLinked };
        }
    }

    /// <summary>What is left of a gapped clause, and the place among the full clause's fillers that it takes, if any.</summary>
    private sealed record Remnant(Projection Head, string? Marker, int Place);
}
