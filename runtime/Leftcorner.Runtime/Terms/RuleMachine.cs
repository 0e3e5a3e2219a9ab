using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Terms;

/// <summary>
/// All that a rule's generated code works on: the heap, the rule's variables and the values of the parse. The engine
/// loads an edge into it, lets the code drive it through the <see cref="CodeGeneration.Unifier"/>, and stores what is
/// left.
/// </summary>
internal sealed class RuleMachine
{
    public readonly TermHeap Heap = new();
    public readonly ValueStore Values = new();
    public readonly Atoms Atoms = new();
    public readonly Unification Unification;
    public readonly ValueCopier Copier;
    public readonly TermConverter Converter;
    public readonly ConditionSolutions Solutions;
    public readonly Unifier Unifier;

    /// <summary>
    /// The address of each variable of the rule in hand. The last holds its <see cref="OrderHistory"/>.
    /// </summary>
    public int[] Slots = [];

    public RuleMachine()
    {
        Unification = new(Heap);
        Copier = new(Heap, Values);
        Converter = new(Heap, Atoms);
        Solutions = new(this);
        Unifier = new(this);
    }

    public GrammarTables Grammar => Atoms.Grammar;

    public Budget Budget => Unification.Budget;

    /// <summary>The place of the LP statement that the rule in hand last broke.</summary>
    public int BrokenOrder { get; set; }

    public long Bytes =>
        Heap.Bytes + Values.Bytes + Atoms.Bytes + Unification.Bytes + Copier.Bytes + Converter.Bytes + Solutions.Bytes;

    public void BeginParse(GrammarTables grammar, Budget budget)
    {
        ForgetObjects();
        Values.Clear();
        Atoms.Grammar = grammar;
        Copier.LargestValue = budget.Limits.ValueSize;
        Unification.IsLenient = false;
        CountAgainst(budget);
        if (Slots.Length != grammar.Settings.Slots)
        {
            Slots = new int[grammar.Settings.Slots];
        }

        BeginRule();
    }

    /// <summary>Gets ready for work that keeps its terms on the heap and stores no values.</summary>
    public void BeginRun(GrammarTables grammar, Budget budget)
    {
        Heap.Clear();
        Atoms.Grammar = grammar;
        Copier.LargestValue = budget.Limits.ValueSize;
        CountAgainst(budget);

        // Of the code that uses slots it runs only the start statement's, which has no history to find in the last.
        if (Slots.Length < grammar.Settings.Slots)
        {
            Slots = new int[grammar.Settings.Slots];
        }
    }

    public void CountAgainst(Budget budget)
    {
        Unification.Budget = budget;
        Converter.Budget = budget;
    }

    /// <summary>Lets go of the program's objects. The values that hold them can no longer be read.</summary>
    public void ForgetObjects()
    {
        Atoms.Forget();
        Converter.ForgetVariables();
    }

    /// <summary>Empties the heap and the slots.</summary>
    public void BeginRule()
    {
        Heap.Clear();
        FillSlots([], first: 0);
    }

    /// <summary>Begins again with the value of an edge in the slots that are live in its state.</summary>
    public void BeginRule(ReadOnlySpan<int> live, int value)
    {
        Heap.Clear();
        FillSlots(live, Load(value));
    }

    /// <summary>Gives some slots the terms from an address on, and empties the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FillSlots(ReadOnlySpan<int> live, int first)
    {
        int[] slots = Slots;
        for (int i = 0; i < slots.Length; i++)
        {
            slots[i] = TableFormat.None;
        }

        for (int i = 0; i < live.Length; i++)
        {
            slots[live[i]] = first + i;
        }
    }

    /// <summary>Puts a copy of a stored value on the heap, and gives the address of its first field.</summary>
    public int Load(int value) => Heap.AddValue(Values[value]);

    /// <summary>Stores the terms in some slots as one value.</summary>
    public int StoreSlots(ReadOnlySpan<int> slots) => Copier.StoreSlots(Slots, slots);

    /// <summary>The value whose fields are all unbound.</summary>
    public int BlankValue(int fields)
    {
        BeginRule();
        return Copier.Store(Heap.AddVariables(fields), fields);
    }

    /// <summary>The fields of a stored value, as C# sees them.</summary>
    public Term[] ReadValue(int value, int fields)
    {
        BeginRule();
        Converter.ForgetVariables();
        return Converter.Read(Load(value), fields);
    }
}
