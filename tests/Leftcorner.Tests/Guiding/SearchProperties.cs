namespace Leftcorner.Tests.Guiding;

/// <summary>The best-first search against the trees of an exhaustive parse, each costed by a plain walk.</summary>
public class SearchProperties
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ExactModeListsEveryAnalysisCheapestFirst(bool rich)
    {
        int ambiguous = 0;
        foreach (var trial in HeadedGrammars.Trials(rich, 40))
        {
            var result = trial.Guided(exact: true);
            trial.Same(trial.Trees.Select(trial.CostOf).Order().Take(1), result.Success ? [result.Best.Cost] : []);
            trial.Same([.. trial.Trees.Select(trial.CostOf).Order()], [.. result.Trees.Select(tree => tree.Cost)]);
            ambiguous += trial.Trees.Length > 1 ? 1 : 0;
        }

        Assert.InRange(ambiguous, 100, int.MaxValue);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void GuidanceLosesNoSentenceAndResumingFindsEachTreeOnce(bool rich)
    {
        foreach (var trial in HeadedGrammars.Trials(rich, 40))
        {
            var result = trial.Guided(exact: false);
            Assert.Equal(trial.Trees.Length > 0, result.Success);
            Assert.Equal(result.Best?.ToString(), result.Trees.FirstOrDefault()?.ToString());
            Assert.Equal(
                trial.Trees.Select(tree => tree.ToString()).Order(),
                result.Trees.Select(tree => tree.ToString()).Order()
            );
            trial.Same(
                [.. trial.Trees.Select(trial.CostOf).Order()],
                [.. result.Trees.Select(tree => tree.Cost).Order()]
            );
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ASearchResumesAfterOtherParses(bool exact)
    {
        foreach (
            var (trial, result) in HeadedGrammars
                .Trials(rich: true, 20)
                .Select(trial => (trial, trial.Guided(exact)))
                .ToList()
        )
        {
            trial.Same(
                [.. trial.Trees.Select(trial.CostOf).Order()],
                [.. result.Trees.Select(tree => tree.Cost).Order()]
            );
            Assert.Single(trial.Guide.Asked);
            Assert.Equal(
                trial.Guided(exact).Trees.Select(tree => tree.ToString()),
                result.Trees.Select(tree => tree.ToString())
            );
        }
    }

    /// <summary>
    /// The search may take an eighth of the chart's limit, and then the guide's costs rank the exhaustive forest.
    /// </summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ASearchThatRunsOutOfRoomStillGivesATreeWithItsCost(bool rich)
    {
        int parsed = 0;
        foreach (
            var trial in HeadedGrammars
                .Trials(rich, 40)
                .Where(trial => trial.Trees.Length > 0 && trial.Words.Length > 4)
        )
        {
            var result = (trial with { Options = trial.Options with { Limits = new() { ChartSize = 640 } } }).Guided(
                exact: false
            );
            if (!result.Success)
            {
                Assert.Contains("limit", result.Error.ToString(), StringComparison.Ordinal);
                continue;
            }

            Assert.Contains(trial.Trees, tree =>
                tree.ToString() == result.Best.ToString() && Math.Abs(trial.CostOf(tree) - result.Best.Cost) < 1e-5
            );
            parsed++;
        }

        Assert.InRange(parsed, 20, int.MaxValue);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ATreesOwnArcsBringBackThoseArcs(bool rich)
    {
        foreach (
            var trial in HeadedGrammars
                .Trials(rich, 40)
                .Where(trial => !rich || !trial.Text.Contains("a b", StringComparison.Ordinal))
        )
        {
            foreach (var arcs in trial.Trees.Select(tree => tree.ToDependencies()).TakeLast(3))
            {
                var guide = new ListedArcs([.. arcs.Select((arc, i) => (i + 1, arc.Head, 1.0))]);
                Assert.Equal(
                    arcs.Select(arc => arc.Head),
                    (trial with { Guide = guide }).Guided(exact: false).Best!.ToDependencies().Select(arc => arc.Head)
                );
            }
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void RobustParsingLeavesAGrammaticalSentenceUnchanged(bool guided)
    {
        foreach (var trial in HeadedGrammars.Trials(rich: true, 20).Where(trial => trial.Trees.Length > 0))
        {
            var options = trial.Options with { Guide = guided ? trial.Guide : null };
            var (strict, robust) = (
                trial.Parser.Parse(trial.Text, options),
                trial.Parser.Parse(trial.Text, options with { Robust = true })
            );
            Assert.Equal(
                strict.Trees.Select(tree => (tree.ToString(), tree.Cost)),
                robust.Trees.Select(tree => (tree.ToString(), tree.Cost))
            );
            Assert.Equal(strict.Count, robust.Count);
            Assert.Empty(robust.Violations);
        }
    }

    [Theory]
    [InlineData(false, 0.5)]
    [InlineData(true, 0.5)]
    [InlineData(true, 0.9)]
    public void RobustParsingFindsTheCheapestWordsToPassOver(bool guided, double alpha)
    {
        int repaired = 0;
        foreach (
            var trial in HeadedGrammars
                .Trials(rich: false, 12)
                .Where(trial => trial.Trees.Length == 0 && trial.Words.Length < 7)
        )
        {
            // The default limit on violations allows two extra words, at 1.5 each.
            int count = trial.Words.Length;
            var costs =
                from mask in Enumerable.Range(1, (1 << count) - 1)
                let kept = Enumerable.Range(0, count).Where(word => (mask & (1 << word)) != 0).ToArray()
                where count - kept.Length <= 2
                from tree in trial
                    .Parser.Parse(string.Join(' ', kept.Select(word => trial.Words[word])), trial.Options)
                    .Trees
                select tree.Cost
                    + (alpha * 1.5 * (count - kept.Length))
                    + (
                        guided
                            ? (1 - alpha) * trial.Guide.CostOf(tree, count, word => kept[Trial.IndexOf(word)] + 1)
                            : 0
                    );
            var result = trial.Parser.Parse(
                trial.Text,
                trial.Options with
                {
                    Robust = true,
                    Exact = true,
                    ViolationWeight = alpha,
                    Guide = guided ? trial.Guide : null,
                }
            );
            trial.Same([.. costs.Order().Take(1)], result.Success ? [result.Best.Cost] : []);
            repaired += result.Success ? 1 : 0;
        }

        Assert.InRange(repaired, 50, int.MaxValue);
    }
}
