using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Guidance;

/// <summary>
/// The one search for the cheapest analyses, guided or robust or both. An exact search is A*: a step waits for the cost of all
/// that it contains, plus the least that is still to come. Otherwise a step waits only for its violations and its single dearest arc.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class BestFirstAgenda(EdgeChart chart, Lattice lattice) : Agenda
{
    /// <summary>Sums of the same costs in another order may differ by this much.</summary>
    public const double Rounding = 1e-9;

    // An entry's Head is a word's number above one of these, or 0 if it has no words. Above both lies the number of its penalty.
    private const int Kept = 0,
        Promised = 1,
        Lent = 2,
        Shift = 2,
        PenaltyShift = 20,
        HeadMask = (1 << PenaltyShift) - 1;
    private const int Unranked = -1,
        Whole = -2,
        Open = -2;

    /// <summary>How many positions before the furthest are opened to unlisted arcs with it.</summary>
    private const int Window = 2;

    private readonly Heap<int> waiting = new();

    // A step stays in its place from its offer until it is taken. Then the place is vacant for another.
    private Pool<Offered> steps = new(128);
    private Pool<int> ready = new(32),
        vacant = new(32);
    private Pool<(double Cost, double Penalty)> inside = new(128);

    // For each position: the latest of the steps that end there and are parked, since they need an unlisted arc, or Open.
    private Pool<int> parked = new(32);
    private int parkedCount;

    // The sums of penalties that an exact search has met.
    private readonly List<double> penalties = [];

    // For each word, the set of categories that it can head.
    private Pool<ulong> headed = new(32);
    private (int Position, int Trailing)[] ends = [];
    private GrammarTables grammar = null!;
    private ParseOptions options = null!;
    private ArcCosts? arcs;
    private HeadProspects? prospects;
    private (int Start, int End, int Head, Prospects Prospects) lastAsked;
    private double level,
        dear,
        lastEstimate;

    /// <summary>The whole analyses found so far: a constituent, what it costs to be the root, and the arc of the words passed over after it.</summary>
    public List<(int Phrase, double Cost, int Trailing)> Roots { get; } = [];

    public bool IsExact { get; private set; }

    /// <summary>The entries that the last search for a root was allowed.</summary>
    public int Patience { get; private set; }

    /// <summary>No step that is still waiting has a lower priority. In an exact search, no analysis still to be found costs less.</summary>
    public double Bound =>
        ready.Count > 0 ? level : Math.Min(waiting.Lowest, parkedCount > 0 ? arcs!.Dearest : double.PositiveInfinity);

    public double CostOf(int entry) => inside[entry].Cost;

    public double PenaltyOf(int entry) => inside[entry].Penalty;

    public int HeadOf(int entry) => (chart[entry].Key.Head & HeadMask) >> Shift;

    /// <summary>Starts a search of the lattice as it is now. Each position where a sentence may end has the arc of the words passed over after it, if any.</summary>
    public void Begin(
        in Request request,
        ArcCosts? guide,
        (int Position, int Trailing)[] sentenceEnds,
        Budget budget,
        RelaxationCosts? costs
    )
    {
        (grammar, options, arcs, ends, IsExact) = (
            request.Grammar,
            request.Options,
            guide,
            sentenceEnds,
            request.Options.Exact || guide is null
        );
        lastAsked.Start = EdgeChart.None;
        (level, dear) = (0, IsExact ? double.PositiveInfinity : guide!.Dearest / 2);
        steps.Count = ready.Count = vacant.Count = inside.Count = parkedCount = 0;
        parked.Reset(lattice.Length + 1, EdgeChart.None);
        penalties.Clear();
        waiting.Clear();
        Roots.Clear();
        if (guide is not null)
        {
            prospects = HeadProspects.Of(grammar, anyOrder: costs is not null);
            headed.Reset((guide.Count + 1) * grammar.SetWords, 0);
            foreach (ref var arc in lattice.Arcs.Span)
            {
                ulong[] set = arc.Symbol == TableFormat.None ? [] : prospects.HeadedBy(arc.Symbol);
                for (int i = 0; i < set.Length; i++)
                {
                    headed[(guide.WordEndingAt(arc.To) * set.Length) + i] |= set[i];
                }
            }
        }

        chart.Begin(request.Code, lattice, request.Start, budget, this, costs);
    }

    /// <summary>Takes steps until the next has a priority above a level, or the chart has so many entries. Says whether it reached the level.</summary>
    public bool RunTo(double priority, int mostEntries)
    {
        level = Math.Max(level, priority);
        if (!IsExact && priority >= arcs!.Dearest)
        {
            Unpark(0, lattice.Length);
        }

        return Run(mostEntries);
    }

    /// <summary>Takes steps until there is a root, and then those within the beam. Says whether there was one within the bounds.</summary>
    public bool RunToRoot(double ceiling, int mostEntries)
    {
        Patience = mostEntries;
        while (
            Run(mostEntries)
            && Roots.Count == 0
            && Bound is var bound
            && bound <= ceiling
            && !double.IsPositiveInfinity(bound)
        )
        {
            if (parkedCount > 0 && bound >= arcs!.Dearest)
            {
                UnparkWhereStuck();
            }
            else
            {
                level = bound;
            }
        }

        if (Roots.Count > 0 && options.Beam > 0)
        {
            RunTo(level + options.Beam, mostEntries);
        }

        return Roots.Count > 0;
    }

    public override void Offer(in Step step)
    {
        int child = step.Key.IsPhrase || step.Link.Second == EdgeChart.None ? step.Link.First : step.Link.Second,
            place = Place(step);
        ref var offered = ref steps[place];
        ref var link = ref offered.Step.Link;
        offered.Step.Key.Head &= HeadMask;
        if (Link.IsWord(child) && lattice.Arcs[Link.Leaf(child)].Note is { } note)
        {
            link.Penalty += note.Penalty;
        }

        double penalty = offered.Penalty = PenaltyOf(link);
        if (penalty > 0)
        {
            link.Cost += link.Penalty * options.ViolationWeight;
        }

        offered.Cost = CostOf(link);
        if (!(penalty > 0 && penalty > options.MaxViolationCost) && (arcs is null || Attach(place, child)))
        {
            Push(place);
        }
        else
        {
            vacant.Add(place);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Place(in Step step)
    {
        int place = vacant.Count > 0 ? vacant.Pop() : steps.Extend(1);
        ref var offered = ref steps[place];
        offered.Step.Key.Set(step.Key);
        offered.Step.Link.Set(step.Link);
        (offered.Regret, offered.Estimate, offered.Rank) = (0, 0, Unranked);
        return place;
    }

    private bool Run(int mostEntries)
    {
        while (ready.Count > 0 || (waiting.Count > 0 && waiting.Lowest <= level + Rounding))
        {
            if (chart.Count >= mostEntries)
            {
                return false;
            }

            Take(ready.Count > 0 ? ready.Pop() : waiting.Pop());
        }

        return true;
    }

    /// <summary>Unlisted arcs are too many to admit everywhere, so they are admitted where the search got furthest.</summary>
    private void UnparkWhereStuck()
    {
        int furthest = lattice.Length;
        while (parked[furthest] < 0)
        {
            furthest--;
        }

        Unpark(Math.Max(0, furthest - Window), furthest);
    }

    private void Unpark(int first, int last)
    {
        for (int position = first; position <= last; position++)
        {
            int step = parked[position];
            for (parked[position] = Open; step >= 0; step = steps[step].Next, parkedCount--)
            {
                waiting.Push(PriorityOf(steps[step]), step);
            }
        }
    }

    /// <summary>
    /// Gives a step its head, and the cost of the arc that it makes. A dependent that comes before its head promises the edge to one
    /// word, and only a constituent with that head word can fill it: the paper's condition C.
    /// </summary>
    private bool Attach(int place, int child)
    {
        ref var offered = ref steps[place];
        ref var key = ref offered.Step.Key;
        int word =
            child >= 0 ? HeadOf(child)
            : Link.IsWord(child) ? arcs!.WordEndingAt(lattice.Arcs[Link.Leaf(child)].To)
            : 0;
        int head = key.Head >> Shift,
            hold = key.Head & ((1 << Shift) - 1);
        if (key.IsPhrase || offered.Step.Link.Label == EdgeChart.None)
        {
            key.Head = word << Shift;
            return hold == Kept;
        }

        if ((grammar.Labels[grammar.Transitions[offered.Step.Link.Label].Label].Marks & DaughterMarks.Head) != 0)
        {
            // An empty head leaves the part to the first dependent.
            key.Head = (word == 0 ? head : word) << Shift;
            return word == 0 ? hold != Promised : head == 0 || (hold == Promised && head == word);
        }

        if (word == 0)
        {
            return true;
        }

        if (head != 0)
        {
            offered.Regret = arcs![word, head];
            return hold != Promised || arcs.EndOf(head) > key.End;
        }

        bool pastHead = grammar.States[key.Symbol].IsPastHead != 0;
        if (!pastHead)
        {
            int promises = Copy(place);
            (steps[promises].Dependent, steps[promises].Rank) = (word, 0);
            Promise(promises);
        }

        steps[place].Step.Key.Head = (word << Shift) | (pastHead ? Kept : Lent);
        return pastHead || grammar.Has(GrammarTraits.EmptyHeads);
    }

    private int Copy(int place)
    {
        int copy = Place(steps[place].Step);
        ref Offered from = ref steps[place],
            to = ref steps[copy];
        (to.Regret, to.Cost, to.Penalty) = (from.Regret, from.Cost, from.Penalty);
        return copy;
    }

    /// <summary>Offers a dependent's heads, likeliest first, up to the level. The rest wait as one step.</summary>
    private void Promise(int rest)
    {
        var (dependent, rank, end) = (steps[rest].Dependent, steps[rest].Rank, steps[rest].Step.Key.End);
        int mother = grammar.States[steps[rest].Step.Key.Symbol].Mother;
        for (; arcs!.NextHead(dependent, end, ref rank) is var head and not 0; rank++)
        {
            (steps[rest].Regret, steps[rest].Rank) = (arcs[dependent, head], rank);
            if (PriorityOf(steps[rest]) is var priority && priority > level + Rounding)
            {
                Wait(rest, priority);
                return;
            }

            chart.Budget.Steps++;
            if (((headed[(head * grammar.SetWords) + (mother >> 6)] >> mother) & 1) != 0)
            {
                int promise = Copy(rest);
                steps[promise].Step.Key.Head = (head << Shift) | Promised;
                Push(promise);
            }
        }

        vacant.Add(rest);
    }

    private void Push(int place)
    {
        ref var offered = ref steps[place];
        ref var key = ref offered.Step.Key;

        // A finished edge has been through this with the same span and head as its constituent.
        bool isKnown =
            !IsExact
            && key.IsPhrase
            && offered.Step.Link.First >= 0
            && grammar.States + chart[offered.Step.Link.First].Key.Symbol is var edge
            && edge->Transitions == edge[1].Transitions;
        if (arcs is not null && offered.Rank != Whole && !isKnown && offered.Regret <= dear)
        {
            // Steps come in runs with one span and head.
            var asked = (key.Start, key.End, Head: key.Head >> Shift, Prospects: prospects![key.Symbol]);
            if (asked != lastAsked)
            {
                (lastAsked, lastEstimate) = (
                    asked,
                    arcs.Estimate(asked.Start, asked.End, asked.Head, asked.Prospects, IsExact)
                );
            }

            offered.Estimate = lastEstimate;
        }

        double priority = PriorityOf(offered);
        if (!IsExact && priority <= level)
        {
            ready.Add(place);
        }
        else
        {
            Wait(place, priority);
        }
    }

    /// <summary>It is infinite for a step that must be parked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PriorityOf(in Offered offered)
    {
        if (IsExact)
        {
            return offered.Cost + offered.Regret + offered.Estimate;
        }

        double regret = offered.Estimate > offered.Regret ? offered.Estimate : offered.Regret;
        return (
                regret <= dear ? regret
                : parked[offered.Step.Key.End] == Open ? 0
                : double.PositiveInfinity
            ) + (offered.Penalty * options.ViolationWeight);
    }

    private void Wait(int step, double priority)
    {
        if (!IsExact && double.IsPositiveInfinity(priority))
        {
            int end = steps[step].Step.Key.End;
            (steps[step].Next, parked[end]) = (parked[end], step);
            parkedCount++;
        }
        else
        {
            waiting.Push(priority, step);
        }

        chart.Budget.Check(chart.Count + (2L * steps.Count));
    }

    private void Take(int place)
    {
        ref var offered = ref steps[place];
        if (offered.Rank >= 0)
        {
            Promise(place);
            return;
        }

        ref var step = ref offered.Step;
        step.Link.Cost += offered.Regret;
        if (offered.Rank == Whole)
        {
            Roots.Add((step.Link.First, step.Link.Cost, step.Link.Label));
            return;
        }

        // The cheapest way to a phrase may spend too much on violations for what follows, so an exact search keeps the others apart.
        step.Key.Head |= IsExact && offered.Penalty > 0 ? NumberOf(offered.Penalty) << PenaltyShift : 0;

        // The chart offers what follows from a new entry before it returns, so the entry's cost must be there first.
        int count = chart.Count;
        inside.Count = count;
        inside.Add((offered.Cost + offered.Regret, offered.Penalty));
        int entry = chart.Build(step);
        if (entry < count)
        {
            inside[entry] = (
                Math.Min(inside[entry].Cost, inside[count].Cost),
                Math.Min(inside[entry].Penalty, inside[count].Penalty)
            );
        }
        else if (chart.Roots is [.., var root] && root == entry)
        {
            OfferWhole(entry, step);
        }

        vacant.Add(place);
    }

    /// <summary>Offers the step from a constituent of the start category to the root, if the sentence may end with it.</summary>
    private void OfferWhole(int phrase, Step step)
    {
        if (TrailingAt(step.Key.End) is not { } trailing)
        {
            return;
        }

        float penalty = trailing == EdgeChart.None ? 0 : lattice.Arcs[trailing].Note!.Penalty;
        step.Link.Set(phrase, EdgeChart.None, trailing, penalty * options.ViolationWeight, penalty: penalty);
        if (penalty == 0 || PenaltyOf(step.Link) <= options.MaxViolationCost)
        {
            Push(
                steps.Add(
                    new()
                    {
                        Step = step,
                        Rank = Whole,
                        Cost = CostOf(step.Link),
                        Penalty = PenaltyOf(step.Link),
                        Regret = arcs?[HeadOf(phrase), 0] ?? 0,
                    }
                )
            );
        }
    }

    private int NumberOf(double penalty)
    {
        if (!penalties.Contains(penalty) && penalties.Count < int.MaxValue >> PenaltyShift)
        {
            penalties.Add(penalty);
        }

        return penalties.IndexOf(penalty) + 1;
    }

    private int? TrailingAt(int position) =>
        Array.FindIndex(ends, end => end.Position == position) is var found and >= 0 ? ends[found].Trailing : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CostOf(in Link link) =>
        link.Cost + (link.First >= 0 ? inside[link.First].Cost : 0) + (link.Second >= 0 ? inside[link.Second].Cost : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PenaltyOf(in Link link) =>
        link.Penalty
        + (link.First >= 0 ? inside[link.First].Penalty : 0)
        + (link.Second >= 0 ? inside[link.Second].Penalty : 0);

    private struct Offered
    {
        public Step Step;

        /// <summary>The cost of the arc that the step makes, of all else that it contains, of its violations alone, and the least still to come.</summary>
        public double Regret,
            Cost,
            Penalty,
            Estimate;

        /// <summary>For the promises not yet made, the dependent and the rank of its next head. <see cref="Whole"/> marks the step from a constituent to the root.</summary>
        public int Dependent,
            Rank;

        /// <summary>The step that was parked before it at the same position.</summary>
        public int Next;
    }
}
