using Leftcorner.Chart;
using Leftcorner.Text;

namespace Leftcorner.Prediction;

/// <summary>
/// Parses a lattice whose later part offers all words at once. The values there may be endless, as when a rule builds a term.
/// Then they are cut ever shorter, which can only let more through, and they stay so for the next lattice.
/// </summary>
internal sealed class Speculation(Request request)
{
    private static readonly int[] Depths = [Abstraction.Exact, 2, 0, -1];

    /// <summary>The room for each try but the last, beside that for the words themselves.</summary>
    private static readonly ParseLimits Trial = new()
    {
        ChartSize = 100_000,
        Steps = 2_000_000,
        ValueSize = 2_000,
        ValueGrowth = 50,
    };

    private int tries;

    /// <summary>The arcs of the workspace's lattice that some analysis may use. Words that end at <paramref name="from"/> or later are not given yet.</summary>
    public Arc[] UsedArcs(Workspace workspace, int from, CancellationToken cancellation)
    {
        var room = Trial with
        {
            ChartSize = (int)
                Math.Min(request.Options.Limits.ChartSize, Trial.ChartSize + (8L * workspace.Lattice.Arcs.Count)),
        };
        for (; ; tries++)
        {
            bool last = tries == Depths.Length - 1;
            try
            {
                workspace.Edges.Fill(
                    request.Code,
                    workspace.Lattice,
                    request.Start,
                    last ? request.NewBudget(cancellation) : new(room, cancellation),
                    new(from, Depths[tries])
                );
                return workspace.Edges.Extract(EdgeChart.None).Words;
            }
            catch (ParseLimitException) when (!last) { }
        }
    }
}
