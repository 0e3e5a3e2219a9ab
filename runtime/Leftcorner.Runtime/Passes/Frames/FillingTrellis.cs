using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>The first arguments of a head, placed.</summary>
/// <param name="Filled">A bit for each slot of the frame that is filled.</param>
/// <param name="Cost">What they cost, with the frame itself.</param>
/// <param name="Misfits">How many faults they have.</param>
/// <param name="Earlier">The partial filling of all of them but the last.</param>
/// <param name="Slot">The row of the last one's slot, or none.</param>
internal readonly record struct PartialFilling(int Filled, float Cost, int Misfits, int Earlier, int Slot);

/// <summary>
/// The Viterbi algorithm over sets of filled slots, for one frame. There is a column for each argument, which keeps the
/// cheapest few partial fillings of each set. So the time is linear in the number of arguments.
/// </summary>
internal sealed class FillingTrellis(Budget budget)
{
    private Pool<PartialFilling> partials = new(64);
    private int mostPerSet;
    private float bound;

    // Where the last two columns begin. The last runs to the end of the pool.
    private int previousColumn;
    private int lastColumn;

    /// <summary>The partial fillings that place every argument so far.</summary>
    public ReadOnlySpan<PartialFilling> LastColumn => partials.Span.Slice(lastColumn);

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public long Size => partials.Count / 2;

    /// <summary>Begins a frame with nothing placed.</summary>
    /// <param name="frameCost">What the frame itself costs.</param>
    /// <param name="keptPerSet">How many partial fillings a column keeps for each set of slots.</param>
    /// <param name="costBound">Those that cost this much are left out.</param>
    public void Begin(float frameCost, int keptPerSet, float costBound)
    {
        mostPerSet = keptPerSet;
        bound = costBound;
        lastColumn = 0;
        partials.Count = 0;
        partials.Add(new(Filled: 0, frameCost, Misfits: 0, TableFormat.None, TableFormat.None));
    }

    public void BeginArgument()
    {
        previousColumn = lastColumn;
        lastColumn = partials.Count;
    }

    /// <summary>Places the present argument after each partial filling of those before it.</summary>
    /// <param name="placement">Where it goes.</param>
    /// <param name="fills">The set of the frame's slots that it fills.</param>
    /// <param name="conflicts">The set of slots that must still be empty.</param>
    public void Extend(in Placement placement, int fills, int conflicts)
    {
        budget.Steps += lastColumn - previousColumn;
        budget.Check(Size);
        for (int index = previousColumn; index < lastColumn; index++)
        {
            var earlier = partials[index];
            float cost = earlier.Cost + placement.Cost;
            if ((earlier.Filled & conflicts) == 0 && cost < bound)
            {
                Offer(new(earlier.Filled | fills, cost, earlier.Misfits + placement.Misfits, index, placement.Slot));
            }
        }
    }

    /// <summary>Follows a filling back through the columns, and gives the slot of each argument.</summary>
    public int[] SlotsOf(PartialFilling filling, int argumentCount)
    {
        int[] slots = new int[argumentCount];
        for (int i = argumentCount - 1; i >= 0; i--)
        {
            slots[i] = filling.Slot;
            filling = partials[filling.Earlier];
        }

        return slots;
    }

    private void Offer(in PartialFilling offered)
    {
        // Comparing two sets is far less work than a step of the chart.
        const int ComparisonsPerStep = 8;
        budget.Steps += (partials.Count - lastColumn) / ComparisonsPerStep;

        int rivals = 0;
        int dearest = TableFormat.None;
        for (int i = lastColumn; i < partials.Count; i++)
        {
            if (partials[i].Filled != offered.Filled)
            {
                continue;
            }

            rivals++;
            if (dearest == TableFormat.None || partials[i].Cost >= partials[dearest].Cost)
            {
                dearest = i;
            }
        }

        if (rivals < mostPerSet)
        {
            partials.Add(offered);
        }
        else if (offered.Cost < partials[dearest].Cost)
        {
            partials[dearest] = offered;
        }
    }
}
