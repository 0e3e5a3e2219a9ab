using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Terms;
using Leftcorner.Text;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

/// <summary>
/// The inference rules of the chart. Each makes the steps that the grammar allows, and proposes them: reading a
/// daughter, which is the fundamental rule of chart parsing, passing a condition, and finishing a rule.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class StepMaker(EdgeChart chart, EdgeTable table, CategoryFilters filters, RuleEvaluator rules)
{
    private GrammarTables grammar = null!;
    private Lattice lattice = null!;
    private bool testsWords;
    private bool joinsWords;

    /// <summary>Whether an edge that the next word does not let go on is left unmade.</summary>
    public bool LooksAhead;

    /// <summary>Null unless the grammar has one, and the chart may use it.</summary>
    public StateFilter? StateFilter;

    public Budget Budget { get; set; } = null!;

    public void Reset(GrammarTables tables, in ChartSetup setup)
    {
        grammar = tables;
        lattice = setup.Lattice;
        Budget = setup.Budget;
        LooksAhead = setup.UsesFilters;
        testsWords = tables.Has(GrammarTraits.TestsWords);
        joinsWords = tables.Has(GrammarTraits.JoinsWords);
    }

    /// <summary>
    /// Moves an edge over a daughter. With no edge, starts the rules whose left corner the daughter is.
    /// </summary>
    public void Advance(int edge, TransitionRange transitions, Child child)
    {
        Budget.Steps++;
        Unsafe.SkipInit(out EdgeKey word);
        ref readonly var daughter = ref child.IsEntry ? ref table.Entries[child.Entry].Key : ref KeyOf(child, ref word);
        if (!testsWords || !WordTests.AnyIn(grammar, transitions))
        {
            Unify(edge, transitions, child, daughter);
            return;
        }

        AdvanceByKey(edge, transitions, child, daughter, WordTests.NoTest);
        AdvanceByWord(edge, transitions, child, daughter, ofFunctionWord: false);
        AdvanceByWord(edge, transitions, child, daughter, ofFunctionWord: true);
    }

    /// <summary>Moves an edge over the condition on a transition, once for each solution.</summary>
    public void PassCondition(int edge, in EdgeKey key, int transition)
    {
        var solutions = rules.Solve(key, transition);
        for (int i = solutions.First; i < solutions.End; i++)
        {
            ref readonly var solution = ref rules.Memo.Outcomes[i];
            Unsafe.SkipInit(out Step step);
            step.Key.Continue(key, grammar.Transitions[transition].Target, key.End, solution.Value);
            step.Source.Set(Child.OfEntry(edge), Child.OfSolution(i), transition, 0, solution.Breach);
            chart.Propose(step);
        }
    }

    /// <summary>Makes a constituent of an edge, once for each rule that ends in its state.</summary>
    public void Finish(int edge, in EdgeKey key)
    {
        Debug.Assert(!key.IsConstituent, "Only an edge has a state.");
        StateRow* state = grammar.States + key.Symbol;
        bool hasFields = grammar.Categories[state->Mother].Fields > 0;
        for (int final = state->Finals; final < state[1].Finals; final++)
        {
            int value = ValueStore.Empty;
            Breach breach = default;
            if (hasFields || grammar.Finals[final].Operation != None)
            {
                var built = rules.BuildMother(key, final);
                if (built.First == built.End)
                {
                    continue;
                }

                value = rules.Memo.Outcomes[built.First].Value;
                breach = rules.Memo.Outcomes[built.First].Breach;
            }

            Unsafe.SkipInit(out Step step);
            step.Key.Continue(key, EdgeKey.SymbolOf(state->Mother), key.End, value);
            step.Source.Set(Child.OfEntry(edge), Child.None, final, grammar.Finals[final].Cost, breach);
            chart.Propose(step);
        }
    }

    /// <summary>Makes an edge that has read nothing yet.</summary>
    public void Seed(int state, int position)
    {
        Step step = default;
        step.Key.Set(state, position, position, ValueStore.Empty);
        step.Source.Set(Child.None, Child.None, None, 0);
        chart.Propose(step);
    }

    /// <summary>Makes a constituent, with any values, of an arc whose symbol is a category.</summary>
    public void ReadCategoryArc(int index)
    {
        var arc = lattice.Arcs[index];
        int value = rules.Machine.BlankValue(grammar.Categories[arc.Symbol].Fields);
        Step step = default;
        step.Key.Set(EdgeKey.SymbolOf(arc.Symbol), arc.From, arc.To, value);
        step.Source.Set(Child.OfWord(index), Child.None, None, arc.Cost);
        chart.Propose(step);
    }

    /// <summary>
    /// Takes the transitions that test for one of the daughter's words, or for a class that it is in.
    /// </summary>
    private void AdvanceByWord(int edge, TransitionRange all, Child child, in EdgeKey daughter, bool ofFunctionWord)
    {
        int lemma = ofFunctionWord ? daughter.FunctionWord : daughter.HeadWord;
        if (lemma == 0)
        {
            return;
        }

        AdvanceByKey(edge, all, child, daughter, TestKey(lemma, ofFunctionWord));
        foreach (int wordClass in WordTests.ClassesOf(grammar, lemma))
        {
            AdvanceByKey(edge, all, child, daughter, TestKey(wordClass, ofFunctionWord));
        }
    }

    private void AdvanceByKey(int edge, TransitionRange all, Child child, in EdgeKey daughter, int key)
    {
        var transitions = WordTests.WithKey(grammar, all, key);
        if (!transitions.IsEmpty)
        {
            Unify(edge, transitions, child, daughter);
        }
    }

    /// <summary>Takes the transitions that the daughter's value fits.</summary>
    private void Unify(int edge, TransitionRange transitions, Child child, in EdgeKey daughter)
    {
        if (StateFilter is { } filter)
        {
            UnifyFiltered(filter, edge, transitions, child, daughter);
            return;
        }

        // Look-ahead is cheaper than unification. It can come first when the daughter's end has been reached anyway.
        bool isSingle = transitions.End == transitions.First + 1;
        bool looksAheadFirst = LooksAhead && isSingle && child.IsEntry;
        if (looksAheadFirst && !CanGoOn(grammar.Transitions[transitions.First].Target, daughter.End))
        {
            return;
        }

        Match(edge, transitions, child, daughter, looksAheadLater: LooksAhead && !looksAheadFirst);
    }

    /// <summary>Which transitions pass depends on the span, so each is unified, and remembered, by itself.</summary>
    private void UnifyFiltered(
        StateFilter filter,
        int edge,
        TransitionRange transitions,
        Child child,
        in EdgeKey daughter
    )
    {
        int start = edge == None ? daughter.Start : table.Entries[edge].Key.Start;
        int reached = child.IsEntry ? daughter.End : daughter.Start;
        bool isLinkKnown = start < reached;
        for (int transition = transitions.First; transition < transitions.End; transition++)
        {
            transition = child.IsEntry ? rules.SkipClashes(transition, transitions.End, daughter) : transition;
            if (transition == transitions.End)
            {
                return;
            }

            int target = grammar.Transitions[transition].Target;
            if (filter.CanGoOn(target, daughter.End) && (!isLinkKnown || filter.IsLinked(target, start)))
            {
                Match(edge, new(transition, transition + 1), child, daughter, looksAheadLater: false);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Match(int edge, TransitionRange transitions, Child child, in EdgeKey daughter, bool looksAheadLater)
    {
        int live = None;
        int value = ValueStore.Empty;
        if (edge != None)
        {
            live = grammar.States[table.Entries[edge].Key.Symbol].Live;
            value = table.Entries[edge].Key.Value;
        }

        if (transitions.End == transitions.First + 1 && KeepsValue(transitions.First, live))
        {
            Take(edge, child, daughter, new(transitions.First, value), looksAheadLater);
            return;
        }

        var matches = rules.Match(live, value, transitions, child, daughter);
        for (int i = matches.First; i < matches.End; i++)
        {
            Take(edge, child, daughter, rules.Memo.Outcomes[i], looksAheadLater);
        }
    }

    /// <summary>Whether a transition has no code to run, and leaves the same slots live.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool KeepsValue(int transition, int live)
    {
        ref readonly var row = ref grammar.Transitions[transition];
        return grammar.Labels[row.Label].Operation == None && grammar.States[row.Target].Live == live;
    }

    private void Take(int edge, Child child, in EdgeKey daughter, in RuleOutcome match, bool mustLookAhead)
    {
        int transition = match.Row;
        int value = match.Value;
        int clashes = match.Clashes;
        int target = grammar.Transitions[transition].Target;
        ref readonly var label = ref grammar.LabelOf(transition);
        if (label.SecondKey != WordTests.NoTest && !WordTests.PassesSecondTest(grammar, label, daughter.FunctionWord))
        {
            return;
        }

        if (joinsWords && !MayMeet(edge, label.Marks, daughter))
        {
            return;
        }

        if (mustLookAhead && !CanGoOn(target, daughter.End))
        {
            table.Reach(daughter.End);
            return;
        }

        Unsafe.SkipInit(out Step step);
        double cost = child.IsEntry ? 0 : lattice.Arcs[child.Leaf].Cost;
        var breach = clashes > 0 ? Breach.OfValues : default;
        if (edge == None)
        {
            step.Key.Set(target, daughter.Start, daughter.End, value);
            step.Source.Set(child, Child.None, transition, cost, breach, clashes);
        }
        else
        {
            step.Key.Continue(table.Entries[edge].Key, target, daughter.End, value);
            step.Source.Set(Child.OfEntry(edge), child, transition, cost, breach, clashes);
        }

        if (testsWords)
        {
            WordTests.PassWordsUp(grammar, ref step.Key, label, daughter);
        }

        chart.Propose(step);
    }

    private bool MayMeet(int edge, DaughterMarks marks, in EdgeKey daughter)
    {
        bool edgeEndsInWord =
            edge != None && lattice.IsSeam(daughter.Start) && table.Entries[edge].Key.Start < daughter.Start;
        return Joins.MayMeet(marks, edgeEndsInWord, isDaughterEmpty: daughter.Start == daughter.End);
    }

    /// <summary>Whether the look-ahead at a position lets an edge in a state finish or take another step.</summary>
    private bool CanGoOn(int stateIndex, int position)
    {
        StateRow* state = grammar.States + stateIndex;
        if (state->Finals < state[1].Finals && filters.Has(position, CategorySet.MayEnd, state->Mother))
        {
            return true;
        }

        int firstOnWord = state->WordTransitions;
        int next = state->Transitions;
        while (next < firstOnWord)
        {
            if (filters.Has(position, CategorySet.MayBegin, grammar.Transitions[next].Symbol))
            {
                return true;
            }

            next = new TransitionRange(next, firstOnWord).FirstGroup(grammar).End;
        }

        var onWords = new TransitionRange(firstOnWord, state[1].Transitions);
        if (onWords.IsEmpty)
        {
            return false;
        }

        for (int arc = lattice.FirstArc(position); arc < lattice.FirstArc(position + 1); arc++)
        {
            if (!onWords.On(grammar, lattice.Arcs[arc].Symbol).IsEmpty)
            {
                return true;
            }
        }

        return grammar.Transitions[onWords.End - 1].Symbol == TableFormat.Condition;
    }

    /// <summary>Gives a word the shape of a constituent. The lemma of a listed word is in its label.</summary>
    private ref EdgeKey KeyOf(Child word, ref EdgeKey key)
    {
        ref var arc = ref lattice.Arcs[word.Leaf];
        key.Set(EdgeKey.SymbolOf(arc.Symbol), arc.From, arc.To, ValueStore.Empty);
        if (testsWords && arc.Symbol >= grammar.FirstOpenWord)
        {
            key.HeadWord = lattice.LemmaOf(grammar, word.Leaf);
        }

        return ref key;
    }
}
