using Leftcorner.Chart;
using Leftcorner.Forest;
using Leftcorner.Searches.Guidance;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// Partial parsing as a shortest path: the cheapest row of constituents and stray words that reaches an end. A stray
/// word costs as much as two fragments.
/// </summary>
/// <param name="space">A search that found no sentence.</param>
/// <param name="arcs">What the guide says, if there is one.</param>
/// <param name="fragmentCost">What each fragment costs.</param>
/// <param name="extraCost">What the search paid for each word that it passed over.</param>
internal sealed class FragmentCover(SearchSpace space, ArcCosts? arcs, double fragmentCost, double extraCost)
{
    private readonly List<Piece> pieces = [];

    private double StrayCost => 2 * fragmentCost;

    /// <summary>Null if no row reaches any of the ends.</summary>
    public PackedForest? Find(IEnumerable<int> ends)
    {
        AddConstituents();
        AddStrayWords();
        var paths = ShortestPaths();
        var best = ends.Select(end => paths[end]).OfType<Path>().OrderBy(path => path.Length).FirstOrDefault();
        if (best is null)
        {
            return null;
        }

        List<Fragment> row = [];
        for (var piece = best.Last; piece is not null; piece = paths[piece.From]?.Last)
        {
            row.Add(piece.Fragment);
        }

        row.Reverse();
        return space.Reader.Read(row);
    }

    /// <summary>The latest come first, so that among equals the highest wins.</summary>
    private void AddConstituents()
    {
        var agenda = space.Agenda;
        var estimator = arcs is null ? null : new OutsideEstimator(arcs);

        // A word that a fragment passes over is no better than a stray one.
        double strayPerPenalty = extraCost > 0 ? StrayCost / extraCost : 0;
        for (int entry = space.Chart.Count - 1; entry >= 0; entry--)
        {
            var key = space.Chart[entry];
            if (!key.IsConstituent || key.Start == key.End)
            {
                continue;
            }

            space.Chart.Budget.ThrowIfCancelled();
            double outside = estimator?.Estimate(key.Start, key.End, agenda.HeadOf(entry), Prospects.All, sums: true)
                ?? 0;
            double length = fragmentCost + agenda.CostOf(entry) + (agenda.PenaltyOf(entry) * strayPerPenalty) + outside;
            pieces.Add(new(key.Start, key.End, length, new(Child.OfEntry(entry), fragmentCost)));
        }
    }

    private void AddStrayWords()
    {
        var lattice = space.Lattice;
        foreach (var word in lattice.Words.Span)
        {
            int arc = lattice.Arcs.Add(word with { Symbol = TableFormat.None });
            double cost = StrayCost + word.Cost;
            pieces.Add(new(word.From, word.To, cost, new(Child.OfWord(arc), cost)));
        }
    }

    /// <summary>For each position, the shortest path from the beginning, if there is any.</summary>
    private Path?[] ShortestPaths()
    {
        var paths = new Path?[space.Lattice.Length + 1];
        paths[0] = new(0, null);
        foreach (var piece in pieces.OrderBy(piece => piece.To))
        {
            if (paths[piece.From] is not { } before)
            {
                continue;
            }

            double length = before.Length + piece.Length;
            bool hasShorter = paths[piece.To]?.Length <= length;
            if (!hasShorter)
            {
                paths[piece.To] = new(length, piece);
            }
        }

        return paths;
    }

    /// <summary>A fragment as a stretch of the path. Its length includes all that it contains and leads to.</summary>
    private sealed record Piece(int From, int To, double Length, Fragment Fragment);

    private sealed record Path(double Length, Piece? Last);
}
