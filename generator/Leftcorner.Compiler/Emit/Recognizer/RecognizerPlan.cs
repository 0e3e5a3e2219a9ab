using System.Text.RegularExpressions;
using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Emit.Recognizer;

/// <summary>A transition, with the state that it leaves and its row in the tables.</summary>
internal readonly record struct PlacedTransition(State From, Transition Transition, int Row);

/// <summary>
/// What the writers of a recognizer's methods agree on: which methods there are, and how each is called.
/// </summary>
internal sealed class RecognizerPlan
{
    private static readonly Regex CallOfUnifier = new(@"\bu\.[A-Z]");

    private readonly EmitContext context;
    private readonly NameScope methods = NameScope.OfType();
    private readonly Dictionary<Symbol, string> cornerMethods = [];
    private readonly Dictionary<State, StateMethod> stateMethods = [];
    private readonly Dictionary<Rule, string> ruleTexts = new(SameRule.Instance);

    public RecognizerPlan(EmitContext context, Automata automata, LeftCorners corners)
    {
        this.context = context;
        Masks = new(context, automata, corners);
        Automata = automata.Legal;
        ReadWord = context.Names.Of(methods.Claim("ReadWord"));
        var all = Automata.SelectMany(automaton => automaton.States).SelectMany(TransitionsOf).ToList();
        TransitionsOn = all.Where(each => each.Transition.Symbol is not null).ToLookup(each => each.Transition.Symbol!);

        // A category that no rule reads may still be the whole sentence, which the run notices by itself.
        foreach (var symbol in context.Grammar.Symbols.Where(TransitionsOn.Contains))
        {
            cornerMethods.Add(symbol, Claim("Found" + NamedNumbers.StemOf(symbol)));
        }

        foreach (var (_, transition, _) in all)
        {
            AddMethod(transition.Target, transition.Rule);
        }

        foreach (var automaton in Automata.Where(IsSeeded))
        {
            AddMethod(automaton.Initial, rule: null);
        }
    }

    public IReadOnlyList<Automaton> Automata { get; }

    public MaskConstants Masks { get; }

    /// <summary>The method that reads the next word for a goal.</summary>
    public string ReadWord { get; }

    public ILookup<Symbol, PlacedTransition> TransitionsOn { get; }

    /// <summary>The first parameter of every method.</summary>
    public string Run => $"{context.Names.Of("DeterministicRun")} run";

    /// <summary>
    /// Whether a mother has a rule with no left corner: one that is empty, or begins with a condition.
    /// </summary>
    public static bool IsSeeded(Automaton automaton) =>
        automaton.Initial.Finals.Count > 0 || automaton.Initial.Transitions.Exists(next => next.Symbol is null);

    public bool IsInitial(State state) => Automata[state.Mother.Index].Initial == state;

    /// <summary>
    /// Whether an edge is ever in a state. One that only begins rules from their left corners has none.
    /// </summary>
    public bool HasEdges(State state) => stateMethods.ContainsKey(state);

    /// <summary>The method for a word or phrase that has been found, or null if no rule reads it.</summary>
    public string? MethodOf(Symbol corner) => cornerMethods.TryGetValue(corner, out string? name) ? name : null;

    public string MethodOf(State state) => stateMethods[state].Name;

    /// <summary>The live variables of an edge, which are the last parameters of its state's method.</summary>
    public IReadOnlyList<(int Slot, string Name)> VariablesOf(State state) => stateMethods[state].Variables;

    /// <summary>The first rule that leads to a state.</summary>
    public RuleShape? RuleOf(State state) => stateMethods[state].Rule;

    /// <summary>Writes a method, whose body may call the unifier <c>u</c>.</summary>
    public void WriteMethod(string name, IEnumerable<string> parameters, Action writeBody)
    {
        context.Code.Open($"private void {name}({string.Join(", ", parameters.Prepend(Run))})");
        context.Code.DeclareIfUsed("var u = run.Unifier;", CallOfUnifier, writeBody);
        context.Code.Close();
    }

    public string Claim(string stem) => context.Names.Of(methods.ClaimNumbered(stem));

    public IEnumerable<PlacedTransition> TransitionsOf(State state) =>
        context
            .Tables.States.TransitionsOf(state)
            .Select(each => new PlacedTransition(state, each.Transition, each.Row));

    /// <summary>The statement by which an edge goes on in a state.</summary>
    public string Call(State state, string edge, LocalVariables variables)
    {
        var arguments = VariablesOf(state).Select(live => Argument(live.Name, variables.AddressOf(live.Slot)));
        return $"{MethodOf(state)}({string.Join(", ", ["run", edge, .. arguments])});";

        static string Argument(string name, string value) => name == value ? value : $"{name}: {value}";
    }

    /// <summary>A rule for a comment: its place and its daughters, without what it builds.</summary>
    public string TextOf(Rule rule)
    {
        if (!ruleTexts.TryGetValue(rule, out string? text))
        {
            text = $"{rule.Location}: {Location.Shortened(SyntaxText.Of(rule))}";
            ruleTexts.Add(rule, text);
        }

        return text;
    }

    private void AddMethod(State state, RuleShape? rule)
    {
        if (stateMethods.ContainsKey(state))
        {
            return;
        }

        var scope = new NameScope([]);
        var variables = state.LiveSlots.Select(slot => (slot, scope.ClaimNumbered(LocalVariables.NameOf(slot, rule))));
        string name = Claim($"State{CSharpText.Number(state.Index)}Of{NamedNumbers.StemOf(state.Mother)}");
        stateMethods.Add(state, new(name, [.. variables], rule));
    }

    private sealed record StateMethod(string Name, List<(int Slot, string Name)> Variables, RuleShape? Rule);

    /// <summary>A rule is a record, and comparing two by their contents would walk them.</summary>
    private sealed class SameRule : IEqualityComparer<Rule>
    {
        public static SameRule Instance { get; } = new();

        public bool Equals(Rule x, Rule y) => ReferenceEquals(x, y);

        public int GetHashCode(Rule obj) => obj.Location.Start;
    }
}
