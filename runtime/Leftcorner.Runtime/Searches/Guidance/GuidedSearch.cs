using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Searches.Guidance;

/// <summary>
/// Dependency-guided parsing, after Imaichi and others: a best-first search by the guide's arcs, which stops at the
/// first analysis. It costs little more than an exhaustive parse even when the guide is no help, because it has an
/// allowance of entries. Past that, it finds out whether there is a sentence at all before it goes on.
/// </summary>
internal sealed record GuidedSearch(IDependencyGuide Guide) : ISearch
{
    public Outcome Run(Request request, SearchOptions options, Workspace workspace) =>
        new Attempt(request, options, workspace, Guide).Run();

    private sealed class Attempt
    {
        /// <summary>How many allowances a search may take once the sentence is known to be grammatical.</summary>
        private const int AllowancesIfGrammatical = 8;

        /// <summary>An allowance is at most this part of the limit on the chart.</summary>
        private const int PartsOfLimit = 64;

        private readonly Request request;
        private readonly Workspace workspace;
        private readonly SearchSpace space = SearchSpace.Borrow();
        private readonly ArcCosts arcs;
        private SearchPlan plan;

        // What charts other than the present one have built.
        private ParseStatistics spent;

        public Attempt(Request request, SearchOptions options, Workspace workspace, IDependencyGuide guide)
        {
            this.request = request;
            this.workspace = workspace;
            request.Scan(space.Scanner, workspace.Budget, ScanPurpose.Everything);
            arcs = ArcCosts.Ask(guide, space.Scanner, workspace.Budget);
            plan = new(options, arcs, [new(LikeliestEnd(space.Lattice))], null);
        }

        public Outcome Run()
        {
            var agenda = space.Agenda;
            double allowance = Allowance();
            agenda.Begin(request, plan, workspace.Budget);
            if (agenda.RunToRoot(double.PositiveInfinity, (int)allowance))
            {
                return Found(space.ReadForest());
            }

            bool hasTriedEverything = double.IsPositiveInfinity(agenda.Bound) && space.Lattice.Ends.Count == 1;
            if (hasTriedEverything || !IsGrammatical())
            {
                return NotFound();
            }

            if (workspace.End != plan.Ends[0].Position)
            {
                spent = spent.Plus(space.Statistics());
                plan = plan with { Ends = [new(workspace.End)] };
                agenda.Begin(request, plan, workspace.Budget);
            }

            int mostEntries = agenda.IsExact ? int.MaxValue : (int)(allowance * AllowancesIfGrammatical);
            return agenda.RunToRoot(double.PositiveInfinity, mostEntries)
                ? Found(space.ReadForest())
                : ScoreExhaustiveForest();
        }

        /// <summary>
        /// Final punctuation is passed over only if the grammar cannot use it, as when no word ends there.
        /// </summary>
        private static int LikeliestEnd(Lattice lattice)
        {
            int end = lattice.EarliestEnd;
            foreach (ref var arc in lattice.Arcs.Span)
            {
                if (arc.To > end && lattice.IsEnd(arc.To))
                {
                    end = arc.To;
                }
            }

            return end;
        }

        /// <summary>It is static so that a result keeps the request and the plan, and no workspace.</summary>
        private static Action<SearchSpace, Budget> BeginningOf(Request request, SearchPlan plan) =>
            (other, budget) =>
            {
                request.Scan(other.Scanner, budget, ScanPurpose.Everything);
                other.Agenda.Begin(request, plan, budget);
            };

        /// <summary>
        /// With so many entries, the search has cost about what recognising the sentence without heads will.
        /// </summary>
        private double Allowance()
        {
            int words = arcs.Words.Count;
            double entries = (words + 10.0) * (60 + (2 * words)) * (1 + plan.Options.Beam);
            return Math.Min(request.Limits.ChartSize / PartsOfLimit, entries);
        }

        private bool IsGrammatical()
        {
            workspace.Scan(request, ScanPurpose.Everything);
            bool isGrammatical = workspace.Recognize(request.Code, request.Start, forForest: false);
            spent = spent.Plus(workspace.Statistics());
            return isGrammatical;
        }

        /// <summary>
        /// The guide is not helping, so every analysis is built, and only then given the guide's costs.
        /// </summary>
        private Outcome ScoreExhaustiveForest()
        {
            var forest = ExhaustiveSearch.FindForest(request, workspace);
            spent = spent.Plus(workspace.Statistics());

            // Another thread may have changed a word list since the sentence was recognised.
            return forest is null
                ? NotFound()
                : Found(new ArcCostPass(request.Grammar, arcs).Apply(forest, request.Input, workspace.Budget));
        }

        private Outcome Found(PackedForest forest)
        {
            var statistics = spent.Plus(space.Statistics());
            var analyses = new ResumableAnalyses(request, forest, space, BeginningOf(request, plan))
            {
                Attachments = arcs,
            };
            return new(analyses, statistics, arcs);
        }

        private Outcome NotFound()
        {
            var statistics = spent.Plus(space.Statistics());
            space.Release();
            return new(null, statistics, arcs);
        }
    }
}
