using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;

namespace Leftcorner.Passes.Translating;

/// <summary>Ranks the analyses of one sentence by their translations' scores, and writes them.</summary>
internal sealed class Translator(Analyses analyses)
{
    private Ranked? ranked;

    public Translation Best()
    {
        var budget = analyses.Request.NewBudget();
        var scored = Rank(budget);
        return Write(scored, scored.Ranking.Best(budget));
    }

    public IEnumerable<Translation> All()
    {
        var request = analyses.Request;
        var scored = Rank(request.NewBudget());
        foreach (var choices in scored.Ranking.All(request.Limits, request.Cancellation))
        {
            yield return Write(scored, choices);
        }
    }

    private Ranked Rank(Budget budget)
    {
        if (ranked is null)
        {
            var source = analyses.Ranked(budget).Forest;
            var scores = new ScoredForest(analyses.Request.Grammar, source, budget);
            ranked = new(source, scores, new(scores.Forest, budget));
        }

        return ranked;
    }

    private Translation Write(Ranked scored, Choice[] choices)
    {
        var (tree, score) = scored.Scores.Unsplit(choices);
        return new TargetWriter(analyses.Request.Code).Write(analyses.Tree(scored.Source, tree), score);
    }

    private sealed record Ranked(PackedForest Source, ScoredForest Scores, Ranking Ranking);
}
