using Leftcorner.Results;
using Leftcorner.Searches.Guidance;

namespace Leftcorner.Searches;

// The parser knows the searches that an option turns on only by these interfaces. Setting the option makes the search,
// so a program that never sets it holds none of its code.

/// <summary>A search that takes the place of the exhaustive one.</summary>
internal interface ISearch
{
    Outcome Run(Request request, SearchOptions options, Workspace workspace);
}

/// <summary>A search for a sentence in which an earlier one found nothing.</summary>
internal interface IFallbackSearch
{
    Outcome Run(Request request, SearchOptions options, Workspace workspace, Outcome failure);

    /// <summary>Gives what an unguided search has found, unless a repair is surely what was meant.</summary>
    Outcome Reconsider(Request request, SearchOptions options, Workspace workspace, Outcome success);
}

/// <summary>The options of the same names in <c>ParseOptions</c>.</summary>
internal readonly record struct SearchOptions(bool Exact, double Beam, double ViolationWeight, double MaxViolationCost);

/// <summary>What a search found.</summary>
/// <param name="analyses">The trees, or null if there are none.</param>
/// <param name="statistics">How much it built.</param>
/// <param name="arcs">What a guide said, so that it is asked only once.</param>
internal readonly struct Outcome(Analyses? analyses, ParseStatistics statistics, ArcCosts? arcs = null)
{
    public readonly Analyses? Analyses = analyses;
    public readonly ParseStatistics Statistics = statistics;
    public readonly ArcCosts? Arcs = arcs;
}
