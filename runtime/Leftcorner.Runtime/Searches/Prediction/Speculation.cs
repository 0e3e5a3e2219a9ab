using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Terms;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Parses a lattice whose later part offers all words at once. The values there may be endless, as when a rule builds a
/// term. So it tries ever harsher <see cref="Restriction"/>s, which can only let more through, until one fits in a
/// small budget. It begins with that one for the next lattice.
/// </summary>
internal sealed class Speculation(Request request)
{
    // The limits of each try but the last. The chart also has room for a few entries for each arc.
    private const int TrialEntries = 100_000;
    private const long TrialEntriesPerArc = 8;
    private const long TrialSteps = 2_000_000;
    private const int TrialValueSize = 2_000;
    private const int TrialValueGrowth = 50;

    private static readonly int[] Depths = [ValueCopier.AnyDepth, 2, 0, Restriction.KeepsNothing];

    private int failedTries;

    /// <summary>The arcs of the workspace's lattice that some analysis may use.</summary>
    /// <param name="workspace">Where to parse.</param>
    /// <param name="firstUnseen">Words that end here or later have not been given yet.</param>
    public Arc[] UsedArcs(Workspace workspace, int firstUnseen) => Analyses(workspace, firstUnseen).Words;

    /// <summary>Those analyses.</summary>
    public PackedForest Analyses(Workspace workspace, int firstUnseen)
    {
        while (failedTries < Depths.Length - 1)
        {
            var trial = new Budget(TrialLimits(workspace), request.Cancellation);
            try
            {
                return Parse(workspace, firstUnseen, trial);
            }
            catch (ParseLimitException)
            {
                failedTries++;
            }
            finally
            {
                workspace.Budget.Steps += trial.Steps;
            }
        }

        return Parse(workspace, firstUnseen, workspace.Budget);
    }

    private ParseLimits TrialLimits(Workspace workspace)
    {
        var limits = request.Limits;
        long entries = TrialEntries + (TrialEntriesPerArc * workspace.Lattice.Arcs.Count);
        return new()
        {
            ChartSize = (int)Math.Min(limits.ChartSize, entries),
            Steps = Math.Min(limits.Steps - workspace.Budget.Steps, TrialSteps),
            ValueSize = Math.Min(limits.ValueSize, TrialValueSize),
            ValueGrowth = Math.Min(limits.ValueGrowth, TrialValueGrowth),
        };
    }

    private PackedForest Parse(Workspace workspace, int firstUnseen, Budget budget)
    {
        var chart = workspace.Edges;
        int depth = Depths[failedTries];
        bool keepsValuesWhole = depth == ValueCopier.AnyDepth;
        chart.Fill(
            new(request.Code, workspace.Lattice, request.Start, budget)
            {
                Agenda = keepsValuesWhole ? null : new Restriction(chart, firstUnseen, depth),
                Leniency = new UnseenConditions(request.Grammar, firstUnseen, keepsValuesWhole),
            }
        );
        return workspace.EdgeReader.Read(end: TableFormat.None);
    }
}
