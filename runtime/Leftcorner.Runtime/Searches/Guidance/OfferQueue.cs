using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.Collections;
using Leftcorner.Shared;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Searches.Guidance;

/// <summary>
/// The priority queue of the best-first search. Offers up to a level are due, and the search raises the level. In an
/// exact search the priority is that of A*: all that a step contains, plus the least that is still to come. Otherwise
/// it is only the step's violations and its single dearest arc, and a step that needs an unlisted arc is parked at its
/// end until that position is opened.
/// </summary>
[SkipLocalsInit]
internal sealed class OfferQueue(EdgeChart chart)
{
    /// <summary>Sums of the same costs in another order may differ by this much.</summary>
    public const double Rounding = 1e-9;

    /// <summary>Stands for the parked offers of a position that has been opened to unlisted arcs.</summary>
    private const int Opened = -2;

    /// <summary>How many positions before the furthest are opened with it.</summary>
    private const int Window = 2;

    private readonly Heap<int> waiting = new();

    // An offer stays in its place until it is taken. Then the place is vacant for another.
    private Pool<Offer> offers = new(128);
    private Pool<int> vacant = new(32);
    private Pool<int> due = new(32);
    private Pool<int> lastParkedAt = new(32);
    private int parkedCount;
    private double violationWeight;

    public bool IsExact { get; private set; }

    public double Level { get; set; }

    /// <summary>The priority of the parked offers.</summary>
    public double CostOfUnlisted { get; private set; }

    /// <summary>An arc that costs more than this counts as unlisted.</summary>
    public double DearestListed { get; private set; }

    public bool HasParked => parkedCount > 0;

    public bool HasDue
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => due.Count > 0 || (waiting.Count > 0 && waiting.Lowest <= Level + Rounding);
    }

    /// <summary>No offer has a lower priority. In an exact search, no analysis still to be found costs less.</summary>
    public double Bound
    {
        get
        {
            if (due.Count > 0)
            {
                return Level;
            }

            return HasParked ? Math.Min(waiting.Lowest, CostOfUnlisted) : waiting.Lowest;
        }
    }

    public long Bytes => waiting.Bytes + offers.Bytes + vacant.Bytes + due.Bytes + lastParkedAt.Bytes;

    public ref Offer this[int place] => ref offers[place];

    public void Reset(SearchPlan plan, int positions)
    {
        IsExact = plan.IsExact;
        violationWeight = plan.Options.ViolationWeight;
        Level = 0;
        CostOfUnlisted = plan.Arcs?.Dearest ?? double.PositiveInfinity;
        DearestListed = IsExact ? double.PositiveInfinity : CostOfUnlisted / 2;
        offers.Count = 0;
        vacant.Count = 0;
        due.Count = 0;
        parkedCount = 0;
        lastParkedAt.Reset(positions, None);
        waiting.Clear();
    }

    /// <summary>Gives a step a place, in which its costs are still to be filled in. It is not yet queued.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Place(in Step step)
    {
        int place = vacant.Count > 0 ? vacant.Pop() : offers.Extend(1);
        ref var offer = ref offers[place];
        offer.Step.Key.CopyFrom(step.Key);
        offer.Step.Source.CopyFrom(step.Source);
        offer.Kind = OfferKind.Step;
        offer.ArcCost = 0;
        offer.Outside = 0;
        return place;
    }

    /// <summary>Gives an offer's step another place, with the same costs so far.</summary>
    public int Copy(int place)
    {
        int copy = Place(offers[place].Step);
        ref var from = ref offers[place];
        ref var to = ref offers[copy];
        to.ArcCost = from.ArcCost;
        to.Inside = from.Inside;
        to.Penalty = from.Penalty;
        return copy;
    }

    public void Vacate(int place) => vacant.Add(place);

    /// <summary>It is infinite for an offer that must be parked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PriorityOf(in Offer offer)
    {
        if (IsExact)
        {
            return offer.Inside + offer.ArcCost + offer.Outside;
        }

        double dearestArc = offer.Outside > offer.ArcCost ? offer.Outside : offer.ArcCost;
        if (dearestArc > DearestListed)
        {
            dearestArc = lastParkedAt[offer.Step.Key.End] == Opened ? 0 : double.PositiveInfinity;
        }

        return dearestArc + (offer.Penalty * violationWeight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(int place)
    {
        double priority = PriorityOf(offers[place]);
        if (!IsExact && priority <= Level)
        {
            due.Add(place);
        }
        else
        {
            Postpone(place, priority);
        }
    }

    public void Postpone(int place, double priority)
    {
        if (!IsExact && double.IsPositiveInfinity(priority))
        {
            ref int last = ref lastParkedAt[offers[place].Step.Key.End];
            offers[place].NextParked = last;
            last = place;
            parkedCount++;
        }
        else
        {
            waiting.Push(priority, place);
        }

        chart.Budget.Check(chart.Count + (2L * offers.Count));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PopDue() => due.Count > 0 ? due.Pop() : waiting.Pop();

    public void OpenEverywhere() => Open(0, lastParkedAt.Count - 1);

    /// <summary>
    /// Unlisted arcs are too many to admit everywhere, so they are admitted where the search got furthest.
    /// </summary>
    public void OpenWhereStuck()
    {
        int furthest = lastParkedAt.Count - 1;
        while (lastParkedAt[furthest] is None or Opened)
        {
            furthest--;
        }

        Open(Math.Max(0, furthest - Window), furthest);
    }

    private void Open(int first, int last)
    {
        for (int position = first; position <= last; position++)
        {
            int place = lastParkedAt[position];
            lastParkedAt[position] = Opened;
            while (place is not (None or Opened))
            {
                waiting.Push(PriorityOf(offers[place]), place);
                parkedCount--;
                place = offers[place].NextParked;
            }
        }
    }
}
