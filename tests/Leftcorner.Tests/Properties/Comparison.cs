using System.Globalization;
using Leftcorner.Tests.Properties.Reference;

namespace Leftcorner.Tests.Properties;

/// <summary>
/// What the property tests share: which grammars the reference can judge, and how its answers are compared with the
/// product's.
/// </summary>
internal static class Comparison
{
    public const int LongestSentence = EveryOrder.MostCopies - 1;

    private const int MostOrders = 250;

    /// <summary>Every string of letters up to that length, shortest first.</summary>
    public static IReadOnlyList<string> Sentences { get; } =
    [.. Enumerable.Range(0, LongestSentence + 1).SelectMany(Strings)];

    /// <summary>
    /// Whether a grammar has an LP error: a rule with no legal order, or two statements that contradict each other.
    /// </summary>
    public static bool HasConflict(Sketch grammar) =>
        new EveryOrder(grammar).HasRuleWithoutOrder
        || EveryOrder.Pairs(grammar).Select(pair => (Spell(pair.Earlier), Spell(pair.Later))).ToList() is var pairs
            && pairs.Exists(pair => pair.Item1 != pair.Item2 && pairs.Contains((pair.Item2, pair.Item1)));

    /// <summary>
    /// Whether a grammar is right, and its orders can be listed. Those of a repeated empty daughter cannot.
    /// </summary>
    public static bool CanJudge(Sketch grammar)
    {
        var parts = grammar.Rules.SelectMany(rule => rule.Body.DescendantsAndSelf()).ToList();
        var used = parts
            .Concat(grammar.Orders.SelectMany(order => order))
            .OfType<Category>()
            .Select(category => category.Name)
            .Append(Sketch.Start);
        if (
            used.Except(grammar.Rules.Select(rule => rule.Mother.Name)).Any()
            || HasConflict(grammar)
            || new EveryOrder(grammar).Rules is not { Count: <= MostOrders } rules
        )
        {
            return false;
        }

        var empty = new NaiveChart(rules, "");
        return !parts
            .OfType<Repetition>()
            .SelectMany(loop => loop.DescendantsAndSelf())
            .OfType<Category>()
            .Any(category => empty.Derives(category, 0, 0));
    }

    /// <summary>Asserts that the product lists these analyses, each as often, and the cheapest first.</summary>
    public static void SameTrees(
        string text,
        IEnumerable<(string Tree, double Cost)> expected,
        ParseResult result,
        bool hasValues
    )
    {
        var trees = result.Trees.Take(expected.Count() + 1).ToList();
        Same(
            text,
            "trees",
            expected.Select(tree => $"{tree.Tree} {tree.Cost}").Order(),
            trees.Select(tree => $"{Describe(tree, hasValues)} {tree.Cost}").Order()
        );
        Same(text, "costs", expected.Select(tree => tree.Cost).Order(), trees.Select(tree => tree.Cost));
        Same(text, "the best tree", trees.FirstOrDefault()?.ToString(), result.Best?.ToString());
    }

    public static void Same<T>(string text, string what, IEnumerable<T> expected, IEnumerable<T> actual) =>
        Same(text, what, string.Join("\n  ", expected), (object)string.Join("\n  ", actual));

    public static void Same(string text, string what, string? expected, string? actual) =>
        Same(text, what, expected, (object?)actual);

    public static void Same(string text, string what, object? expected, object? actual) =>
        Assert.True(
            Equals(expected, actual),
            $"For \"{Words.Spell(text)}\", {what} should be\n  {expected}\nand not\n  {actual}"
        );

    public static string CountOf(NaiveChart chart) =>
        chart.Count()?.ToString(CultureInfo.InvariantCulture) ?? "infinite";

    /// <summary>The first letter of each word or phrase.</summary>
    public static IEnumerable<char> Initials(IEnumerable<string> offered) =>
        offered.Select(words => words[0]).Distinct().Order();

    private static string Spell(Leaf term) => term is Condition ? term.Name : term.ToString();

    private static IEnumerable<string> Strings(int length) =>
        length == 0
            ? [""]
            : Strings(length - 1).SelectMany(start => RandomGrammars.Letters.Select(letter => start + letter));

    private static string Describe(ParseTree tree, bool hasValues) =>
        tree.IsWord
            ? tree.Text
            : $"({new Category(tree.Category, hasValues ? [ValueOf(tree.Arguments.SingleOrDefault()), .. FeaturesOf(tree.Features)] : [], tree.Label)}{string.Concat(tree.Children.Select(child => " " + Describe(child, hasValues)))})";

    private static Value[] FeaturesOf(IReadOnlyDictionary<string, Term> features) =>
        [ValueOf(features.GetValueOrDefault("f")), ValueOf(features.GetValueOrDefault("g"))];

    private static Value ValueOf(Term? term) =>
        term is null or { Kind: TermKind.Unbound } ? Variable.Any
        : term.Value is string { Length: > 0 } name ? new Compound(name, [.. term.Arguments.Select(ValueOf)])
        : new Compound("", FeaturesOf(term.Features));
}
