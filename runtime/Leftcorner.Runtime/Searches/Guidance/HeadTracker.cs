using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Guidance;

/// <summary>
/// Lexicalises the steps of a guided search: it gives each its head word and the cost of the arc that it makes, and
/// queues it. A dependent that comes before its head promises the edge to one word, and only a constituent with that
/// head word can fill it. That is condition C of Imaichi and others.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class HeadTracker(EdgeChart chart, Lattice lattice, OfferQueue queue)
{
    private readonly EstimateCache estimates = new();

    // For each word, the set of categories that it can head.
    private Pool<ulong> headedBy = new(32);
    private GrammarTables grammar = null!;
    private ArcCosts arcs = null!;
    private HeadProspects prospects = null!;

    public long Bytes => headedBy.Bytes + estimates.Bytes + (arcs?.Bytes ?? 0);

    public void Reset(GrammarTables tables, ArcCosts costs, bool anyOrder)
    {
        grammar = tables;
        arcs = costs;
        estimates.Reset(costs, queue.IsExact);
        prospects = HeadProspects.Of(tables, anyOrder);
        headedBy.Clear((costs.Words.Count + 1) * tables.SetWords);
        foreach (ref var arc in lattice.Arcs.Span)
        {
            if (arc.Symbol == TableFormat.None)
            {
                continue;
            }

            ulong[] categories = prospects.HeadedBy(arc.Symbol);
            int offset = costs.Words.EndingAt[arc.To] * categories.Length;
            for (int i = 0; i < categories.Length; i++)
            {
                headedBy[offset + i] |= categories[i];
            }
        }
    }

    /// <summary>Queues a step that has just been placed, or drops it if it breaks a promise.</summary>
    public void Offer(int place)
    {
        if (TryAttach(place))
        {
            Push(place);
        }
        else
        {
            queue.Vacate(place);
        }
    }

    /// <summary>
    /// Promises a dependent to its heads, likeliest first, up to the level. The rest wait as one offer.
    /// </summary>
    public void MakePromises(int place)
    {
        int dependent = queue[place].Dependent;
        int rank = queue[place].Rank;
        int end = queue[place].Step.Key.End;
        Debug.Assert(!queue[place].Step.Key.IsConstituent, "Only an edge waits for its head.");
        int mother = grammar.States[queue[place].Step.Key.Symbol].Mother;
        int head = arcs.NextHead(dependent, end, ref rank);
        while (head != 0)
        {
            ref var rest = ref queue[place];
            rest.ArcCost = arcs[dependent, head];
            rest.Rank = rank;
            double priority = queue.PriorityOf(rest);
            if (priority > queue.Level + OfferQueue.Rounding)
            {
                queue.Postpone(place, priority);
                return;
            }

            chart.Budget.Steps++;
            if (BitSets.Has(headedBy.Items, head * grammar.SetWords, mother))
            {
                int promise = queue.Copy(place);
                SetHeading(ref queue[promise].Step.Key, head, HeadRole.Promised);
                Push(promise);
            }

            rank++;
            head = arcs.NextHead(dependent, end, ref rank);
        }

        queue.Vacate(place);
    }

    private static void SetHeading(ref EdgeKey key, int word, HeadRole role) =>
        key.Annotation = new Heading(word, role).Annotation;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAttach(int place)
    {
        ref var offer = ref queue[place];
        ref var key = ref offer.Step.Key;
        int word = HeadWordOf(offer.Step.Source.Last);
        var heading = new Heading(key.Annotation);
        int transition = offer.Step.Source.Row;
        if (key.IsConstituent || transition == TableFormat.None)
        {
            SetHeading(ref key, word, HeadRole.Read);
            return heading.Role == HeadRole.Read;
        }

        if ((grammar.LabelOf(transition).Marks & DaughterMarks.Head) != 0)
        {
            return TryReadHead(ref key, heading, word);
        }

        if (word == 0)
        {
            return true;
        }

        if (heading.Word == 0)
        {
            return TryReadFirstDependent(place, word);
        }

        offer.ArcCost = arcs[word, heading.Word];
        bool hasPassedPromisedHead = heading.Role == HeadRole.Promised && arcs.Words.Ends[heading.Word] <= key.End;
        return !hasPassedPromisedHead;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryReadHead(ref EdgeKey key, Heading before, int word)
    {
        // An empty head leaves the part to the first dependent.
        if (word == 0)
        {
            SetHeading(ref key, before.Word, HeadRole.Read);
            return before.Role != HeadRole.Promised;
        }

        SetHeading(ref key, word, HeadRole.Read);
        bool keepsPromise = before.Role == HeadRole.Promised && before.Word == word;
        return before.Word == 0 || keepsPromise;
    }

    /// <summary>The edge's first word is not its head's. Either the head was empty, or it is still to come.</summary>
    private bool TryReadFirstDependent(int place, int word)
    {
        bool isPastHead = grammar.States[queue[place].Step.Key.Symbol].IsPastHead != 0;
        if (isPastHead)
        {
            SetHeading(ref queue[place].Step.Key, word, HeadRole.Read);
            return true;
        }

        int promises = queue.Copy(place);
        queue[promises].Kind = OfferKind.Promises;
        queue[promises].Dependent = word;
        queue[promises].Rank = 0;
        MakePromises(promises);

        SetHeading(ref queue[place].Step.Key, word, HeadRole.StandIn);
        return grammar.Has(GrammarTraits.EmptyHeads);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HeadWordOf(Child child)
    {
        if (child.IsEntry)
        {
            return new Heading(chart[child.Entry].Annotation).Word;
        }

        return child.IsWord ? arcs.Words.EndingAt[lattice.Arcs[child.Leaf].To] : 0;
    }

    private void Push(int place)
    {
        ref var offer = ref queue[place];
        if (offer.ArcCost <= queue.DearestListed && !HasPassedAsEdge(offer.Step))
        {
            ref var key = ref offer.Step.Key;
            offer.Outside = estimates.Estimate(key.Start, key.End, new Heading(key.Annotation).Word, prospects.Of(key));
        }

        queue.Push(place);
    }

    /// <summary>
    /// An edge that could only finish has the span, head and prospects of its constituent. Where only the dearest arc
    /// counts, it has waited for that already.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasPassedAsEdge(in Step step) =>
        !queue.IsExact
        && step.Key.IsConstituent
        && step.Source.First.IsEntry
        && !grammar.HasTransitions(chart[step.Source.First.Entry].Symbol);
}
