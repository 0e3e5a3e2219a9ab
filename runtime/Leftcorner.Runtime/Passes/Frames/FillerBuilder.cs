using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>
/// Makes the <see cref="FrameFiller"/>s of one reading, and finds the words that are the text of each.
/// </summary>
/// <param name="lexicon">The frame tables.</param>
/// <param name="frames">The reading's frames by their words. A filler looks its own up there when it is asked.</param>
/// <param name="budget">What the work counts against.</param>
internal sealed class FillerBuilder(FrameLexicon lexicon, Dictionary<ParseTree, FrameInstance> frames, Budget budget)
{
    private const int EntriesPerFiller = 2;

    private long fillerCount;

    /// <summary>A phrase's marker as frames spell it, or its first marker's lemma if they know none.</summary>
    public string? MarkerOf(Projection phrase, int marker)
    {
        if (marker > FrameLexicon.OtherWord)
        {
            return lexicon.TextOf(marker);
        }

        return phrase.DependentServingAs(Functions.Marker)?.Lemma;
    }

    public FrameFiller Build(Referent referent, string role, string? marker, bool isLinked)
    {
        var omission = new Omission(referent.Clause, Functions.None);
        if (marker is not null || isLinked)
        {
            omission = omission.And(Functions.Marker);
        }

        // A noun that is linked to its clause also comes without what makes it a predicate or a conjunct.
        if (referent.Clause is not null)
        {
            omission = omission.And(Functions.Subject | Functions.Auxiliary | Functions.Conjunction);
        }

        var whole = FillerOf(referent.Head, omission);
        var conjuncts = ConjunctsWithin(referent.Head, whole);
        if (conjuncts.Count == 1)
        {
            return whole;
        }

        var otherConjuncts = omission.And(Functions.Conjunct | Functions.Conjunction);
        return whole with { Conjuncts = [.. conjuncts.Select(conjunct => FillerOf(conjunct, otherConjuncts))] };

        FrameFiller FillerOf(Projection phrase, Omission without)
        {
            fillerCount++;
            budget.Check(fillerCount * EntriesPerFiller);
            var (start, end) = WithoutPunctuation(phrase, SpanWithout(phrase, without));
            return new(role, phrase.Top, phrase.Word, start, end, frames) { Marker = marker, IsLinked = isLinked };
        }
    }

    /// <summary>
    /// A phrase and its later conjuncts at any depth, if they lie in a filler, in the order of the text.
    /// </summary>
    private List<Projection> ConjunctsWithin(Projection first, FrameFiller filler)
    {
        List<Projection> conjuncts = [first];
        for (int i = 0; i < conjuncts.Count; i++)
        {
            budget.Spend(conjuncts[i].Dependents.Count);
            conjuncts.AddRange(conjuncts[i].Dependents.Where(dependent => dependent.Is(Functions.Conjunct)));
        }

        conjuncts.RemoveAll(conjunct => conjunct.Word.Start < filler.Start || conjunct.Word.End > filler.End);
        return [.. conjuncts.OrderBy(conjunct => conjunct.Word.Start)];
    }

    /// <summary>A phrase without some dependents, and without what lies beyond them.</summary>
    private static (int Start, int End) SpanWithout(Projection phrase, Omission omission)
    {
        // The marker of a predicate, as in "because it is in the box", lies below the subject or auxiliary and stays.
        int clauseDepth = int.MaxValue;
        foreach (var dependent in phrase.Dependents)
        {
            if (dependent.ServesAs(Functions.Subject | Functions.Auxiliary) && !omission.Covers(dependent))
            {
                clauseDepth = Math.Min(clauseDepth, dependent.Depth);
            }
        }

        int start = phrase.Top.Start;
        int end = phrase.Top.End;
        foreach (var dependent in phrase.Dependents)
        {
            bool marksPredicate = dependent.Is(Functions.Marker) && dependent.Depth > clauseDepth;
            if (marksPredicate || !omission.Covers(dependent))
            {
                continue;
            }

            if (dependent.Top.Start < phrase.Word.Start)
            {
                start = Math.Max(start, dependent.Top.End);
            }
            else
            {
                end = Math.Min(end, dependent.Top.Start);
            }
        }

        return (start, end);
    }

    /// <summary>
    /// Narrows a span of a phrase to its first and last words that are not punctuation. The head stays.
    /// </summary>
    private (int Start, int End) WithoutPunctuation(Projection phrase, (int Start, int End) span)
    {
        ParseTree? first = null;
        var last = phrase.Word;
        foreach (var tree in phrase.Top.DescendantsAndSelf())
        {
            budget.Spend(1);
            bool isWordInSpan = tree.IsWord && tree.Start >= span.Start && tree.End <= span.End;
            if (tree == phrase.Word || (isWordInSpan && !IsPunctuation(tree)))
            {
                first ??= tree;
                last = tree;
            }
        }

        return ((first ?? last).Start, last.End);
    }

    private bool IsPunctuation(ParseTree word) =>
        lexicon.Labelled(lexicon.FunctionsOf(word.Symbol), word.Row).HasAny(Functions.Punctuation);

    /// <summary>
    /// The dependents that a filler's text leaves out: one clause, if any, and those with some functions.
    /// </summary>
    private readonly record struct Omission(Projection? Clause, Functions Functions)
    {
        public Omission And(Functions more) => new(Clause, Functions | more);

        public bool Covers(Projection dependent) => dependent == Clause || dependent.ServesAs(Functions);
    }
}
