using Leftcorner.Chart;

namespace Leftcorner.Results;

internal static class Exhaustive
{
    /// <summary>Recognises, and then copies out the forest under the root.</summary>
    public static Outcome Parse(in Request request, CancellationToken cancellation)
    {
        var budget = request.NewBudget(cancellation);
        using var workspace = Workspace.Borrow();
        request.Scan(workspace.Scanner, budget);
        bool found = workspace.Recognize(request.Code, workspace.Lattice, request.Start, ref budget, forForest: true);
        return new(found ? new(request, workspace.Extract(ref budget)) : null, workspace.Statistics());
    }
}
