using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.Shared;

namespace Leftcorner.Terms;

/// <summary>
/// Copies terms from the heap, where they unify, into the store, where they are numbers. It copies breadth first, as
/// Cheney's collector does, and numbers variables as it meets them. So terms that differ only in the names of their
/// variables give the same value.
/// </summary>
internal sealed class ValueCopier(TermHeap heap, ValueStore store)
{
    public const int AnyDepth = int.MaxValue;

    // The copy, and the places in it of the cells that still point into the heap. The others are right as they come.
    private Pool<int> image = new(16);
    private Pool<int> pointers = new(16);

    // For each address of the heap, where its variable was last copied to.
    private Pool<Forwarding> forwardings = new(16);
    private int copyNumber;

    /// <summary>The most cells that a value may have.</summary>
    public int LargestValue { get; set; }

    public long Bytes => image.Bytes + pointers.Bytes + forwardings.Bytes;

    /// <summary>Stores the terms in some slots as one value. An empty slot counts as <c>[]</c>.</summary>
    /// <param name="slots">The rule's slots.</param>
    /// <param name="chosen">The indexes of some. A complemented one counts as itself.</param>
    public int StoreSlots(int[] slots, ReadOnlySpan<int> chosen)
    {
        if (chosen.IsEmpty)
        {
            return ValueStore.Empty;
        }

        BeginImage();
        image.Extend(chosen.Length);
        pointers.Extend(chosen.Length);
        int[] terms = heap.Cells;
        int count = 0;
        for (int i = 0; i < chosen.Length; i++)
        {
            int slot = chosen[i];
            int term = slots[slot < 0 ? ~slot : slot];
            int cell = term == TableFormat.None ? Cell.EmptyList : terms[term];
            image[i] = cell;
            pointers[count] = i;
            count += Cell.IsPointer(cell) ? 1 : 0;
        }

        pointers.Count = count;
        FinishImage(AnyDepth);
        return store.Intern(image.Span);
    }

    /// <summary>Stores a run of terms as one value, with a variable in place of each compound below a depth.</summary>
    public int Store(int first, int count, int depth = AnyDepth)
    {
        Copy(first, count, depth);
        return store.Intern(image.Span);
    }

    /// <summary>Throws if all terms of the heap, written out together, would be too large for one value.</summary>
    public void CheckSizeOfHeap() => Copy(0, heap.Count, AnyDepth);

    private void Copy(int first, int count, int depth)
    {
        BeginImage();
        Append(first, count);
        FinishImage(depth);
    }

    private void BeginImage()
    {
        image.Count = 0;
        pointers.Count = 0;
    }

    /// <summary>Adds a run of the heap's cells. It has no branch on their kinds, which follow no pattern.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe int Append(int first, int count)
    {
        Debug.Assert(first >= 0 && first + count <= heap.Count, "The cells are in use.");
        int start = image.Extend(count);
        int known = pointers.Extend(count);
        fixed (
            int* terms = heap.Cells,
                cells = image.Items,
                places = pointers.Items
        )
        {
            int* next = places + known;
            for (int i = 0; i < count; i++)
            {
                int cell = terms[first + i];
                cells[start + i] = cell;
                *next = start + i;
                next += Cell.IsPointer(cell) ? 1 : 0;
            }

            pointers.Count = (int)(next - places);
        }

        return start;
    }

    private void FinishImage(int depth)
    {
        BeginCopy();
        int copied = 0;
        while (copied < pointers.Count)
        {
            int levelEnd = pointers.Count;
            CopyLevel(copied, levelEnd, goesDeeper: depth > 0);
            copied = levelEnd;
            depth--;
        }
    }

    /// <summary>Follows some of the pointers, and adds the fields of the structures that they lead to.</summary>
    private void CopyLevel(int first, int end, bool goesDeeper)
    {
        var terms = heap.Cells;
        for (int pointer = first; pointer < end; pointer++)
        {
            int place = pointers[pointer];
            int cell = image[place];
            cell = Cell.IsVariable(cell) ? TermHeap.Resolve(terms, Cell.Payload(cell)) : cell;
            if (Cell.IsVariable(cell))
            {
                cell = Cell.Make(Cell.Reference, FirstOccurrence(cell, place));
            }
            else if (Cell.IsStructure(cell))
            {
                cell = goesDeeper ? AppendStructure(Cell.Payload(cell)) : Cell.Make(Cell.Reference, place);
            }

            image[place] = cell;
        }
    }

    /// <summary>Makes all forwardings stale by taking a new number, which is quicker than clearing them.</summary>
    private void BeginCopy()
    {
        copyNumber++;
        if (forwardings.Count < heap.Count || copyNumber == int.MaxValue)
        {
            forwardings.Clear(2 * heap.Count);
            copyNumber = 1;
        }
    }

    /// <summary>Where in the image a variable first stands, given that it also stands at an index.</summary>
    private int FirstOccurrence(int variable, int index)
    {
        ref var forwarding = ref forwardings[Cell.Payload(variable)];
        if (forwarding.CopyNumber != copyNumber)
        {
            forwarding.CopyNumber = copyNumber;
            forwarding.Index = index;
        }

        return forwarding.Index;
    }

    /// <summary>Adds the structure at an address, and gives the cell that points at its copy.</summary>
    private int AppendStructure(int address)
    {
        int copy = Append(address, Cell.Arity(heap[address]) + 1);
        if (image.Count > LargestValue)
        {
            throw new ParseLimitException(nameof(ParseLimits.ValueSize), LargestValue, "A value is too large");
        }

        return Cell.Make(Cell.Structure, copy);
    }

    private struct Forwarding
    {
        public int CopyNumber;
        public int Index;
    }
}
