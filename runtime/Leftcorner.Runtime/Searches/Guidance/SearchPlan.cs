using Leftcorner.Chart;

namespace Leftcorner.Searches.Guidance;

/// <summary>What a best-first search looks for.</summary>
/// <param name="Options">The caller's options.</param>
/// <param name="Arcs">What the guide says, if there is one.</param>
/// <param name="Ends">Where the sentence may end.</param>
/// <param name="Relaxation">What may be broken, if anything.</param>
internal sealed record SearchPlan(SearchOptions Options, ArcCosts? Arcs, SentenceEnd[] Ends, PricedLeniency? Relaxation)
{
    /// <summary>
    /// Whether analyses are proved to come cheapest first. Without a guide there is no quicker order.
    /// </summary>
    public bool IsExact => Options.Exact || Arcs is null;
}

/// <summary>
/// A position where a sentence may end, the arc of any words passed over after it, and what those cost.
/// </summary>
internal readonly record struct SentenceEnd(int Position, int TrailingArc = -1, float Penalty = 0);

/// <summary>A leniency that puts a price on what it lets pass.</summary>
internal abstract class PricedLeniency : Leniency
{
    /// <summary>What the violations of this step alone cost, before they are weighted.</summary>
    public abstract float PenaltyOf(in Step step);
}
