using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.Shared;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace Leftcorner.Terms;

/// <summary>
/// The heap and trail of the Warren Abstract Machine. A term is the address of a <see cref="Cell"/>. The trail lists
/// the variables that have been bound, in order, so that bindings can be taken back.
/// </summary>
internal sealed class TermHeap
{
    private Pool<int> cells = new(256);
    private Pool<int> trail = new(64);

    public int Count => cells.Count;

    /// <summary>Good until a cell is added.</summary>
    public int[] Cells => cells.Items;

    public long Bytes => cells.Bytes + trail.Bytes;

    /// <summary>Whether a structure has been built here, so that terms may share their parts.</summary>
    public bool HasBuiltStructure { get; private set; }

    /// <summary>Where bindings stand now.</summary>
    public int Mark => trail.Count;

    public ref int this[int address]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert(address < cells.Count, "The address is in use.");
            return ref cells[address];
        }
    }

    /// <summary>The address of the head of a list that is not empty.</summary>
    public static int HeadOf(int pair) => Cell.Payload(pair) + 1;

    /// <summary>The address of its tail.</summary>
    public static int TailOf(int pair) => Cell.Payload(pair) + 2;

    public void Clear()
    {
        cells.Count = 0;
        trail.Count = 0;
        HasBuiltStructure = false;
    }

    /// <summary>Adds a cell, and gives its address.</summary>
    public int Add(int cell) => cells.Add(cell);

    /// <summary>Adds a run of unbound variables, and gives the address of the first.</summary>
    public int AddVariables(int count)
    {
        int first = cells.Extend(count);
        var items = cells.Items;
        for (int address = first; address < first + count; address++)
        {
            items[address] = Cell.Make(Cell.Reference, address);
        }

        return first;
    }

    /// <summary>Adds a structure whose fields are unbound, and gives the cell that points at it.</summary>
    public int AddStructure(int functor)
    {
        HasBuiltStructure = true;
        int address = cells.Add(functor);
        AddVariables(Cell.Arity(functor));
        return Cell.Make(Cell.Structure, address);
    }

    /// <summary>Adds a list of two cells, its head and its tail, and gives the cell that points at it.</summary>
    public int AddPair(int head, int tail)
    {
        int address = cells.Add(Cell.ListFunctor);
        cells.Add(head);
        cells.Add(tail);
        return Cell.Make(Cell.Structure, address);
    }

    /// <summary>Adds a copy of a stored value, and gives the address of its first field.</summary>
    public int AddValue(ReadOnlySpan<int> value)
    {
        int first = cells.Extend(value.Length);
        var copy = cells.Items.AsSpan(first, value.Length);
        int i = 0;
#if NET
        // The last vector may overlap the one before it.
        int last = value.Length - Vector256<int>.Count;
        for (; Vector256.IsHardwareAccelerated && last >= 0 && i < value.Length; i += Vector256<int>.Count)
        {
            nuint offset = (nuint)Math.Min(i, last);
            var some = Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(value), offset);
            var isPointer = Vector256.Equals(some & Vector256.Create(Cell.NonPointerBits), Vector256<int>.Zero);
            var moved = some + (isPointer & Vector256.Create(Cell.Make(Cell.Reference, first)));
            moved.StoreUnsafe(ref MemoryMarshal.GetReference(copy), offset);
        }
#endif

        for (; i < value.Length; i++)
        {
            copy[i] = Cell.Relocate(value[i], first);
        }

        return first;
    }

    /// <summary>The cell that a term stands for. It is a variable only if the term is unbound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Resolve(int address) => Resolve(cells.Items, address);

    /// <summary>The same for a loop that holds the <see cref="Cells"/> itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Resolve(int[] items, int address)
    {
        int cell = items[address];
        while (Cell.IsVariable(cell) && Cell.Payload(cell) != address)
        {
            address = Cell.Payload(cell);
            cell = items[address];
        }

        return cell;
    }

    public int FunctorOf(int structure) => this[Cell.Payload(structure)];

    /// <summary>Whether a resolved cell is a list that is not empty.</summary>
    public bool IsPair(int cell) => Cell.IsStructure(cell) && FunctorOf(cell) == Cell.ListFunctor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bind(int variable, int cell)
    {
        int address = Cell.Payload(variable);
        Debug.Assert(cells[address] == variable, "Only an unbound variable is bound.");
        cells[address] = cell;
        trail.Add(address);
    }

    /// <summary>Adds the address and the cell of each variable that is bound now.</summary>
    public void ListBindings(ref Pool<int> bindings)
    {
        foreach (int address in trail.Span)
        {
            bindings.Add(address);
            bindings.Add(cells[address]);
        }
    }

    /// <summary>Takes back the bindings made since a mark.</summary>
    public void Undo(int mark)
    {
        while (trail.Count > mark)
        {
            int address = trail.Pop();
            cells[address] = Cell.Make(Cell.Reference, address);
        }
    }
}
