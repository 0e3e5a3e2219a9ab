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
        var daughter = child >= 0 ? entries[child].Key : WordKey(Link.Leaf(child));
        if (!grammar.Has(GrammarTraits.TestsWords) || KeyOf(end - 1) == 0)
        {
            Advance(edge, first, end, child, daughter);
            return;
        }

        WithKey(0);
        WithWord(daughter.HeadWord, ofFunctionWord: false);
        WithWord(daughter.FunctionWord, ofFunctionWord: true);

        void WithWord(int lemma, bool ofFunctionWord)
        {
            if (lemma != 0)
            {
                WithKey(TableFormat.TestKey(lemma, ofFunctionWord));
                foreach (int wordClass in ClassesOf(lemma))
                {
                    WithKey(TableFormat.TestKey(wordClass, ofFunctionWord));
                }
            }
        }

        void WithKey(int key)
        {
            int from = FindKey(first, end, key), to = FindKey(from, end, key + 1);
            if (from < to)
            {
                Advance(edge, from, to, child, daughter);
            }
        }
    }

    private void Advance(int edge, int first, int end, int child, in EdgeKey daughter)
    {
        var before = edge == None ? new() { Symbol = None, Start = daughter.Start } : entries[edge].Key;
        var step = new Step { Link = edge == None ? new(child, None, 0, 0) : new(edge, child, 0, 0) };
        step.Key = before with { End = daughter.End };
        step.Link.Cost = child >= 0 ? 0 : lattice.Arcs[Link.Leaf(child)].Cost;
        ref readonly var only = ref grammar.Transitions[first];
        if (end == first + 1 && grammar.Labels[only.Label].Operation == None && grammar.States[only.Target].Live == (edge == None ? None : grammar.States[before.Symbol].Live))
        {
            Take(step, new(first, before.Value, 0, 0), daughter);
            return;
        }

        var (from, to) = Match(before, first, end, child, daughter);
        for (int i = from; i < to; i++)
        {
            Take(step, outcomes[i], daughter);
        }
    }

    private void Take(Step step, in Outcome outcome, in EdgeKey daughter)
    {
        ref readonly var transition = ref grammar.Transitions[outcome.Row];
        ref readonly var label = ref grammar.Labels[transition.Label];
        (step.Key.Symbol, step.Key.Value, step.Link.Label) = (transition.Target, outcome.Value, outcome.Row);
        if (grammar.Has(GrammarTraits.TestsWords) && !PassWords(ref step.Key, label, daughter))
        {
            return;
        }

        if (relaxations is null && !CanGoOn(transition.Target, step.Key.End))
        {
            Furthest = Math.Max(Furthest, step.Key.End);
            return;
        }

        if (relaxations is { } costs)
        {
            step.Link.Relaxed = outcome.Clashes > 0 ? Way.RelaxedValue : None;
            step.Link.Penalty = (float)((outcome.Clashes > 0 ? outcome.Clashes * costs.Value : 0) + (label.Breaks != None ? costs.Order : 0));
        }

        Propose(ref step);
    }

    /// <summary>Whether the look-ahead at a position lets an edge finish or take another step.</summary>
    private bool CanGoOn(int stateIndex, int position)
    {
        StateRow* state = grammar.States + stateIndex;
        int onWords = state->WordTransitions, end = state[1].Transitions;
        if (state->Finals < state[1].Finals && Has(position, Set.MayEnd, state->Mother))
        {
            return true;
        }

        for (int first = state->Transitions; first < onWords; first = GroupEnd(first, onWords, grammar.Transitions[first].Symbol))
        {
            if (Has(position, Set.MayBegin, grammar.Transitions[first].Symbol))
            {
                return true;
            }
        }

        for (int arc = lattice.FirstArc(position); onWords < end && arc < lattice.FirstArc(position + 1); arc++)
        {
            int word = lattice.Arcs[arc].Symbol, first = grammar.FindTransition(onWords, end, word);
            if (first < end && grammar.Transitions[first].Symbol == word)
            {
                return true;
            }
        }

        return onWords < end && grammar.Transitions[end - 1].Symbol == TableFormat.Condition;
    }

    /// <summary>Applies a daughter's second word test, and takes from it the words that the mother's own mother will test.</summary>
    private bool PassWords(ref EdgeKey edge, in LabelRow label, in EdgeKey daughter)
    {
        int wanted = label.SecondKey / 2;
        if (wanted != 0 && wanted != daughter.FunctionWord && ClassesOf(daughter.FunctionWord).IndexOf(wanted) < 0)
        {
            return false;
        }

        var needs = grammar.Categories[grammar.States[edge.Symbol].Mother].Traits;
        int headWord = label.Lemma != 0 ? label.Lemma : daughter.HeadWord;
        if ((label.Marks & DaughterMarks.Head) != 0 && (needs & CategoryTraits.NeedsHeadWord) != 0)
        {
            edge.HeadWord = headWord;
        }

        if ((needs & CategoryTraits.NeedsFunctionWord) != 0)
        {
            edge.FunctionWord = (label.Marks & DaughterMarks.Function) != 0 ? headWord
                : (label.Marks & (DaughterMarks.Head | DaughterMarks.AfterFunction)) == DaughterMarks.Head ? daughter.FunctionWord : edge.FunctionWord;
        }

        return true;
    }

    private void RunCondition(int edge, in EdgeKey key, int transition)
    {
        var (from, to) = Solve(key, transition);
        for (int i = from; i < to; i++)
        {
            var step = new Step
            {
                Key = key with { Symbol = grammar.Transitions[transition].Target, Value = outcomes[i].Value },
                Link = new(edge, Link.Solution(outcomes[i].Detail), transition, 0),
            };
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
            var (from, to) = grammar.Categories[state->Mother].Fields == 0 && grammar.Finals[final].Operation == None ? (None, 0) : BuildMother(key, final);
            if (from < to)
            {
                var outcome = from == None ? new(final, 0, None, 0) : outcomes[from];
                var step = new Step { Key = key with { Symbol = ~state->Mother, Value = outcome.Value }, Link = new(edge, None, final, grammar.Finals[final].Cost) };
                if (outcome.Detail != None)
                {
                    (step.Link.Relaxed, step.Link.Penalty) = (outcome.Detail, (float)relaxations!.Value.Order);
                }

                Propose(ref step);
            }
        }
    }

    /// <summary>Takes a word for a constituent of some category, with any values.</summary>
    private void Guess(int index)
    {
        var arc = lattice.Arcs[index];
        var step = new Step
        {
            Key = new() { Symbol = ~arc.Symbol, Start = arc.From, End = arc.To, Value = Blank(grammar.Categories[arc.Symbol].Fields) },
            Link = new(Link.Word(index), None, None, arc.Cost),
        };
        Propose(ref step);
    }

    /// <summary>A word in the shape of a constituent. The lemma of a listed word is in its label.</summary>
    private EdgeKey WordKey(int index)
    {
        ref var arc = ref lattice.Arcs[index];
        var key = new EdgeKey { Symbol = ~arc.Symbol, Start = arc.From, End = arc.To };
        if (arc.Symbol >= grammar.FirstOpenWord && grammar.Has(GrammarTraits.TestsWords))
        {
            key.HeadWord = lattice.LemmaOf(grammar, index);
        }

        return key;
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
