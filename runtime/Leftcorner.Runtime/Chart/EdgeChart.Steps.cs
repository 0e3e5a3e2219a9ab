using System.Runtime.CompilerServices;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Chart;

// The steps that the rules allow: reading a daughter, passing a condition, and finishing a rule.
internal sealed unsafe partial class EdgeChart
{
    private RelaxationCosts? relaxations;

    /// <summary>Moves an edge, or the start of a rule, over a daughter by those transitions in a range whose word tests it passes.</summary>
    private void Advance(int edge, int first, int end, int child)
    {
        Budget.Steps++;
        Unsafe.SkipInit(out EdgeKey word);
        ref readonly var daughter = ref child >= 0 ? ref entries[child].Key : ref WordKey(Link.Leaf(child), ref word);
        if (!grammar.Has(GrammarTraits.TestsWords) || KeyOf(end - 1) == 0)
        {
            Advance(edge, first, end, child, daughter);
        }
        else
        {
            AdvanceByWords(edge, first, end, child, daughter);
        }
    }

    private void AdvanceByWords(int edge, int first, int end, int child, in EdgeKey daughter)
    {
        WithKey(0, daughter);
        WithWord(daughter.HeadWord, ofFunctionWord: false, daughter);
        WithWord(daughter.FunctionWord, ofFunctionWord: true, daughter);

        void WithWord(int lemma, bool ofFunctionWord, in EdgeKey daughter)
        {
            if (lemma != 0)
            {
                WithKey(TableFormat.TestKey(lemma, ofFunctionWord), daughter);
                foreach (int wordClass in ClassesOf(lemma))
                {
                    WithKey(TableFormat.TestKey(wordClass, ofFunctionWord), daughter);
                }
            }
        }

        void WithKey(int key, in EdgeKey daughter)
        {
            int from = FindKey(first, end, key),
                to = FindKey(from, end, key + 1);
            if (from < to)
            {
                Advance(edge, from, to, child, daughter);
            }
        }
    }

    private void Advance(int edge, int first, int end, int child, in EdgeKey daughter)
    {
        var (state, value) = edge == None ? (None, 0) : (entries[edge].Key.Symbol, entries[edge].Key.Value);
        ref readonly var only = ref grammar.Transitions[first];
        if (
            end == first + 1
            && grammar.Labels[only.Label].Operation == None
            && grammar.States[only.Target].Live == (edge == None ? None : grammar.States[state].Live)
        )
        {
            Take(edge, child, daughter, first, value, 0);
            return;
        }

        var (from, to) = Match(state, value, first, end, child, daughter);
        for (int i = from; i < to; i++)
        {
            Take(edge, child, daughter, outcomes[i].Row, outcomes[i].Value, outcomes[i].Clashes);
        }
    }

    private void Take(int edge, int child, in EdgeKey daughter, int row, int value, int clashes)
    {
        ref readonly var transition = ref grammar.Transitions[row];
        ref readonly var label = ref grammar.Labels[transition.Label];
        if (
            label.SecondKey / 2 is var wanted and not 0
            && wanted != daughter.FunctionWord
            && ClassesOf(daughter.FunctionWord).IndexOf(wanted) < 0
        )
        {
            return;
        }

        if (relaxations is null && !CanGoOn(transition.Target, daughter.End))
        {
            Furthest = Math.Max(Furthest, daughter.End);
            return;
        }

        Unsafe.SkipInit(out Step step);
        double cost = child >= 0 ? 0 : lattice.Arcs[Link.Leaf(child)].Cost;
        if (edge == None)
        {
            step.Key.Set(transition.Target, daughter.Start, daughter.End, value);
            step.Link.Set(child, None, row, cost);
        }
        else
        {
            step.Key.Continue(entries[edge].Key, transition.Target, daughter.End, value);
            step.Link.Set(edge, child, row, cost);
        }

        if (grammar.Has(GrammarTraits.TestsWords))
        {
            PassWords(ref step.Key, label, daughter);
        }

        if (relaxations is not null && (clashes > 0 || label.Breaks != None))
        {
            var costs = relaxations.Value;
            step.Link.Relaxed = clashes > 0 ? Way.RelaxedValue : None;
            step.Link.Penalty = (float)(
                (clashes > 0 ? clashes * costs.Value : 0) + (label.Breaks != None ? costs.Order : 0)
            );
        }

        Propose(ref step);
    }

