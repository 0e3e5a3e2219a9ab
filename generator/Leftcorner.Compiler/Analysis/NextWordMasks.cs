using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Analysis;

/// <summary>
/// FIRST and FOLLOW for the generated recognizer, as the masks of <see cref="RunMasks"/>. They are least fixed points.
/// Like <see cref="LeftCorners"/> they ignore values, and so allow whatever a parse could find.
/// </summary>
internal sealed class NextWordMasks
{
    private readonly IReadOnlyList<Automaton> automata;
    private readonly Nullability nullability;
    private readonly Func<Symbol, ulong> maskOfWord;

    // For each state the words that it can read next, and for each category those that can come after it.
    private readonly ulong[] first;
    private readonly ulong[] follow;

    /// <param name="automata">One for each category, in their order. Their states are numbered from 0.</param>
    /// <param name="nullability">What they can do without a word.</param>
    /// <param name="maskOfWord">Gives a word's bit.</param>
    public NextWordMasks(IReadOnlyList<Automaton> automata, Nullability nullability, Func<Symbol, ulong> maskOfWord)
    {
        this.automata = automata;
        this.nullability = nullability;
        this.maskOfWord = maskOfWord;
        var states = automata.SelectMany(automaton => automaton.States).ToList();
        first = new ulong[states.Count];

        // The options can make any category the start.
        follow = [.. automata.Select(_ => RunMasks.End)];

        // Words spread from later states to earlier ones, and what follows from mothers to their daughters.
        bool hasGrown = true;
        while (hasGrown)
        {
            hasGrown = false;
            states.Reverse();
            foreach (var state in states)
            {
                hasGrown |= Spread(state);
            }
        }
    }

    /// <summary>The words before which an edge in a state can do anything: go on, or finish.</summary>
    public ulong Of(State state) =>
        first[state.Index] | (nullability.CanFinishSilently(state) ? After(state.Mother) : 0);

    /// <summary>The words before which a transition can be taken, and its edge then do anything.</summary>
    public ulong Of(Transition transition) =>
        FirstOf(transition.Symbol) | (nullability.IsSilent(transition) ? Of(transition.Target) : 0);

    public ulong After(Category category) => follow[category.Index];

    private static bool Add(ref ulong set, ulong words)
    {
        bool isNew = (words & ~set) != 0;
        set |= words;
        return isNew;
    }

    private ulong FirstOf(Symbol? symbol) =>
        symbol switch
        {
            null => 0,
            Category category => first[automata[category.Index].Initial.Index],
            _ => maskOfWord(symbol),
        };

    private bool Spread(State state)
    {
        bool hasGrown = false;
        foreach (var transition in state.Transitions)
        {
            ulong afterNoWords = nullability.IsSilent(transition) ? first[transition.Target.Index] : 0;
            hasGrown |= Add(ref first[state.Index], FirstOf(transition.Symbol) | afterNoWords);
            if (transition.Symbol is Category daughter)
            {
                hasGrown |= Add(ref follow[daughter.Index], Of(transition.Target));
            }
        }

        return hasGrown;
    }
}
