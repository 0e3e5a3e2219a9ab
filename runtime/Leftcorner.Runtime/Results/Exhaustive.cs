using Leftcorner.Chart;
using Leftcorner.Text;

namespace Leftcorner.Results;

internal static class Exhaustive
{
    /// <summary>Recognises, and then copies out the forest under the root.</summary>
    public static Outcome Parse(in Request request, CancellationToken cancellation)
    {
        var budget = request.NewBudget(cancellation);
        using var workspace = Workspace.Borrow();
        request.Scan(workspace.Scanner, budget, ScanPurpose.Sentence);
        bool found = workspace.Recognize(request.Code, workspace.Lattice, request.Start, budget, forForest: true);
        return new(found ? new(request, workspace.Extract(budget)) : null, workspace.Statistics());
    }

    public static Constituent[] Constituents(Request request)
    {
        const double Never = double.PositiveInfinity;
        var budget = request.NewBudget(default);
        using var workspace = Workspace.Borrow();
        var (chart, lattice) = (workspace.Edges, workspace.Lattice);
        request.Scan(workspace.Scanner, budget);
        chart.Fill(
            request.Code,
            lattice,
            request.Start,
            budget,
            costs: new(Never, Never, Never, Never, Never, Never, Never)
        );

        var arcs = lattice.Arcs.Span.ToArray();
        var starts = arcs.GroupBy(arc => arc.From)
            .ToDictionary(group => group.Key, group => group.Min(arc => arc.Start));
        var ends = arcs.GroupBy(arc => arc.To).ToDictionary(group => group.Key, group => group.Max(arc => arc.End));
        return
        [
            .. Enumerable
                .Range(0, chart.Count)
                .Select(entry => chart[entry].Key)
                .Where(key => key.IsPhrase && key.Start < key.End)
                .Select(key => new Constituent(
                    request.Grammar.CategoryName(~key.Symbol),
                    starts[key.Start],
                    ends[key.End]
                ))
                .Distinct()
                .OrderBy(c => c.Start)
                .ThenBy(c => c.End),
        ];
    }
}
