using Leftcorner.Forest;

namespace Leftcorner.Results;

/// <summary>
/// Shows each decision about a site by its cheapest reading, and finds the words in which those differ.
/// </summary>
internal static class ChoiceMaker
{
    public static Ambiguity.Fork Describe(ParseTree best, PackedForest forest, List<Decision> decisions)
    {
        var analyses = best.Derivation.Analyses;
        var budget = analyses.Request.NewBudget();

        // Whoever always takes the first choice must not go round a cycle for ever.
        bool isCyclic = forest.BottomUp(budget).IsCyclic;
        var shapeOfBest = ShapeOf(best).ToList();
        var readings = decisions
            .Select(decision => new Reading(decision, analyses.With(Narrowing.Apply(forest, decision, budget)!).Best()))
            .OrderBy(reading => reading.Root.Cost)
            .ThenBy(reading => isCyclic ? reading.Root.DescendantsAndSelf().Count() : 0)
            .ThenByDescending(reading => ShapeOf(reading.Root).SequenceEqual(shapeOfBest))
            .ToList();
        LeaveOutSharedDaughters(readings);

        var parts = readings.SelectMany(reading => reading.Parts).ToList();
        int start = parts.Min(part => part.Start);
        int end = parts.Max(part => part.End);
        var describe = HowToTellApart(readings);
        var choices = readings.Select(reading => reading.ToChoice(describe(reading)));
        return new(start, end, readings[0].Root.TextBetween(start, end), [.. choices]);
    }

    /// <summary>
    /// What the rules say of each daughter, by which the best reading is known among equally cheap ones.
    /// </summary>
    private static IEnumerable<(int Symbol, int End, int LabelRow, int Action)> ShapeOf(ParseTree root) =>
        root.DescendantsAndSelf().Select(tree => (tree.Symbol, tree.End, tree.LabelRow, tree.Action));

    private static void LeaveOutSharedDaughters(List<Reading> readings)
    {
        var first = readings[0].Tree.Children;
        int fewest = readings.Min(reading => reading.Tree.Children.Count);
        int leading = 0;
        while (leading < fewest && readings.All(other => AreAlike(other.Tree.Children[leading], first[leading])))
        {
            leading++;
        }

        int trailing = 0;
        while (leading + trailing < fewest && readings.All(other => EndAlike(other.Tree.Children, first, trailing)))
        {
            trailing++;
        }

        foreach (var reading in readings)
        {
            var daughters = reading.Tree.Children;
            if (leading + trailing < daughters.Count)
            {
                reading.Parts = [.. daughters.Take(daughters.Count - trailing).Skip(leading)];
            }
        }
    }

    private static bool EndAlike(IReadOnlyList<ParseTree> left, IReadOnlyList<ParseTree> right, int fromEnd) =>
        AreAlike(left[left.Count - 1 - fromEnd], right[right.Count - 1 - fromEnd]);

    private static bool AreAlike(ParseTree left, ParseTree right) =>
        (left.Symbol, left.Start, left.End, left.Label) == (right.Symbol, right.Start, right.End, right.Label);

    /// <summary>The plainest description in which no two readings are the same.</summary>
    private static Func<Reading, string> HowToTellApart(List<Reading> readings)
    {
        Func<Reading, string>[] descriptions =
        [
            reading => reading.Value is { } value ? value.Value as string ?? value.ToString() : "",
            reading => string.Join(" ", reading.Parts.Select(part => part.CorrectedText)),
            reading => string.Join(" ", reading.Parts.Select(Labelled)),
            reading => reading.Tree + WithValues(reading.Tree),
        ];
        bool TellsApart(Func<Reading, string> describe) =>
            readings.Select(describe).Distinct().Count(text => text.Length > 0) == readings.Count;
        return descriptions.FirstOrDefault(TellsApart) ?? descriptions[readings[0].Tree.IsWord ? 0 : ^1];
    }

    private static string Labelled(ParseTree part) => part.Label is null ? part.ToString() : $"{part.Label}:{part}";

    private static string WithValues(ParseTree phrase)
    {
        var features = phrase.Features.Select(feature => $"{feature.Key}={feature.Value}");
        string values = string.Join(", ", phrase.Arguments.Select(argument => argument.ToString()).Concat(features));
        return values.Length == 0 ? "" : $" with {values}";
    }

    private sealed class Reading
    {
        private readonly Decision decision;

        public Reading(Decision decision, ParseTree root)
        {
            this.decision = decision;
            Root = root;
            Tree = root.DescendantsAndSelf()
                .Where(tree => Site.Of(tree) == decision.Site)
                .ElementAtOrDefault(decision.Depth)
                ?? root;
            Parts = [Tree];
        }

        public ParseTree Root { get; }

        /// <summary>The tree of the site.</summary>
        public ParseTree Tree { get; }

        /// <summary>That tree, or its daughters but for those with which all readings begin and end.</summary>
        public List<ParseTree> Parts { get; set; }

        public Term? Value
        {
            get
            {
                var words = Parts.SelectMany(part => part.DescendantsAndSelf()).Where(tree => tree.IsWord);
                return words.SelectMany(word => word.Arguments).ToList() is [var only] ? only : null;
            }
        }

        public AmbiguityChoice ToChoice(string description) =>
            new(decision, Parts is [var only] ? only : Tree, Value, description);
    }
}
