using Leftcorner.Shared;

namespace Leftcorner.Terms;

/// <summary>
/// Collects the solutions of the condition that is running, as Prolog's <c>findall</c> does. Solutions that the rest of
/// the rule cannot tell apart are one.
/// </summary>
internal sealed class ConditionSolutions(RuleMachine machine)
{
    private Pool<Solution> found = new(4);

    // For each value of the parse, whether a solution found so far gives the next edge that value.
    private Pool<bool> isTaken = new(64);

    // Two lists of slots: those live after the condition, and its own, complemented where it is the first to use them.
    private int liveSlots;
    private int ownSlots;

    /// <summary>Whether a solution keeps the condition's own variables, which only a tree needs.</summary>
    public bool KeepsBindings { get; set; } = true;

    public int Count => found.Count;

    public long Bytes => found.Bytes + isTaken.Bytes;

    public Solution this[int index] => found[index];

    public void Begin(int liveAfter, int own)
    {
        liveSlots = liveAfter;
        ownSlots = own;
        while (found.Count > 0)
        {
            isTaken[found.Pop().EdgeValue] = false;
        }

        machine.Converter.ForgetVariables();
    }

    /// <summary>Records that the condition holds with the present bindings.</summary>
    public void Add()
    {
        int edgeValue = machine.StoreSlots(machine.Grammar.List(liveSlots));
        while (isTaken.Count <= edgeValue)
        {
            isTaken.Add(false);
        }

        if (isTaken[edgeValue])
        {
            return;
        }

        int bindings = KeepsBindings ? machine.StoreSlots(machine.Grammar.List(ownSlots)) : ValueStore.Empty;
        found.Add(new(edgeValue, bindings));
        isTaken[edgeValue] = true;
        machine.Budget.Check(machine.Values.Size);
    }

    /// <summary>Records that the condition holds without running it. What it would have bound stays unbound.</summary>
    public void Assume()
    {
        machine.Heap.Undo(0);
        foreach (int slot in machine.Grammar.List(ownSlots))
        {
            if (slot < 0)
            {
                machine.Slots[~slot] = machine.Heap.AddVariables(1);
            }
        }

        Add();
    }

    /// <summary>Whether the condition reads a variable that an earlier part of the rule left unbound.</summary>
    public bool ReadsUnboundVariable()
    {
        foreach (int slot in machine.Grammar.List(ownSlots))
        {
            if (slot >= 0 && Cell.IsVariable(machine.Heap.Resolve(machine.Slots[slot])))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The value of the edge after the condition, and the value of the condition's own variables.</summary>
    internal readonly struct Solution(int edgeValue, int bindings)
    {
        public readonly int EdgeValue = edgeValue;
        public readonly int Bindings = bindings;
    }
}
