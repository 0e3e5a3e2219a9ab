using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>What one head of a tree can mean.</summary>
/// <param name="Dependents">Its own and shared dependents, which <see cref="Argument.Source"/> indexes.</param>
/// <param name="Arguments">What its frames see.</param>
/// <param name="Fillings">Cheapest first. There is at least one.</param>
internal sealed record HeadFillings(List<Projection> Dependents, List<Argument> Arguments, List<Filling> Fillings)
{
    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public long Size => Arguments.Count + (Fillings.Count * Filling.SizeWith(Arguments.Count));
}

/// <summary>Gathers the arguments of a head in a tree, and finds the fillings that are readings of their own.</summary>
internal sealed class FillingFinder(FrameLexicon lexicon, Budget budget)
{
    private readonly FrameMatcher matcher = new(lexicon, budget);
    private readonly DeepArguments deepArguments = new(lexicon, budget);

    public HeadFillings Find(Projection head, Projection? antecedent)
    {
        var dependents = head.Dependents.Concat(head.Shared).OrderBy(dependent => dependent.Top.Start).ToList();
        budget.Spend(dependents.Count);
        var arguments = SurfaceArguments(head, dependents);

        // The gap of a relative clause has been passed down, as to "read" in "the book that she wants to read".
        if (antecedent is not null && !head.Is(Functions.Relative))
        {
            var gap = Argument.Linked(Argument.Antecedent, Functions.Object, antecedent.Head);
            arguments.Add(gap with { IsFronted = true });
        }

        deepArguments.Recover(arguments, head.Functions, antecedent?.Head ?? Head.Unseen);
        var all = matcher.All(head.Head, arguments, DeepArguments.ExcusedIn(head.Functions));
        return new(dependents, arguments, WorthReading(all));
    }

    private static List<Argument> SurfaceArguments(Projection head, List<Projection> dependents)
    {
        List<Argument> arguments = [];
        for (int i = 0; i < dependents.Count; i++)
        {
            var dependent = dependents[i];
            if (dependent.Is(Functions.Marker | Functions.Auxiliary))
            {
                continue;
            }

            bool precedesHead = dependent.Top.Start < head.Word.Start;
            if (Argument.Of(dependent.Functions, dependent.Marker, dependent.Head, precedesHead) is { } argument)
            {
                arguments.Add(argument with { Source = i });
            }
        }

        return arguments;
    }

    /// <summary>Keeps the fillings that say something new, and break and leave out no more than the best.</summary>
    private List<Filling> WorthReading(List<Filling> fillings)
    {
        var best = fillings[0];
        int mostUnplaced = best.Unplaced;
        HashSet<string> said = [];
        List<Filling> kept = [];
        foreach (var filling in fillings)
        {
            budget.Spend(filling.Slots.Length);
            bool isAsSound = filling.Misfits <= best.Misfits && filling.Unplaced <= mostUnplaced;
            if (isAsSound && said.Add(WhatItSays(filling)))
            {
                kept.Add(filling);
            }
        }

        return kept;
    }

    private string WhatItSays(Filling filling)
    {
        string meaning = lexicon.Grammar.String(lexicon.Tables.FrameOrEmpty(filling.Frame).Meaning);
        return meaning + "\n" + string.Join("\n", filling.Roles(lexicon));
    }
}
