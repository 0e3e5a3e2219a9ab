using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Expansion;

/// <summary>The automata that a parser runs, and what their transitions do.</summary>
internal sealed class Automata
{
    /// <summary>An ID rule with more sets of daughters than this has no automaton for its forbidden orders.</summary>
    private const int WidestDisorder = 256;

    public Automata(
        Grammar grammar,
        IReadOnlyList<RuleShape> rules,
        CompilerLimits limits,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        Catalogue = new(grammar);
        var builder = new AutomatonBuilder(Catalogue, Purpose.Parsing, limits, cancellation);
        var byMother = rules.ToLookup(rule => grammar[rule.Rule.Mother]);
        Legal =
        [
            .. grammar.Categories.Select(mother =>
                builder.Build(mother, byMother[mother].Select(rule => new RuleWalker(rule, Purpose.Parsing)))
            ),
        ];
        foreach (
            var repeat in builder.Repeats.Where(repeat => repeat.Value is not null && repeat.Key.Rule.Origin is null)
        )
        {
            diagnostics.Report(
                Descriptors.DuplicateRule,
                repeat.Key.Rule.Location,
                $"This rule for '{repeat.Key.Rule.Mother.Name}' adds nothing: the rule at {repeat.Value!.Location} gives the same. Remove it."
            );
        }

        builder = new(Catalogue, Purpose.Disorder, limits, cancellation);
        Disordered =
        [
            .. grammar
                .Categories.Select(mother =>
                    (
                        mother,
                        Rules: byMother[mother]
                            .Where(CanBreak)
                            .Select(rule => new RuleWalker(rule, Purpose.Disorder))
                            .Where(rule => rule.Breadth <= WidestDisorder)
                            .ToList()
                    )
                )
                .Where(found => found.Rules.Count > 0)
                .Select(found => builder.Build(found.mother, found.Rules)),
        ];
        StartTest = AutomatonBuilder.Test(Catalogue, grammar, grammar.Start);

        bool CanBreak(RuleShape rule) =>
            !double.IsPositiveInfinity(grammar.Relaxations.Order)
            && rule.Leaves.Count <= 64
            && rule.Leaves.Exists(leaf =>
                !leaf.IsCondition && leaf.After?.Keys.Any(other => !other.IsCondition) == true
            );
    }

    public Catalogue Catalogue { get; }

    /// <summary>One for each category, in their order.</summary>
    public List<Automaton> Legal { get; }

    /// <summary>The orders that break an LP statement, for the mothers that have any.</summary>
    public List<Automaton> Disordered { get; }

    public Operation? StartTest { get; }

    public IEnumerable<Automaton> All => Legal.Concat(Disordered);

    /// <summary>Gives each rule its leaves and their order, and reports what is wrong with that.</summary>
    public static List<RuleShape> Shape(Grammar grammar, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var precedence = new Precedence(grammar);
        var checks = new OrderChecks(grammar, precedence, diagnostics);
        List<RuleShape> rules = [];
        foreach (var written in grammar.Rules)
        {
            cancellation.ThrowIfCancellationRequested();
            var rule = new RuleShape(rules.Count, written, grammar);
            rules.Add(rule);
            precedence.Apply(rule);
            checks.CheckRule(rule);
            ConditionChecks.Run(rule, diagnostics);
        }

        checks.CheckStatements();
        return rules;
    }
}
