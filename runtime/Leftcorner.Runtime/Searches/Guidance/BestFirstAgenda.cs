using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Guidance;

/// <summary>
/// Agenda-based best-first parsing: the one search for the cheapest analyses, guided or robust or both. It prices each
/// step that the chart proposes, and lets steps into the chart in the order of its <see cref="OfferQueue"/>. It can
/// stop at the first analysis, and go on later.
/// </summary>
[SkipLocalsInit]
internal sealed class BestFirstAgenda : Agenda
{
    private readonly EdgeChart chart;
    private readonly Lattice lattice;
    private readonly OfferQueue queue;
    private readonly HeadTracker heads;

    // The sums of penalties that an exact search has met.
    private readonly List<double> penaltySums = [];

    // For each entry of the chart, the least that it contains.
    private Pool<Contents> contents = new(128);
    private SearchPlan plan = null!;
    private SearchOptions options;

    public BestFirstAgenda(EdgeChart chart, Lattice lattice)
    {
        this.chart = chart;
        this.lattice = lattice;
        queue = new(chart);
        heads = new(chart, lattice, queue);
    }

    /// <summary>The whole analyses found so far.</summary>
    public List<WholeAnalysis> Roots { get; } = [];

    public bool IsExact => queue.IsExact;

    /// <inheritdoc cref="OfferQueue.Bound"/>
    public double Bound => queue.Bound;

    /// <summary>The entries that the last search for a root was allowed.</summary>
    public int Allowance { get; private set; }

    /// <summary>It is infinite if there is none.</summary>
    public double CostOfCheapestRoot =>
        Roots.Count == 0 ? double.PositiveInfinity : Roots.Min(root => CostOf(root.Entry) + root.Cost);

    public long Bytes => queue.Bytes + heads.Bytes + contents.Bytes;

    public double CostOf(int entry) => contents[entry].Cost;

    public double PenaltyOf(int entry) => contents[entry].Penalty;

    public int HeadOf(int entry) => new Heading(chart[entry].Annotation).Word;

    /// <summary>Starts a search of the lattice as it is now. Where anything may be broken, no filter holds.</summary>
    public void Begin(Request request, SearchPlan searchPlan, Budget budget)
    {
        plan = searchPlan;
        options = plan.Options;
        contents.Count = 0;
        penaltySums.Clear();
        Roots.Clear();
        queue.Reset(plan, lattice.Length + 1);
        if (plan.Arcs is not null)
        {
            heads.Reset(request.Grammar, plan.Arcs, anyOrder: plan.Relaxation is not null);
        }

        chart.Begin(
            new(request.Code, lattice, request.Start, budget)
            {
                Agenda = this,
                Leniency = plan.Relaxation ?? Leniency.None,
                UsesFilters = plan.Relaxation is null,
            }
        );
    }

    /// <summary>Takes steps until the next has a priority above a level, or the chart has so many entries.</summary>
    public void RunTo(double level, int mostEntries)
    {
        queue.Level = Math.Max(queue.Level, level);
        if (!IsExact && level >= queue.CostOfUnlisted)
        {
            queue.OpenEverywhere();
        }

        TakeDueOffers(mostEntries);
    }

    /// <summary>Takes steps until there is a root, and then those within the beam. Says whether there is one.</summary>
    /// <param name="ceiling">The highest priority to admit.</param>
    /// <param name="mostEntries">The most entries that the chart may get.</param>
    public bool RunToRoot(double ceiling, int mostEntries)
    {
        Allowance = mostEntries;
        while (TakeDueOffers(mostEntries) && Roots.Count == 0)
        {
            double bound = Bound;
            if (bound > ceiling || double.IsPositiveInfinity(bound))
            {
                return false;
            }

            if (queue.HasParked && bound >= queue.CostOfUnlisted)
            {
                queue.OpenWhereStuck();
            }
            else
            {
                queue.Level = bound;
            }
        }

        if (Roots.Count > 0 && options.Beam > 0)
        {
            RunTo(queue.Level + options.Beam, mostEntries);
        }

        return Roots.Count > 0;
    }

