using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;

namespace Leftcorner.Passes.Translating;

/// <summary>
/// Ranks the analyses of one sentence by their translations' scores, and writes them. Finding a translation and
/// writing it are one piece of work, and the first also pays for the scoring.
/// </summary>
internal sealed class Translator(Analyses analyses)
{
    // Threads that race may each work this out. It is published whole, and never changes.
    private Scored? scored;

    public Translation Best()
    {
        var budget = analyses.Request.NewBudget();
        var forest = Score(budget);
        return Write(forest, forest.Ranking.Best(budget), budget);
    }

    public IEnumerable<Translation> All()
    {
        var budget = analyses.Request.NewBudget();
        var forest = Score(budget);
        var trees = new TreeEnumeration(forest.Ranking);
        while (trees.Next(budget) is { } tree)
        {
            yield return Write(forest, tree, budget);
            budget = analyses.Request.NewBudget();
        }
    }

    private Scored Score(Budget budget)
    {
        if (scored is null)
        {
            var source = analyses.Ranked(budget).Forest;
            var pass = new ScoringPass(analyses.Request.Grammar);
            var ranking = new Ranking(pass.Apply(source, analyses.Request.Input, budget), budget);
            scored = new(source, pass.Map, ranking);
        }

        return scored;
    }

    private Translation Write(Scored forest, Choice[] choices, Budget budget)
    {
        double score = forest.Map.ScoreOf(choices, forest.Ranking.Forest, budget);
        var tree = analyses.Tree(forest.Source, forest.Map.ToSource(choices, budget));
        return new TargetWriter(analyses.Request, budget).Write(tree, score);
    }

    /// <summary>The ranking of the scored forest, and what leads back from that to the forest of analyses.</summary>
    private sealed record Scored(PackedForest Source, SourceMap Map, Ranking Ranking);
}
