using Leftcorner.Collections;
using Leftcorner.Forest;

namespace Leftcorner.Results;

/// <summary>
/// Finds the discriminants of a forest: the sites that every tree has, but that not all derive alike. A difference
/// inside a site that only some trees have shows once a choice has kept just those. No tree is listed, so twenty
/// doubtful names are twenty places and not a million readings.
/// </summary>
internal sealed class AmbiguityFinder
{
    private readonly Request request;
    private readonly Budget budget;
    private readonly PackedForest forest;
    private readonly ILookup<Site, int> nodesAt;

    private AmbiguityFinder(Analyses analyses)
    {
        request = analyses.Request;
        budget = request.NewBudget();
        forest = Narrowing.Unshared(analyses.Forest, budget);
        nodesAt = Enumerable.Range(0, forest.Nodes.Length).ToLookup(node => Site.Of(forest, forest.Nodes[node]));
    }

    /// <summary>Open words come first, since their values may settle the rest. Each kind is in text order.</summary>
    public static Ambiguity[] Find(Analyses analyses, ParseTree best) =>
        analyses.Forest.IsKnownUnambiguous || analyses.Forest.HasOneTree()
            ? []
            : new AmbiguityFinder(analyses).In(best);

    private Ambiguity[] In(ParseTree best)
    {
        var trees = best.DescendantsAndSelf().ToList();
        var words = trees.Where(tree => tree.IsWord && tree.Symbol >= request.Grammar.FirstOpenWord);
        var phrases = trees
            .Where(tree => !tree.IsWord)
            .Select(Site.Of)
            .Append(Site.Of(forest, forest.Nodes[forest.Root]));
        var ofPhrases = phrases
            .GroupBy(site => site)
            .OrderBy(nested => nested.Key.Start)
            .SelectMany(nested => nested.Select(DecisionsAt));
        return
        [
            .. words
                .Select(DecisionsAt)
                .Concat(ofPhrases)
                .Where(decisions => decisions.Count > 1)
                .Select(decisions => new Ambiguity(() => ChoiceMaker.Describe(best, forest, decisions))),
        ];
    }

    /// <summary>The value that the best reading has comes first.</summary>
    private List<Decision> DecisionsAt(ParseTree word)
    {
        var site = Site.Of(word);
        var ofNodes = nodesAt[site].Select(node => Narrowing.ValueOf(request, forest, node));
        var values = word.Arguments.Concat(ofNodes).Distinct().ToList();
        bool isOpen = values.Count > 1 && Narrowing.AreInEveryTree(forest, nodesAt[site], budget);
        return isOpen ? values.ConvertAll(value => new Decision(request, site, 0, value, [])) : [];
    }

    private List<Decision> DecisionsAt(Site site, int depth)
    {
        // Most phrases have no fork at any depth, which takes no copy of the forest to see.
        if (FirstFork(forest, [.. nodesAt[site]]).Count == 0)
        {
            return [];
        }

        var isolated = new IsolatedSite(forest, site, depth, budget);
        var fork = FirstFork(isolated.Forest, isolated.Nodes);
        bool isOpen = fork.Count > 1 && Narrowing.AreInEveryTree(isolated.Forest, isolated.Nodes, budget);
        return isOpen ? fork.ConvertAll(turns => new Decision(request, site, depth, null, turns)) : [];
    }

    /// <summary>Follows all derivations of a phrase from its end, up to the first turn in which they differ.</summary>
    private List<Turn[]> FirstFork(PackedForest within, List<int> nodes)
    {
        List<Turn> shared = [];
        while (nodes.Count > 0)
        {
            var taken = Turn.AllOf(within, nodes);
            budget.Spend(taken.Count);
            var turns = Distinct(taken.ConvertAll(step => step.Turn));
            if (turns.Count > 1)
            {
                return turns.ConvertAll<Turn[]>(turn => [.. shared, turn]);
            }

            shared.Add(turns[0]);
            nodes = [.. taken.Select(step => step.Edge).Distinct().Where(edge => edge != Node.None)];
        }

        return [];
    }

    /// <summary>A condition's only solution is no choice of its own where other values give it several.</summary>
    private static List<Turn> Distinct(List<Turn> turns)
    {
        HashSet<int> withSolutions = [.. turns.Where(turn => turn.Solution != Node.None).Select(turn => turn.Row)];
        return [.. turns.Distinct().Where(turn => turn.Solution != Node.None || !withSolutions.Contains(turn.Row))];
    }
}
