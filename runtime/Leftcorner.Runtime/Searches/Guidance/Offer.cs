using Leftcorner.Chart;

namespace Leftcorner.Searches.Guidance;

internal enum OfferKind
{
    /// <summary>A step to enter in the chart.</summary>
    Step,

    /// <summary>
    /// A step whose dependent has come before its head. It stands for one step for each head not yet tried.
    /// </summary>
    Promises,

    /// <summary>
    /// The step from a constituent to the root. Its row is the arc of any words passed over after it.
    /// </summary>
    Root,
}

/// <summary>A step that waits on the agenda.</summary>
internal struct Offer
{
    public Step Step;
    public OfferKind Kind;

    /// <summary>The reduced cost of the arc that the step makes.</summary>
    public double ArcCost;

    /// <summary>The cost of all else that it contains.</summary>
    public double Inside;

    /// <summary>What its violations cost, before they are weighted.</summary>
    public double Penalty;

    /// <summary>The least cost that is still to come.</summary>
    public double Outside;

    /// <summary>For promises, the word that needs a head.</summary>
    public int Dependent;

    /// <summary>For promises, the rank of the next head to try.</summary>
    public int Rank;

    /// <summary>The offer that was parked before it at the same position.</summary>
    public int NextParked;
}
