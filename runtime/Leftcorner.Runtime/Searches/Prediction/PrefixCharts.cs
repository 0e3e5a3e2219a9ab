using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>Where completion parses.</summary>
internal abstract class PrefixCharts
{
    /// <summary>The chart for a prefix that is matched at a level.</summary>
    public abstract PrefixChart ForPrefix(Matching level);

    /// <summary>Whether the lattice that a workspace has scanned for a request has a whole sentence.</summary>
    public abstract bool Recognize(Request request, Workspace workspace);
}

/// <summary>The thread's own charts, which serve one call and then forget it.</summary>
internal sealed class BorrowedCharts : PrefixCharts, IDisposable
{
    private readonly PrefixChart chart = PrefixChart.Borrow(weighs: false);

    public override PrefixChart ForPrefix(Matching level) => chart;

    public override bool Recognize(Request request, Workspace workspace) =>
        workspace.Recognize(request.Code, request.Start, forForest: false);

    public void Dispose() => chart.Dispose();
}
