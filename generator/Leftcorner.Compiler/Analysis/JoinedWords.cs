using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Analysis;

/// <summary>
/// The words that can stand on each side of a <c>&amp;</c>: the FIRST sets of the daughters after one, and the LAST
/// sets of those before one. The scanner lets no other word begin or end inside a written word.
/// </summary>
internal sealed class JoinedWords
{
    private readonly IReadOnlyList<Automaton> automata;
    private readonly Nullability nullability;
    private readonly HashSet<Symbol> afterJoin = [];
    private readonly HashSet<Symbol> beforeJoin = [];

    /// <param name="grammar">The grammar.</param>
    /// <param name="automata">The legal automata, in the order of their mothers.</param>
    /// <param name="nullability">What can be empty.</param>
    public JoinedWords(Grammar grammar, IReadOnlyList<Automaton> automata, Nullability nullability)
    {
        this.automata = automata;
        this.nullability = nullability;
        if (!grammar.JoinsWords)
        {
            return;
        }

        var transitions = automata.SelectMany(TransitionsOf).ToList();
        afterJoin = Graph.Reach(SymbolsOf(transitions.Where(IsJoined)), FirstDaughtersOf);
        beforeJoin = Graph.Reach(SymbolsOf(transitions.Where(next => LeadsToJoin(next.Target))), LastDaughtersOf);
    }

    public WordTraits TraitsOf(Symbol word) =>
        (afterJoin.Contains(word) ? WordTraits.JoinsPrevious : WordTraits.None)
        | (beforeJoin.Contains(word) ? WordTraits.JoinsNext : WordTraits.None);

    private static bool IsJoined(Transition transition) => transition.Label.Marks.HasFlag(DaughterMarks.Joined);

    private static IEnumerable<Transition> TransitionsOf(Automaton automaton) =>
        automaton.States.SelectMany(state => state.Transitions);

    private static IEnumerable<Symbol> SymbolsOf(IEnumerable<Transition> transitions) =>
        transitions.Select(transition => transition.Symbol).OfType<Symbol>();

    /// <summary>What can come next after a state, with nothing but conditions and empty daughters between.</summary>
    private IEnumerable<Transition> NextAfter(State state) =>
        Graph.Reach([state], nullability.SilentSuccessors).SelectMany(reached => reached.Transitions);

    private bool LeadsToJoin(State state) => NextAfter(state).Any(IsJoined);

    private IEnumerable<Symbol> FirstDaughtersOf(Symbol symbol) =>
        symbol is Category ? SymbolsOf(NextAfter(automata[symbol.Index].Initial)) : [];

    private IEnumerable<Symbol> LastDaughtersOf(Symbol symbol) =>
        symbol is Category
            ? SymbolsOf(TransitionsOf(automata[symbol.Index]).Where(last => nullability.CanFinishSilently(last.Target)))
            : [];
}
