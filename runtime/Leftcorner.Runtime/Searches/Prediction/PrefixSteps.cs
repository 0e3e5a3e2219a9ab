using System.Runtime.CompilerServices;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Terms;
using Leftcorner.Text;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Earley's predictor, scanner and completer, which fill the open column of a <see cref="PrefixTable"/>. Rules are
/// predicted from the top down, so the edges of a column name every word that can come next.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class PrefixSteps(PrefixTable table, Lattice words)
{
    public readonly RuleEvaluator Rules = new();

    /// <summary>Set while the open column stands for all the words that have not been given.</summary>
    public ShortestEndings? Unseen;

    /// <summary>How many levels a value keeps among those words.</summary>
    public int ValueDepth;

    /// <summary>Set while a chain is followed. The steps then go to this link, and stay out of the table.</summary>
    public Link? Followed;

    private GrammarTables grammar = null!;
    private int firstWildcard;

    public Budget Budget => Rules.Machine.Budget;

    /// <summary>In the units of <see cref="ParseLimits.ChartSize"/>.</summary>
    public long Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => table.Size + Rules.Machine.Values.Size + Rules.Memo.Size;
    }

    public void Reset(in ChartSetup setup)
    {
        grammar = setup.Code.Tables;
        Rules.Reset(grammar, setup);
    }

    /// <summary>Lets go of the last call's answers, which name arcs, and counts against a budget from now on.</summary>
    public void Attach(IRuleCode code, Budget budget)
    {
        Unseen = null;
        Followed = null;
        Rules.Attach(code, budget);
        Rules.Memo.Clear();
        Rules.Machine.Copier.LargestValue = budget.Limits.ValueSize;
        table.MostGrowth = budget.Limits.ValueGrowth;
    }

    /// <summary>Adds an arc for each open word, which stands for it where it is unseen.</summary>
    public void AddWildcards()
    {
        firstWildcard = words.Arcs.Count;
        for (int symbol = grammar.FirstOpenWord; symbol < grammar.SymbolCount; symbol++)
        {
            words.Arcs.Add(new() { Symbol = symbol, Note = Continuations.Wildcard });
        }
    }

    /// <summary>The transitions of an edge on words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TransitionRange OnWords(int edge)
    {
        int state = table.Entries[edge].Key.Symbol;
        int first = grammar.States[state].WordTransitions;
        int end = grammar.States[state + 1].Transitions;
        while (end > first && grammar.Transitions[end - 1].Symbol == TableFormat.Condition)
        {
            end--;
        }

        return new(first, end);
    }

    /// <summary>Moves an edge over an arc that leads to the open column.</summary>
    public void Read(int edge, TransitionRange transitions, int arc)
    {
        int symbol = words.Arcs[arc].Symbol;
        Unsafe.SkipInit(out EdgeKey word);
        word.Set(EdgeKey.SymbolOf(symbol), words.Arcs[arc].From, table.Position, ValueStore.Empty);
        if (symbol >= grammar.FirstOpenWord && grammar.Has(GrammarTraits.TestsWords))
        {
            word.HeadWord = words.LemmaOf(grammar, arc);
        }

        Advance(edge, transitions, Child.OfWord(arc), word, words.Arcs[arc].Cost);
    }

    /// <summary>Moves an edge over each of the unseen words that it can read.</summary>
    public void ReadUnseenWords(int edge)
    {
        var rest = OnWords(edge);
        Budget.Steps += rest.End - rest.First;
        while (!rest.IsEmpty)
        {
            var onWord = rest.FirstGroup(grammar);
            int symbol = grammar.Transitions[onWord.First].Symbol;
            var word =
                symbol < grammar.FirstOpenWord
                    ? Child.None
                    : Child.OfWord(firstWildcard + symbol - grammar.FirstOpenWord);
            AdvanceOverUnseen(edge, onWord, word, Unseen!.OfWord(symbol));
            rest = new(onWord.End, rest.End);
        }
    }

    /// <summary>Ends a placeholder in the open column, with words that are not given and so with no values.</summary>
    /// <param name="goal">The placeholder's goal.</param>
    /// <param name="edge">An edge inside it that wants a word.</param>
    /// <param name="word">The arc that stands for the words, if any does.</param>
    /// <param name="cost">What they cost.</param>
    public void EndPlaceholder(int goal, int edge, Child word, double cost)
    {
        int category = table.Goals[goal].Category;
        Unsafe.SkipInit(out EdgeKey phrase);
        phrase.Set(EdgeKey.SymbolOf(category), table.Goals[goal].Position, table.Position, BlankValueOf(category));
        phrase.Annotation = goal;
        table.Add(phrase, edge, word, cost);
    }

    /// <summary>Builds all that follows from the entries of the open column, and closes it.</summary>
    /// <param name="mayBegin">The categories that the next word can begin, or null if it may be any word.</param>
    /// <param name="mayEnd">Those that it can follow, likewise.</param>
    /// <param name="shortcuts">What cuts long chains of rules short, if anything does.</param>
    public void Close(ulong* mayBegin, ulong* mayEnd, PrefixShortcuts? shortcuts = null)
    {
        var budget = Budget;
        for (int entry = table.FirstEntry(table.Position); entry < table.Entries.Count; entry++)
        {
            budget.Steps++;
            budget.Check(Size);

            // A key never changes, so this still reads right after the entries have moved to a larger array.
            ref readonly var key = ref table.Entries[entry].Key;
            if (key.IsConstituent)
            {
                if (shortcuts is null || !shortcuts.TryTake(entry, key))
                {
                    Complete(entry, key);
                }

                continue;
            }

            StateRow* state = grammar.States + key.Symbol;
            if (state->Finals < state[1].Finals && (mayEnd is null || BitSets.Has(mayEnd, state->Mother)))
            {
                Finish(entry, key);
            }

            int next = state->Transitions;
            while (next < state->WordTransitions)
            {
                var onCategory = new TransitionRange(next, state->WordTransitions).FirstGroup(grammar);
                if (mayBegin is null || BitSets.Has(mayBegin, grammar.Transitions[next].Symbol))
                {
                    Await(entry, onCategory);
                }

                next = onCategory.End;
            }

            if (next < state[1].Transitions)
            {
                AwaitWordsAndConditions(entry, key, state[1].Transitions);
            }
        }

        table.Close(budget);
    }

    /// <summary>Whether an entry is a whole sentence, if the text ends with it.</summary>
    public bool IsSentence(int entry)
    {
        ref readonly var key = ref table.Entries[entry].Key;
        return key.IsConstituent && key.Annotation == PrefixTable.SentenceGoal && Rules.FitsStartStatement(key);
    }

    public void Complete(int constituent, in EdgeKey key)
    {
        ref var goal = ref table.Goals[key.Annotation];
        if (goal.Position == table.Position)
        {
            // More edges may yet come to wait for a goal of the open column.
            table.Entries[constituent].Next = goal.LastConstituent;
            goal.LastConstituent = constituent;
        }

        for (int next = goal.LastWaitingEdge; next != None; next = table.WaitingEdges[next].Next)
        {
            ref readonly var waiting = ref table.WaitingEdges[next];
            Advance(waiting.Edge, waiting.Transitions, Child.OfEntry(constituent), key, cost: 0);
        }
    }

    public void PassConditions(int edge, in EdgeKey key)
    {
        for (int condition = OnWords(edge).End; condition < grammar.States[key.Symbol + 1].Transitions; condition++)
        {
            PassCondition(edge, key, condition);
        }
    }

    public void Finish(int edge, in EdgeKey key)
    {
        StateRow* state = grammar.States + key.Symbol;
        for (int final = state->Finals; final < state[1].Finals; final++)
        {
            Unsafe.SkipInit(out EdgeKey mother);
            mother.Continue(key, EdgeKey.SymbolOf(state->Mother), key.End, ValueStore.Empty);
            if (ShortestEndings.BuildsValue(grammar, state->Mother, final))
            {
                var built = Rules.BuildMother(key, final);
                if (built.First == built.End)
                {
                    continue;
                }

                mother.Value = Rules.Memo.Outcomes[built.First].Value;
            }

            Add(ref mother, edge, Child.None, grammar.Finals[final].Cost);
        }
    }

    /// <summary>Takes the transitions that test no word, and those whose test the daughter passes.</summary>
    public void Advance(int edge, TransitionRange all, Child child, in EdgeKey daughter, double cost)
    {
        Budget.Steps++;
        if (!WordTests.AnyIn(grammar, all))
        {
            Unify(edge, all, child, daughter, cost);
            return;
        }

        Unify(edge, WordTests.WithKey(grammar, all, WordTests.NoTest), child, daughter, cost);
        foreach (bool ofFunctionWord in (ReadOnlySpan<bool>)[false, true])
        {
            int lemma = ofFunctionWord ? daughter.FunctionWord : daughter.HeadWord;
            var classes = WordTests.ClassesOf(grammar, lemma);
            for (int i = 0; lemma != 0 && i <= classes.Length; i++)
            {
                int test = TestKey(i == classes.Length ? lemma : classes[i], ofFunctionWord);
                Unify(edge, WordTests.WithKey(grammar, all, test), child, daughter, cost);
            }
        }
    }

    private void Await(int edge, TransitionRange transitions)
    {
        int category = grammar.Transitions[transitions.First].Symbol;
        if (Unseen is not null && Unseen.KnowsCategory(category, out double cost))
        {
            AdvanceOverUnseen(edge, transitions, Child.None, cost);
            return;
        }

        int index = table.Predict(category);
        ref var goal = ref table.Goals[index];
        goal.LastWaitingEdge = table.WaitingEdges.Add(new(edge, transitions, goal.LastWaitingEdge));
        for (int found = goal.LastConstituent; found != None; found = table.Entries[found].Next)
        {
            Advance(edge, transitions, Child.OfEntry(found), table.Entries[found].Key, cost: 0);
        }
    }

    /// <summary>Conditions are a state's last transitions, and open words come just before them.</summary>
    private void AwaitWordsAndConditions(int edge, in EdgeKey key, int end)
    {
        var onWords = OnWords(edge);
        if (onWords.End < end)
        {
            PassConditions(edge, key);
        }

        if (Unseen is not null)
        {
            ReadUnseenWords(edge);
        }
        else if (!onWords.IsEmpty)
        {
            table.AddReader(edge);
            int last = onWords.End - 1;
            for (; last >= onWords.First && grammar.Transitions[last].Symbol >= grammar.FirstOpenWord; last--)
            {
                table.OpenWordsAt(key.End) |= WordClassRow.Bit(grammar.Transitions[last].Symbol);
            }
        }
    }

    private void PassCondition(int edge, in EdgeKey key, int transition)
    {
        var solutions = Rules.Solve(key, transition);
        for (int i = solutions.First; i < solutions.End; i++)
        {
            Unsafe.SkipInit(out EdgeKey passed);
            passed.Continue(key, grammar.Transitions[transition].Target, key.End, Rules.Memo.Outcomes[i].Value);
            Add(ref passed, edge, Child.None, cost: 0);
        }
    }

    private void AdvanceOverUnseen(int edge, TransitionRange transitions, Child child, double cost)
    {
        if (!double.IsPositiveInfinity(cost))
        {
            int symbol = grammar.Transitions[transitions.First].Symbol;
            Unsafe.SkipInit(out EdgeKey daughter);
            daughter.Set(EdgeKey.SymbolOf(symbol), table.Position, table.Position, BlankValueOf(symbol));
            Advance(edge, transitions, child, daughter, cost);
        }
    }

    private int BlankValueOf(int symbol)
    {
        int fields = symbol < grammar.CategoryCount ? grammar.Categories[symbol].Fields : 0;
        return fields == 0 ? ValueStore.Empty : Rules.Machine.BlankValue(fields);
    }

    private void Unify(int edge, TransitionRange transitions, Child child, in EdgeKey daughter, double cost)
    {
        if (transitions.IsEmpty)
        {
            return;
        }

        ref readonly var key = ref table.Entries[edge].Key;
        int live = grammar.States[key.Symbol].Live;
        bool keepsValue =
            transitions.End == transitions.First + 1
            && grammar.LabelOf(transitions.First).Operation == None
            && grammar.States[grammar.Transitions[transitions.First].Target].Live == live;
        if (keepsValue)
        {
            Take(edge, new(transitions.First, key.Value), child, daughter, cost);
            return;
        }

        var matches = Rules.Match(live, key.Value, transitions, child, daughter);
        for (int i = matches.First; i < matches.End; i++)
        {
            Take(edge, Rules.Memo.Outcomes[i], child, daughter, cost);
        }
    }

    private void Take(int edge, in RuleOutcome match, Child child, in EdgeKey daughter, double cost)
    {
        ref readonly var key = ref table.Entries[edge].Key;
        ref readonly var label = ref grammar.LabelOf(match.Row);
        Unsafe.SkipInit(out EdgeKey moved);
        moved.Continue(key, grammar.Transitions[match.Row].Target, daughter.End, match.Value);
        if (grammar.Has(GrammarTraits.TestsWords))
        {
            bool hasSecondTest = label.SecondKey != WordTests.NoTest;
            if (hasSecondTest && !WordTests.PassesSecondTest(grammar, label, daughter.FunctionWord))
            {
                return;
            }

            WordTests.PassWordsUp(grammar, ref moved, label, daughter);
        }

        if (!grammar.Has(GrammarTraits.JoinsWords) || MayMeet(key, label.Marks, daughter))
        {
            Add(ref moved, edge, child, cost);
        }
    }

    private bool MayMeet(in EdgeKey edge, DaughterMarks marks, in EdgeKey daughter) =>
        Joins.MayMeet(
            marks,
            edge.Start != daughter.Start && words.IsSeam(daughter.Start),
            daughter.Start == daughter.End
        );

    /// <summary>Among unseen words, an edge whose cheapest ending is known becomes its constituent at once.</summary>
    private void Add(ref EdgeKey key, int edge, Child daughter, double cost)
    {
        if (Unseen is not null && !key.IsConstituent && Unseen.KnowsState(key.Symbol, out double ending))
        {
            key.Symbol = EdgeKey.SymbolOf(grammar.States[key.Symbol].Mother);
            key.Value = ValueStore.Empty;
            cost += ending;
        }
        else if (Unseen is not null && ValueDepth != ValueCopier.AnyDepth)
        {
            key.Value = Restriction.ValueOf(key, ValueDepth, Rules.Machine);
        }

        if (Followed is not null)
        {
            Followed.AddSuccessor(key, cost + table.Costs[edge] + table.CostOf(daughter));
        }
        else if (!double.IsPositiveInfinity(cost))
        {
            table.Add(key, edge, daughter, cost);
        }
    }
}
