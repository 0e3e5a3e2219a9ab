using Leftcorner.Collections;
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
    private int failedTries;

    /// <summary>The arcs of the workspace's lattice that some analysis may use.</summary>
    /// <param name="workspace">Where to parse.</param>
    /// <param name="firstUnseen">Words that end here or later have not been given yet.</param>
    public Arc[] UsedArcs(Workspace workspace, int firstUnseen)
    {
        while (failedTries < Restriction.Depths.Length - 1)
        {
            var trial = Restriction.TrialBudget(workspace.Budget, workspace.Lattice.Arcs.Count, entries: 0);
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

    private Arc[] Parse(Workspace workspace, int firstUnseen, Budget budget)
    {
        var chart = workspace.Edges;
        int depth = Restriction.Depths[failedTries];
        bool keepsValuesWhole = depth == ValueCopier.AnyDepth;
        bool isUnrestricted = keepsValuesWhole && !request.Grammar.Has(GrammarTraits.HasPlaceholders);
        var conditions = new UnseenConditions();
        conditions.Reset(request.Grammar, firstUnseen, keepsValuesWhole);
        chart.Fill(
            new(request.Code, workspace.Lattice, request.Start, budget)
            {
                Agenda = isUnrestricted ? null : new Restriction(chart, firstUnseen, depth, request.Start),
                Leniency = conditions,
            }
        );
        return workspace.EdgeReader.Read(end: TableFormat.None).Words;
    }
}
