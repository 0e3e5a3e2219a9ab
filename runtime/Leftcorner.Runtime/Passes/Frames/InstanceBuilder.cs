using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>Makes the <see cref="FrameInstance"/>s of one reading from its filled heads.</summary>
internal sealed class InstanceBuilder
{
    private readonly Dictionary<ParseTree, FrameInstance> frameOfWord = [];
    private readonly FrameLexicon lexicon;
    private readonly Budget budget;
    private readonly FillerBuilder fillers;

    public InstanceBuilder(FrameLexicon lexicon, Budget budget)
    {
        this.lexicon = lexicon;
        this.budget = budget;
        fillers = new(lexicon, frameOfWord, budget);
    }

    /// <summary>The frames of the heads that have any, in their order, and then those of the gapped clauses.</summary>
    public List<FrameInstance> Build(ParseTree tree, List<Projection> heads, Dictionary<Projection, FilledHead> filled)
    {
        List<FrameInstance> instances = [];
        foreach (var head in heads)
        {
            if (SaysSomethingUnfilled(filled[head].Filling.Frame) || FillsAnySlot(filled[head]))
            {
                var instance = InstanceOf(head, filled[head]);
                frameOfWord[head.Word] = instance;
                instances.Add(instance);
            }
        }

        var gapping = new GappedFrames(lexicon, fillers, budget);
        foreach (var clause in tree.DescendantsAndSelf())
        {
            budget.Spend(1);
            if (RestoredVerbOf(clause) is { } verb && frameOfWord.TryGetValue(verb, out var full))
            {
                instances.Add(gapping.Restore(clause, full));
            }
        }

        return instances;
    }

    private static ParseTree? RestoredVerbOf(ParseTree clause) =>
        clause.Children.Select(daughter => daughter.Restored).FirstOrDefault(verb => verb is not null);

    private static bool FillsAnySlot(FilledHead filled)
    {
        for (int i = 0; i < filled.Referents.Length; i++)
        {
            if (filled.Referents[i] is not null && filled.Filling.Slots[i] != TableFormat.None)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a frame is worth an instance even where nothing fills it.</summary>
    private bool SaysSomethingUnfilled(int row)
    {
        var frame = lexicon.Tables.FrameOrEmpty(row);
        foreach (ref readonly var slot in lexicon.Tables.SlotsOf(frame))
        {
            if (slot.Need == Need.Required)
            {
                return true;
            }
        }

        return frame.Category.Length > 0 || frame.Meaning.Length > 0;
    }

    private FrameInstance InstanceOf(Projection head, FilledHead filled)
    {
        budget.Spend(head.Shared.Count + head.Dependents.Count);
        var frame = lexicon.Tables.FrameOrEmpty(filled.Filling.Frame);
        var dependents = head.Shared.Concat(head.Dependents);
        var auxiliaries = dependents.Where(dependent => dependent.ServesAs(Functions.Auxiliary)).ToList();
        var sorted = SortArguments(filled);
        return new(head.Lemma, head.Word, sorted.Fillers)
        {
            Category = TextOrNull(frame.Category),
            Meaning = TextOrNull(frame.Meaning),
            Auxiliaries = [.. auxiliaries.Select(auxiliary => auxiliary.Top)],
            Tense = auxiliaries.Append(head).Select(TenseOf).FirstOrDefault(tense => tense is not null),
            Conjunction = head.DependentServingAs(Functions.Conjunction)?.Top,
            Modifiers = sorted.Modifiers,
            Voice = head.Is(Functions.Passive) ? Voice.Passive : Voice.Active,
            Subject = sorted.Subject,
        };
    }

    /// <summary>Sorts a head's arguments into fillers and sentence modifiers.</summary>
    private SortedArguments SortArguments(FilledHead filled)
    {
        string?[] roles = filled.Filling.Roles(lexicon);
        List<FrameFiller> roleFillers = [];
        List<ParseTree> modifiers = [];
        FrameFiller? subject = null;
        for (int i = 0; i < roles.Length; i++)
        {
            var argument = filled.Arguments[i];
            bool hasSlot = roles[i] is not null;
            bool belongsElsewhere = !hasSlot && argument.IsLinked && !argument.IsSurfaceSubject;
            if (belongsElsewhere || filled.Referents[i] is not { } referent)
            {
                continue;
            }

            if (!hasSlot && argument.Functions == Functions.Modifier)
            {
                modifiers.Add(referent.Head.Top);
                continue;
            }

            var filler = FillerOf(argument, referent, roles[i], filled.Filling.Slots[i]);
            roleFillers.Add(filler);
            if (argument.IsSurfaceSubject)
            {
                subject = filler;
            }
        }

        return new(roleFillers, modifiers, subject);
    }

    private FrameFiller FillerOf(in Argument argument, Referent referent, string? role, int slot)
    {
        bool isOblique = argument.Functions.HasAny(Functions.Oblique);
        string? marker = isOblique ? fillers.MarkerOf(referent.Head, argument.Marker) : null;

        // A phrase that no slot takes is listed under its marker or function.
        role ??= marker ?? argument.Functions.First().ToString().ToLowerInvariant();
        var filler = fillers.Build(referent, role, marker, argument.IsLinked);
        return slot == TableFormat.None ? filler : filler with { Condition = lexicon.Tables.Slots[slot].Condition };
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

    private string? TextOrNull(TextRow text) => text.Length == 0 ? null : lexicon.Grammar.String(text);

    private readonly record struct SortedArguments(
        List<FrameFiller> Fillers,
        List<ParseTree> Modifiers,
        FrameFiller? Subject
    );
}
