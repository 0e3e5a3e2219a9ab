using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Searches;

/// <summary>Finds every phrase that the words can form, by parsing with no filters.</summary>
internal static class ConstituentSearch
{
    public static Constituent[] Run(Request request)
    {
        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        var chart = workspace.Edges;
        workspace.Scan(request, ScanPurpose.Everything);
        chart.Fill(
            new(request.Code, workspace.Lattice, request.Start, workspace.Budget)
            {
                UsesFilters = false,
                KeepsBackpointers = false,
            }
        );

        var (starts, ends) = OffsetsOf(workspace.Lattice);
        List<Constituent> found = [];
        for (int entry = 0; entry < chart.Count; entry++)
        {
            var key = chart[entry];
            if (key.IsConstituent && key.Start < key.End)
            {
                found.Add(new(request.Grammar.CategoryName(key.Category), starts[key.Start], ends[key.End]));
            }
        }

        return [.. found.Distinct().OrderBy(phrase => phrase.Start).ThenBy(phrase => phrase.End)];
    }

    /// <summary>For each position, where the words that leave it start, and where those that reach it end.</summary>
    private static (int[] Starts, int[] Ends) OffsetsOf(Lattice lattice)
    {
        int[] starts = new int[lattice.Length + 1];
        int[] ends = new int[lattice.Length + 1];
        starts.AsSpan().Fill(int.MaxValue);
        ends.AsSpan().Fill(int.MinValue);
        foreach (ref var arc in lattice.Arcs.Span)
        {
            starts[arc.From] = Math.Min(starts[arc.From], arc.Start);
            ends[arc.To] = Math.Max(ends[arc.To], arc.End);
        }

        return (starts, ends);
    }
}
