using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Tables;
using Leftcorner.Text;

namespace Leftcorner.Guidance;

/// <summary>
/// The one search for the cheapest analyses, guided or robust or both. An exact search is A*: a step waits for the cost of all
/// that it contains, plus the least that is still to come. Otherwise a step waits only for its violations and its single dearest arc.
/// </summary>
internal sealed unsafe class BestFirstAgenda(EdgeChart chart, GrammarTables grammar, Lattice lattice, ArcCosts? arcs, ParseOptions options) : Agenda
{
    /// <summary>Sums of the same costs in another order may differ by this much.</summary>
    public const double Rounding = 1e-9;

    // An entry's Head is a word's number above one of these, or 0 if it has no words.
    private const int Kept = 0, Promised = 1, Lent = 2, Shift = 2;
    private const int Unranked = -1, Whole = -2;

    private readonly Heap<Offered> waiting = new();
    private Pool<Offered> ready = new(32);
    private Pool<(double Cost, double Penalty)> inside = new(128);
    private double level;

    /// <summary>The whole analyses found so far: a constituent, what it costs to be the root, and the arc of the words passed over after it.</summary>
    public List<(int Phrase, double Cost, int Trailing)> Roots { get; } = [];

    /// <summary>For each position where a sentence may end, the arc of the words passed over after it.</summary>
    public Dictionary<int, int> Ends { get; } = [];

    public bool IsExact { get; } = options.Exact || arcs is null;

    /// <summary>No step that is still waiting has a lower priority. In an exact search, no analysis still to be found costs less.</summary>
    public double Bound => ready.Count > 0 ? level : waiting.Lowest;

    public double CostOf(int entry) => inside[entry].Cost;

    public int HeadOf(int entry) => chart[entry].Key.Head >> Shift;

    /// <summary>Takes steps until the next has a priority above a level, or the chart has so many entries. Says whether it reached the level.</summary>
    public bool RunTo(double priority, int mostEntries)
    {
        level = priority;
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

    /// <summary>Takes steps until there is one more root, and then those within the beam. Says whether that happened within the bounds.</summary>
    public bool RunToRoot(double ceiling, int mostEntries)
    {
        for (int known = Roots.Count; Roots.Count == known;)
        {
            if (Bound > ceiling || double.IsPositiveInfinity(Bound) || !RunTo(Bound, mostEntries))
            {
                return Roots.Count > known && !IsExact;
            }
        }

        return RunTo(level + options.Beam, mostEntries) || !IsExact;
    }

    public override void Offer(in Step step)
    {
        var offered = new Offered { Step = step, Rank = Unranked };
        ref var link = ref offered.Step.Link;
        int child = step.Key.IsPhrase || link.Second == EdgeChart.None ? link.First : link.Second;
        if (Link.IsWord(child))
        {
            link.Penalty += lattice.Arcs[Link.Leaf(child)].Note?.Penalty ?? 0;
        }

        if (link.Penalty > 0)
        {
            if (PenaltyOf(link) > options.MaxViolationCost)
            {
                return;
            }

            link.Cost += link.Penalty * options.ViolationWeight;
        }

        if (arcs is null || Attach(ref offered, child))
        {
            Push(offered);
        }
    }

    /// <summary>
    /// Gives a step its head, and the cost of the arc that it makes. A dependent that comes before its head promises the edge to one
    /// word, and only a constituent with that head word can fill it: the paper's condition C.
    /// </summary>
    private bool Attach(ref Offered offered, int child)
    {
        ref var key = ref offered.Step.Key;
        int word = child >= 0 ? HeadOf(child) : Link.IsWord(child) ? arcs!.WordEndingAt(lattice.Arcs[Link.Leaf(child)].To) : 0;
        int head = key.Head >> Shift, hold = key.Head & ((1 << Shift) - 1);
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
            Promise(offered with { Dependent = word, Rank = 0 });
        }

        key.Head = (word << Shift) | (pastHead ? Kept : Lent);
        return pastHead || grammar.Has(GrammarTraits.EmptyHeads);
    }

    /// <summary>Offers the likeliest head that is left. The next is offered when this one is taken.</summary>
    private void Promise(Offered offered)
    {
        if (arcs!.NextHead(offered.Dependent, offered.Step.Key.End, ref offered.Rank) is var head and not 0)
        {
            (offered.Step.Key.Head, offered.Regret) = ((head << Shift) | Promised, arcs[offered.Dependent, head]);
            Push(offered);
        }
    }

    private void Push(in Offered offered)
    {
        ref readonly var step = ref offered.Step;
        double estimate = arcs is null || offered.Rank == Whole ? 0 : arcs.Estimate(step.Key.Start, step.Key.End, step.Key.Head >> Shift, IsExact);
        double priority = IsExact ? CostOf(step.Link) + offered.Regret + estimate : Math.Max(offered.Regret, estimate) + (PenaltyOf(step.Link) * options.ViolationWeight);
        if (!IsExact && priority <= level)
        {
            ready.Add(offered);
        }
        else
        {
            waiting.Push(priority, offered);
        }

        chart.Budget.Check(chart.Count + (2L * (waiting.Count + ready.Count)));
    }

    private void Take(Offered offered)
    {
        if (offered.Rank >= 0)
        {
            Promise(offered with { Rank = offered.Rank + 1 });
        }

        ref var step = ref offered.Step;
        step.Link.Cost += offered.Regret;
        if (offered.Rank == Whole)
        {
            Roots.Add((step.Link.First, step.Link.Cost, step.Link.Label));
            return;
        }

        // The chart offers what follows from a new entry before it returns, so the entry's cost must be there first.
        int count = chart.Count;
        inside.Count = count;
        inside.Add((CostOf(step.Link), PenaltyOf(step.Link)));
        int entry = chart.Build(step);
        if (entry < count)
        {
            inside[entry] = (Math.Min(inside[entry].Cost, inside[count].Cost), Math.Min(inside[entry].Penalty, inside[count].Penalty));
        }
        else if (chart.Roots is [.., var root] && root == entry && Ends.TryGetValue(step.Key.End, out int trailing))
        {
            float penalty = trailing == EdgeChart.None ? 0 : lattice.Arcs[trailing].Note!.Penalty;
            var link = new Link(entry, EdgeChart.None, trailing, penalty * options.ViolationWeight) { Penalty = penalty };
            if (penalty == 0 || PenaltyOf(link) <= options.MaxViolationCost)
            {
                Push(new() { Step = step with { Link = link }, Rank = Whole, Regret = arcs?[HeadOf(entry), 0] ?? 0 });
            }
        }
    }

    private double CostOf(in Link link) => link.Cost + (link.First >= 0 ? inside[link.First].Cost : 0) + (link.Second >= 0 ? inside[link.Second].Cost : 0);

    private double PenaltyOf(in Link link) => link.Penalty + (link.First >= 0 ? inside[link.First].Penalty : 0) + (link.Second >= 0 ? inside[link.Second].Penalty : 0);

    private struct Offered
    {
        public Step Step;

        /// <summary>The cost of the arc that the step makes.</summary>
        public double Regret;

        /// <summary>For a promise, the dependent and the rank of its head. <see cref="Whole"/> marks the step from a constituent to the root.</summary>
        public int Dependent, Rank;
    }
}
