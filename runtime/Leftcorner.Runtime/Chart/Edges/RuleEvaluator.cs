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
/// Runs the generated rule code for a chart: it matches daughters, solves conditions and builds mothers. It works on
/// stored values and not on spans, so its answers can be remembered.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class RuleEvaluator
{
    private const int CharactersPerStep = 8;

    private const int FewTransitions = 4;

    public readonly RuleMachine Machine = new();
    public readonly RuleMemo Memo = new();

    private readonly FeatureSignatures signatures;
    private IRuleCode code = null!;
    private GrammarTables grammar = null!;
    private Lattice lattice = null!;
    private Leniency leniency = Leniency.None;

    public RuleEvaluator() => signatures = new(Machine.Values);

    public long Bytes => Machine.Bytes + Memo.Bytes + signatures.Bytes;

    public void Reset(GrammarTables tables, in ChartSetup setup)
    {
        code = setup.Code;
        grammar = tables;
        lattice = setup.Lattice;
        leniency = setup.Leniency;
        Machine.BeginParse(tables, setup.Budget);
        Machine.Solutions.KeepsBindings = setup.KeepsBackpointers;
        Memo.Clear();
        signatures.Clear();
    }

    public void Attach(IRuleCode parser, Budget budget)
    {
        code = parser;
        Machine.CountAgainst(budget);
    }

    /// <summary>Finds the transitions that a daughter's value fits, and the value of the edge after each.</summary>
    /// <param name="live">The list of the slots that the edge's value fills.</param>
    /// <param name="edgeValue">The edge's value.</param>
    /// <param name="transitions">Transitions from its state on the daughter's symbol.</param>
    /// <param name="child">The daughter.</param>
    /// <param name="daughter">Its key.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OutcomeRange Match(int live, int edgeValue, TransitionRange transitions, Child child, in EdgeKey daughter)
    {
        if (SignatureRefusesQuickly(transitions, daughter))
        {
            return default;
        }

        // An open word's value is not stored, so its arc stands for it.
        bool isOpenWord = daughter.Category >= grammar.FirstOpenWord;
        int argument = isOpenWord ? child.Leaf : daughter.Value;
        if (Memo.TryRecallUnification(transitions.First, edgeValue, argument, out var known))
        {
            return known;
        }

        TryTransitions(live, edgeValue, transitions, child, daughter);
        return Memo.Remember();
    }

    /// <summary>
    /// The first of some transitions that the signature of a constituent does not refuse, or their end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SkipClashes(int first, int end, in EdgeKey constituent)
    {
        if (!signatures.IsSigned(constituent.Category, constituent.Value))
        {
            if (grammar.Categories[constituent.Category].Packing == None)
            {
                return first;
            }

            signatures.Sign(grammar, constituent.Category, constituent.Value);
        }

        return signatures.SkipClashes(grammar, first, end, constituent.Value);
    }

    /// <summary>Finds the solutions of the condition on a transition.</summary>
    public OutcomeRange Solve(in EdgeKey edge, int transition)
    {
        int context = leniency.ContextAt(edge.End);
        if (Memo.TryRecall(transition, edge.Value, context, out var known))
        {
            return known;
        }

        Debug.Assert(grammar.Transitions[transition].Symbol == TableFormat.Condition, "It is a condition.");
        ref readonly var label = ref grammar.LabelOf(transition);
        var solutions = Machine.Solutions;
        Machine.Unification.IsLenient = false;
        Machine.BeginRule(LiveSlots(edge.Symbol), edge.Value);
        solutions.Begin(grammar.States[grammar.Transitions[transition].Target].Live, label.Slots);
        var breach = LeniencyIn(edge.Symbol).Solve(new(code, label.Operation, Machine), context);
        for (int i = 0; i < solutions.Count; i++)
        {
            var solution = solutions[i];
            Memo.Outcomes.Add(
                new(transition, solution.EdgeValue)
                {
                    Breach = breach,
                    Bindings = solution.Bindings,
                    Ordinal = i,
                }
            );
        }

        return Memo.Remember();
    }

    /// <summary>Builds the value of a finished edge's mother. There is one outcome at most.</summary>
    public OutcomeRange BuildMother(in EdgeKey edge, int final)
    {
        // The complement keeps finals apart from transitions.
        if (Memo.TryRecallUnification(~final, edge.Value, 0, out var known))
        {
            return known;
        }

        ref readonly var row = ref grammar.Finals[final];
        int fieldCount = grammar.Categories[grammar.States[edge.Symbol].Mother].Fields;
        if (row.Operation == None)
        {
            int constant =
                row.Value == None ? Machine.BlankValue(fieldCount) : Machine.Values.Intern(grammar.List(row.Value));
            Memo.Outcomes.Add(new(final, constant));
            return Memo.Remember();
        }

        // Leniency here lets the LP statements pass. A clash of values still stops the rule.
        Machine.Unification.IsLenient = LeniencyIn(edge.Symbol).AllowsAnyOrder;
        Machine.Unification.Clashes = 0;
        Machine.BrokenOrder = None;
        Machine.BeginRule(LiveSlots(edge.Symbol), edge.Value);
        int fields = Machine.Heap.AddVariables(fieldCount + row.Extras);
        if (code.Run(row.Operation, Machine.Unifier, fields) && Machine.Unification.Clashes == 0)
        {
            int value = Machine.Copier.Store(fields, fieldCount);
            Memo.Outcomes.Add(new(final, value) { Breach = Breach.OfOrder(Machine.BrokenOrder) });
        }

        return Memo.Remember();
    }

    /// <summary>Whether a constituent has the values that the <c>start</c> statement asks of its category.</summary>
    public bool FitsStartStatement(in EdgeKey constituent)
    {
        if (constituent.Category != grammar.Settings.Start || grammar.Settings.StartOperation == None)
        {
            return true;
        }

        Machine.Unification.IsLenient = false;
        Machine.BeginRule();
        return code.Run(grammar.Settings.StartOperation, Machine.Unifier, Machine.Load(constituent.Value));
    }

    /// <summary>What the variables of a condition held in one of its solutions.</summary>
    public Term[] BindingsOf(in RuleOutcome solution) =>
        Machine.ReadValue(solution.Bindings, grammar.List(grammar.LabelOf(solution.Row).Slots).Length);

    private Leniency LeniencyIn(int state) =>
        leniency.SparesStrictRules && grammar.Has(grammar.States[state].Mother, CategoryTraits.Strict)
            ? Leniency.None
            : leniency;

    /// <summary>
    /// A few signatures are tested in less time than the memo takes to look a call up. A lenient chart signs nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SignatureRefusesQuickly(TransitionRange transitions, in EdgeKey daughter) =>
        transitions.End - transitions.First <= FewTransitions
        && signatures.IsSigned(daughter.Category, daughter.Value)
        && signatures.SkipClashes(grammar, transitions.First, transitions.End, daughter.Value) == transitions.End;

    /// <summary>Adds the outcomes of a <see cref="Match"/> that the memo does not know.</summary>
    private void TryTransitions(int live, int edgeValue, TransitionRange transitions, Child child, in EdgeKey daughter)
    {
        Machine.Unification.IsLenient =
            leniency.AllowsClashes && LeniencyIn(grammar.Transitions[transitions.First].Target).AllowsClashes;
        bool isOpenWord = daughter.Category >= grammar.FirstOpenWord;
        bool checksSignature =
            child.IsEntry && !leniency.AllowsClashes && grammar.Categories[daughter.Category].Packing != None;
        if (checksSignature)
        {
            signatures.Sign(grammar, daughter.Category, daughter.Value);
        }

        // Signatures often refuse every transition, so nothing is loaded until one passes.
        int fields = None;
        for (int transition = transitions.First; transition < transitions.End; transition++)
        {
            if (checksSignature)
            {
                transition = signatures.SkipClashes(grammar, transition, transitions.End, daughter.Value);
                if (transition == transitions.End)
                {
                    break;
                }
            }

            if (fields == None)
            {
                Machine.BeginRule(grammar.List(live), edgeValue);
                fields = isOpenWord ? LoadOpenWord(child.Leaf) : Machine.Load(daughter.Value);
            }

            TryTransition(transition, grammar.LabelOf(transition).Operation, fields);
        }
    }

    private void TryTransition(int transition, int operation, int fields)
    {
        var machine = Machine;

        // The last slot may hold the LP history, which is the one slot that an operation overwrites while it is live.
        int history = machine.Slots[^1];
        machine.Unification.Clashes = 0;
        machine.Budget.Steps++;
        if (operation == None || code.Run(operation, machine.Unifier, fields))
        {
            int value = machine.StoreSlots(LiveSlots(grammar.Transitions[transition].Target));
            Memo.Outcomes.Add(new(transition, value) { Clashes = machine.Unification.Clashes });
        }

        machine.Heap.Undo(0);
        machine.Slots[^1] = history;
    }

    private int LoadOpenWord(int arc)
    {
        // Free text has an arc to every later place, and each has a copy of its text for a value.
        var value = OpenValues.Of(grammar, lattice.Arcs[arc], lattice.Text);
        Machine.Budget.Spend(value.Value is string text ? text.Length / CharactersPerStep : 0);
        Machine.Converter.ForgetVariables();
        return Machine.Converter.Write(value);
    }

    private ReadOnlySpan<int> LiveSlots(int state) => grammar.List(grammar.States[state].Live);
}
