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
        int[] slots = Slots;
        for (int i = 0; i < slots.Length; i++)
        {
            slots[i] = TableFormat.None;
        }
    }

    /// <summary>Begins again with the value of an edge in the slots that are live in its state.</summary>
    public void BeginRule(ReadOnlySpan<int> live, int value)
    {
        BeginRule();
        int first = Load(value);
        for (int i = 0; i < live.Length; i++)
        {
            Slots[live[i]] = first + i;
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
