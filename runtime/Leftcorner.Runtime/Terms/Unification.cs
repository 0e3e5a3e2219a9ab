using System.Runtime.CompilerServices;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Terms;

/// <summary>Whether a value is an instance of a pattern.</summary>
internal enum Fit
{
    No,

    /// <summary>That depends on variables of the value which are still unbound.</summary>
    Maybe,
    Yes,
}

/// <summary>
/// Robinson's unification with the occurs check, and subsumption. No term on the heap is ever cyclic. Walks keep their
/// own stacks, so a deep term overflows nothing, and a part that a term shares many times is not walked each time.
/// </summary>
internal sealed class Unification(TermHeap heap)
{
    private readonly RepeatedVisits comparedPairs = new();
    private readonly RepeatedVisits searchedStructures = new();

    // The addresses of the fields that are still to be compared, two by two.
    private Pool<int> pendingPairs = new(32);
    private Pool<int> pendingStructures = new(32);

    public Budget Budget { get; set; } = null!;

    /// <summary>Whether a clash is counted and passed over, where it would otherwise fail.</summary>
    public bool IsLenient { get; set; }

    public int Clashes { get; set; }

    /// <summary>The first two cells that clashed since <see cref="Clashes"/> was 0.</summary>
    public (int Found, int Wanted) FirstClash { get; private set; }

    public long Bytes => pendingPairs.Bytes + pendingStructures.Bytes + comparedPairs.Bytes + searchedStructures.Bytes;

    /// <summary>Unifies a term with a constant, or with a structure that was just made and so cannot hold it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BindOrClash(int cell, int wanted)
    {
        if (!Cell.IsVariable(cell))
        {
            return Clash(cell, wanted);
        }

        heap.Bind(cell, wanted);
        return true;
    }

    public bool Unify(int first, int second)
    {
        int left = heap.Resolve(first);
        int right = heap.Resolve(second);
        if (!Cell.IsStructure(left) || !Cell.IsStructure(right))
        {
            return UnifyCells(left, right);
        }

        BeginComparing();
        while (UnifyCells(left, right))
        {
            if (pendingPairs.Count == 0)
            {
                return true;
            }

            right = heap.Resolve(pendingPairs.Pop());
            left = heap.Resolve(pendingPairs.Pop());
        }

        return false;
    }

    /// <summary>Whether a value is a pattern or more specific, or can still become so. It binds nothing.</summary>
    public Fit Fits(int value, int pattern)
    {
        BeginComparing();
        var fit = Fit.Yes;
        while (true)
        {
            int found = heap.Resolve(value);
            int wanted = heap.Resolve(pattern);
            bool isSatisfied = found == wanted || Cell.IsVariable(wanted);
            if (!isSatisfied && Cell.IsVariable(found))
            {
                fit = Fit.Maybe;
            }
            else if (!isSatisfied && !TryQueueFields(found, wanted))
            {
                return Fit.No;
            }

            if (pendingPairs.Count == 0)
            {
                return fit;
            }

            pattern = pendingPairs.Pop();
            value = pendingPairs.Pop();
        }
    }

    private void BeginComparing()
    {
        pendingPairs.Count = 0;
        comparedPairs.Begin(heap.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool UnifyCells(int left, int right)
    {
        if (left == right)
        {
            return true;
        }

        if (Cell.IsVariable(left))
        {
            return BindChecked(left, right);
        }

        if (Cell.IsVariable(right))
        {
            return BindChecked(right, left);
        }

        return TryQueueFields(left, right) || Clash(left, right);
    }

    private bool BindChecked(int variable, int cell)
    {
        if (Cell.IsStructure(cell) && Occurs(variable, cell))
        {
            return Clash(variable, cell);
        }

        heap.Bind(variable, cell);
        return true;
    }

    private bool Occurs(int variable, int structure)
    {
        pendingStructures.Count = 0;
        searchedStructures.Begin(heap.Count);
        while (true)
        {
            int functor = Cell.Payload(structure);
            for (int field = Cell.Arity(heap[functor]); field > 0; field--)
            {
                int cell = heap.Resolve(functor + field);
                if (cell == variable)
                {
                    return true;
                }

                if (Cell.IsStructure(cell) && !searchedStructures.IsRepeated(cell, variable, Budget))
                {
                    pendingStructures.Add(cell);
                }
            }

            if (pendingStructures.Count == 0)
            {
                return false;
            }

            structure = pendingStructures.Pop();
        }
    }

    /// <summary>Queues the fields of two cells pair by pair, if they are structures with one functor.</summary>
    private bool TryQueueFields(int leftCell, int rightCell)
    {
        if (!Cell.IsStructure(leftCell) || !Cell.IsStructure(rightCell))
        {
            return false;
        }

        int left = Cell.Payload(leftCell);
        int right = Cell.Payload(rightCell);
        if (heap[left] != heap[right])
        {
            return false;
        }

        if (comparedPairs.IsRepeated(left, right, Budget))
        {
            return true;
        }

        for (int field = Cell.Arity(heap[left]); field > 0; field--)
        {
            if (heap[left + field] != heap[right + field])
            {
                pendingPairs.Add(left + field);
                pendingPairs.Add(right + field);
            }
        }

        return true;
    }

    /// <summary>Says whether unification may go on in spite of a clash.</summary>
    private bool Clash(int found, int wanted)
    {
        if (!IsLenient)
        {
            return false;
        }

        if (Clashes == 0)
        {
            FirstClash = (found, wanted);
        }

        Clashes++;
        return true;
    }
}
