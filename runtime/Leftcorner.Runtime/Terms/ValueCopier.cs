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

    // The copy. Past the cell in hand it holds the addresses of the terms still to be copied, and complemented
    // functors.
    private Pool<int> image = new(128);

    // For each address of the heap, where its variable was last copied to.
    private Pool<Forwarding> forwardings = new(256);
    private int copyNumber;

    /// <summary>The most cells that a value may have.</summary>
    public int LargestValue { get; set; }

    public long Bytes => image.Bytes + forwardings.Bytes;

    /// <summary>Stores the terms in some slots as one value. An empty slot counts as <c>[]</c>.</summary>
    /// <param name="slots">The rule's slots.</param>
    /// <param name="chosen">The indexes of some. A complemented one counts as itself.</param>
    public int StoreSlots(int[] slots, ReadOnlySpan<int> chosen)
    {
        if (chosen.IsEmpty)
        {
            return ValueStore.Empty;
        }

        var terms = BeginImage(chosen.Length);
        for (int i = 0; i < chosen.Length; i++)
        {
            int slot = chosen[i];
            int term = slots[slot < 0 ? ~slot : slot];
            terms[i] = term == TableFormat.None ? heap.Add(Cell.EmptyList) : term;
        }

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
        var terms = BeginImage(count);
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = first + i;
        }

        FinishImage(depth);
    }

    /// <summary>Gives the places for the addresses of a value's fields.</summary>
    private Span<int> BeginImage(int fields)
    {
        image.Count = 0;
        image.Extend(fields);
        return image.Span;
    }

    private void FinishImage(int depth)
    {
        BeginCopy();
        int copied = 0;
        while (copied < image.Count)
        {
            int levelEnd = image.Count;
            CopyLevel(copied, levelEnd, goesDeeper: depth > 0);
            copied = levelEnd;
            depth--;
        }
    }

    /// <summary>Copies the terms that wait in a part of the image, and queues their fields after it.</summary>
    private void CopyLevel(int first, int end, bool goesDeeper)
    {
        var terms = heap.Cells;
        int[] cells = image.Items;
        for (int i = first; i < end; i++)
        {
            int waiting = cells[i];
            int cell = waiting < 0 ? ~waiting : TermHeap.Resolve(terms, waiting);
            if (Cell.IsVariable(cell))
            {
                cell = Cell.Make(Cell.Reference, FirstOccurrence(cell, i));
            }
            else if (Cell.IsStructure(cell))
            {
                cell = goesDeeper ? QueueFields(Cell.Payload(cell)) : Cell.Make(Cell.Reference, i);

                // The image may have moved to a larger array.
                cells = image.Items;
            }

            cells[i] = cell;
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

    /// <summary>Queues the structure at an address, and gives the cell that points at its copy.</summary>
    private int QueueFields(int address)
    {
        int functor = heap[address];
        int arity = Cell.Arity(functor);
        int copy = image.Extend(arity + 1);
        if (image.Count > LargestValue)
        {
            throw new ParseLimitException(nameof(ParseLimits.ValueSize), LargestValue, "A value is too large");
        }

        image[copy] = ~functor;
        for (int field = 1; field <= arity; field++)
        {
            image[copy + field] = address + field;
        }

        return Cell.Make(Cell.Structure, copy);
    }

    private struct Forwarding
    {
        public int CopyNumber;
        public int Index;
    }
}
