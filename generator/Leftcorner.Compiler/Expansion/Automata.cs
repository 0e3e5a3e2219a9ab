using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>The automata that a parser runs, and what their transitions do.</summary>
internal sealed class Automata
{
    /// <summary>An ID rule with more sets of daughters than this has no automaton for its forbidden orders.</summary>
    private const int MostDisorderedSets = 256;

    public Automata(
        Grammar grammar,
        IReadOnlyList<RuleShape> rules,
        CompilerLimits limits,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        Catalogue = new(grammar);
        var rulesOf = rules.ToLookup(rule => grammar[rule.Rule.Mother]);

        var legal = new AutomatonBuilder(Catalogue, Purpose.Parsing, limits, cancellation);
        foreach (var mother in grammar.Categories)
        {
            Legal.Add(legal.Build(mother, rulesOf[mother].Select(rule => new RuleWalker(rule, Purpose.Parsing))));
        }

        legal.Duplicates.Report(diagnostics);

        bool mayRelaxOrder = !double.IsPositiveInfinity(grammar.Relaxations.Order);
        if (mayRelaxOrder)
        {
            AddDisordered(grammar, rulesOf, new(Catalogue, Purpose.Disorder, limits, cancellation));
        }

        StartTest = TestOf(grammar.Start, grammar);
    }

    public Catalogue Catalogue { get; }

    /// <summary>One for each category, in their order.</summary>
    public List<Automaton> Legal { get; } = [];

    /// <summary>The orders that break an LP statement, for the mothers that have any.</summary>
    public List<Automaton> Disordered { get; } = [];

    /// <summary>What the start statement asks of a whole sentence's value, or null if any value will do.</summary>
    public Operation? StartTest { get; }

    public IEnumerable<Automaton> All => Legal.Concat(Disordered);

    /// <summary>The states of all automata, in the order of their rows in the tables.</summary>
    public IEnumerable<State> States => All.SelectMany(automaton => automaton.States);

    public IEnumerable<Transition> Transitions => States.SelectMany(state => state.Transitions);

    /// <summary>The finals of all automata, in the order of their rows in the tables.</summary>
    public IEnumerable<Final> Finals => States.SelectMany(state => state.Finals);

    /// <summary>Gives each rule its leaves and their order, and reports what is wrong with that.</summary>
    public static List<RuleShape> Shape(Grammar grammar, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var precedence = new Precedence(grammar);
        var checks = new OrderChecks(grammar, precedence, diagnostics);
        var interchanges = new InterchangeChecks(grammar, diagnostics);
        List<RuleShape> rules = [];
        foreach (var written in grammar.Rules)
        {
            cancellation.ThrowIfCancellationRequested();
            var rule = new RuleShape(rules.Count, written, grammar);
            rules.Add(rule);
            precedence.Apply(rule);
            checks.CheckRule(rule);
            interchanges.CheckRule(rule);
            JoinChecks.Run(rule, diagnostics);
            ConditionChecks.Run(rule, diagnostics);
        }

        checks.CheckStatements();
        return rules;
    }

    /// <summary>Whether some daughter of a rule must precede another, so that a sentence can get it wrong.</summary>
    private static bool CanBeDisordered(RuleShape rule) =>
        rule.Leaves.Count <= LeafSet.Capacity
        && rule.Leaves.Exists(leaf => !leaf.IsCondition && leaf.Predecessors.Any(other => !other.IsCondition));

    private void AddDisordered(Grammar grammar, ILookup<Symbol, RuleShape> rulesOf, AutomatonBuilder builder)
    {
        foreach (var mother in grammar.Categories)
        {
            var walkers = rulesOf[mother].Where(CanBeDisordered).Select(rule => new RuleWalker(rule, Purpose.Disorder));
            var narrowEnough = walkers.Where(walker => walker.Breadth <= MostDisorderedSets).ToList();
            if (narrowEnough.Count > 0)
            {
                Disordered.Add(builder.Build(mother, narrowEnough));
            }
        }
    }

    /// <summary>The operation that asks whether a value fits a pattern that belongs to no rule.</summary>
    private Operation? TestOf(SymbolUse use, Grammar grammar)
    {
        var lowering = new Lowering(grammar);
        var fields = lowering.Of(use);
        var pattern = new CanonicalPattern(fields, SlotMap.Empty(lowering.VariableCount));
        int[] slots = SlotAllocation.Allot(pattern, occupied: []);
        return Catalogue.OperationOf(pattern, slots, roles: [], guards: [], new(Rule: null, use.Location));
    }
}