    /// <summary>Whether the look-ahead at a position lets an edge finish or take another step.</summary>
    private bool CanGoOn(int stateIndex, int position)
    {
        StateRow* state = grammar.States + stateIndex;
        int onWords = state->WordTransitions,
            end = state[1].Transitions;
        if (state->Finals < state[1].Finals && Has(position, Set.MayEnd, state->Mother))
        {
            return true;
        }

        for (
            int first = state->Transitions;
            first < onWords;
            first = GroupEnd(first, onWords, grammar.Transitions[first].Symbol)
        )
        {
            if (Has(position, Set.MayBegin, grammar.Transitions[first].Symbol))
            {
                return true;
            }
        }

        for (int arc = lattice.FirstArc(position); onWords < end && arc < lattice.FirstArc(position + 1); arc++)
        {
            int word = lattice.Arcs[arc].Symbol,
                first = grammar.FindTransition(onWords, end, word);
            if (first < end && grammar.Transitions[first].Symbol == word)
            {
                return true;
            }
        }

        return onWords < end && grammar.Transitions[end - 1].Symbol == TableFormat.Condition;
    }

    /// <summary>Takes from a daughter the words that the mother's own mother will test.</summary>
    private void PassWords(ref EdgeKey edge, in LabelRow label, in EdgeKey daughter)
    {
        var needs = grammar.Categories[grammar.States[edge.Symbol].Mother].Traits;
        int headWord = label.Lemma != 0 ? label.Lemma : daughter.HeadWord;
        if ((label.Marks & DaughterMarks.Head) != 0 && (needs & CategoryTraits.NeedsHeadWord) != 0)
        {
            edge.HeadWord = headWord;
        }

        if ((needs & CategoryTraits.NeedsFunctionWord) != 0)
        {
            edge.FunctionWord =
                (label.Marks & DaughterMarks.Function) != 0 ? headWord
                : (label.Marks & (DaughterMarks.Head | DaughterMarks.AfterFunction)) == DaughterMarks.Head
                    ? daughter.FunctionWord
                : edge.FunctionWord;
        }
    }

    private void RunCondition(int edge, in EdgeKey key, int transition)
    {
        var (from, to) = Solve(key, transition);
        for (int i = from; i < to; i++)
        {
            Unsafe.SkipInit(out Step step);
            step.Key.Continue(key, grammar.Transitions[transition].Target, key.End, outcomes[i].Value);
            step.Link.Set(edge, Link.Solution(outcomes[i].Detail), transition, 0);
            if (outcomes[i].Clashes > 0)
            {
                (step.Link.Relaxed, step.Link.Penalty) = (Way.RelaxedCondition, (float)relaxations!.Value.Condition);
            }

            Propose(ref step);
        }
    }

    private void Finish(int edge, in EdgeKey key)
    {
        StateRow* state = grammar.States + key.Symbol;
        for (int final = state->Finals; final < state[1].Finals; final++)
        {
            var (from, to) =
                grammar.Categories[state->Mother].Fields == 0 && grammar.Finals[final].Operation == None
                    ? (None, 0)
                    : BuildMother(key, final);
            if (from < to)
            {
                var (value, brokenOrder) = from == None ? (0, None) : (outcomes[from].Value, outcomes[from].Detail);
                Unsafe.SkipInit(out Step step);
                step.Key.Continue(key, ~state->Mother, key.End, value);
                step.Link.Set(
                    edge,
                    None,
                    final,
                    grammar.Finals[final].Cost,
                    brokenOrder,
                    brokenOrder == None ? 0 : (float)relaxations!.Value.Order
                );
                Propose(ref step);
            }
        }
    }

    /// <summary>Takes a word for a constituent of some category, with any values.</summary>
    private void Guess(int index)
    {
        var arc = lattice.Arcs[index];
        Step step = default;
        step.Key.Set(~arc.Symbol, arc.From, arc.To, Blank(grammar.Categories[arc.Symbol].Fields));
        step.Link.Set(Link.Word(index), None, None, arc.Cost);
        Propose(ref step);
    }

    /// <summary>A word in the shape of a constituent. The lemma of a listed word is in its label.</summary>
    private ref EdgeKey WordKey(int index, ref EdgeKey key)
    {
        ref var arc = ref lattice.Arcs[index];
        key.Set(~arc.Symbol, arc.From, arc.To, 0);
        if (arc.Symbol >= grammar.FirstOpenWord && grammar.Has(GrammarTraits.TestsWords))
        {
            key.HeadWord = lattice.LemmaOf(grammar, index);
        }

        return ref key;
    }

    private ReadOnlySpan<int> ClassesOf(int lemma) => grammar.List(grammar.Rows<LemmaRow>(Table.Lemmas)[lemma].Classes);

    private int KeyOf(int transition) => grammar.Labels[grammar.Transitions[transition].Label].Key;

    private int FindKey(int first, int end, int key)
    {
        while (first < end)
        {
            int middle = (first + end) >>> 1;
            (first, end) = KeyOf(middle) < key ? (middle + 1, end) : (first, middle);
        }

        return first;
    }
}