    public override void Offer(in Step step)
    {
        int place = queue.Place(step);
        ref var offer = ref queue[place];
        offer.Step.Key.Annotation = new Heading(step.Key.Annotation).WithoutPenalty().Annotation;
        if (!TryPrice(ref offer, plan.Relaxation?.PenaltyOf(step) ?? 0))
        {
            queue.Vacate(place);
        }
        else if (plan.Arcs is null)
        {
            queue.Push(place);
        }
        else
        {
            heads.Offer(place);
        }
    }

    /// <summary>Adds up what an offer contains, and says whether its violations are few enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryPrice(ref Offer offer, float ownPenalty)
    {
        ref var source = ref offer.Step.Source;
        var first = source.First.IsEntry ? contents[source.First.Entry] : default;
        var second = source.Second.IsEntry ? contents[source.Second.Entry] : default;
        source.Cost += ownPenalty * options.ViolationWeight;
        offer.Inside = source.Cost + first.Cost + second.Cost;
        offer.Penalty = ownPenalty + first.Penalty + second.Penalty;
        return !(offer.Penalty > 0 && offer.Penalty > options.MaxViolationCost);
    }

    /// <summary>Says whether it took them all before the chart had so many entries.</summary>
    private bool TakeDueOffers(int mostEntries)
    {
        while (queue.HasDue)
        {
            if (chart.Count >= mostEntries)
            {
                return false;
            }

            Take(queue.PopDue());
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(int place)
    {
        ref var offer = ref queue[place];
        if (offer.Kind == OfferKind.Promises)
        {
            heads.MakePromises(place);
            return;
        }

        ref var source = ref offer.Step.Source;
        source.Cost += offer.ArcCost;
        if (offer.Kind == OfferKind.Root)
        {
            Roots.Add(new(source.First.Entry, source.Cost, source.Row));
        }
        else
        {
            Build(ref offer);
        }

        queue.Vacate(place);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Build(ref Offer offer)
    {
        // The cheapest derivation may spend too much on violations for what follows, so an exact search keeps the
        // others.
        ref var key = ref offer.Step.Key;
        if (IsExact && offer.Penalty > 0)
        {
            key.Annotation = new Heading(key.Annotation).WithPenalty(NumberOf(offer.Penalty)).Annotation;
        }

        // The chart offers what follows from a new entry before it returns, so the entry's cost must be there first.
        int next = chart.Count;
        var own = new Contents(offer.Inside + offer.ArcCost, offer.Penalty);
        contents.Count = next;
        contents.Add(own);
        int entry = chart.Build(offer.Step);
        if (entry < next)
        {
            ref var known = ref contents[entry];
            known = new(Math.Min(known.Cost, own.Cost), Math.Min(known.Penalty, own.Penalty));
        }
        else if (chart.Roots is [.., int root] && root == entry)
        {
            OfferRoot(entry);
        }
    }

    /// <summary>
    /// Offers the step from a constituent of the start category to the root, if the sentence may end there.
    /// </summary>
    private void OfferRoot(int constituent)
    {
        Step step = default;
        step.Key = chart[constituent];
        int position = step.Key.End;
        int found = Array.FindIndex(plan.Ends, end => end.Position == position);
        if (found < 0)
        {
            return;
        }

        var end = plan.Ends[found];
        step.Source.Set(Child.OfEntry(constituent), Child.None, end.TrailingArc, 0);
        int place = queue.Place(step);
        ref var offer = ref queue[place];
        offer.Kind = OfferKind.Root;
        offer.ArcCost = plan.Arcs?[HeadOf(constituent), 0] ?? 0;
        if (TryPrice(ref offer, end.Penalty))
        {
            queue.Push(place);
        }
        else
        {
            queue.Vacate(place);
        }
    }

    /// <summary>The number of a sum of penalties, from 1. It is 0 once there are too many to tell apart.</summary>
    private int NumberOf(double penalty)
    {
        if (!penaltySums.Contains(penalty) && penaltySums.Count < Heading.MostPenalties)
        {
            penaltySums.Add(penalty);
        }

        return penaltySums.IndexOf(penalty) + 1;
    }

    /// <summary>A cost, and the part of it that violations make up, before they are weighted.</summary>
    private readonly record struct Contents(double Cost, double Penalty);
}
