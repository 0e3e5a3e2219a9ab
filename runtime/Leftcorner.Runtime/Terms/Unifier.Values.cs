using Leftcorner.Shared;
using Leftcorner.Terms;

namespace Leftcorner.CodeGeneration;

// Moving terms between the heap, where they unify, and the store, where they are numbers.
public sealed partial class Unifier
{
    private Pool<int> image = new(128);

    // For a heap address: the copy in which its variable was last met, and where in that copy.
    private (int Copy, int Index)[] met = [];
    private int copies;
    private int largestValue;

    internal ValueStore Values { get; } = new();

    /// <summary>Puts a copy of a value on the heap, and gives the address of its first field.</summary>
    internal int Load(ReadOnlySpan<int> value)
    {
        int first = heap.Extend(value.Length);
        int shift = Cell.Make(0, first);
        var cells = heap.Items.AsSpan(first, value.Length);
        for (int i = 0; i < value.Length; i++)
        {
            // The shift applies only where the two high bits of the tag are clear.
            cells[i] = value[i] + (shift & (((value[i] & 6) - 1) >> 31));
        }

        return first;
    }

    /// <summary>Begins again with an edge's value in its slots.</summary>
    internal void Begin(ReadOnlySpan<int> live, int value)
    {
        Begin();
        int first = Load(Values[value]);
        for (int i = 0; i < live.Length; i++)
        {
            Slots[live[i]] = first + i;
        }
    }

    /// <summary>Stores the terms in some slots as one value. A complemented slot counts as itself, and an empty one as <c>[]</c>.</summary>
    internal int StoreSlots(ReadOnlySpan<int> slots)
    {
        image.Count = 0;
        foreach (int slot in slots)
        {
            int term = Slots[slot < 0 ? ~slot : slot];
            image.Add(term == TableFormat.None ? heap.Add(Cell.EmptyList) : term);
        }

        return StoreImage(int.MaxValue);
    }

    /// <summary>Stores a run of terms as one value, with a variable in place of each compound that is nested too deep.</summary>
    internal int Store(int first, int count, int depth = int.MaxValue)
    {
        image.Count = 0;
        for (int i = 0; i < count; i++)
        {
            image.Add(first + i);
        }

        return StoreImage(depth);
    }

    /// <summary>
    /// Replaces the addresses in the image by their terms, breadth first. Variables are numbered as they are met,
    /// so values that differ only in the names of variables come out the same.
    /// </summary>
    private int StoreImage(int depth)
    {
        if (met.Length < heap.Count || ++copies == int.MaxValue)
        {
            (met, copies) = (new (int, int)[heap.Items.Length], 1);
        }

        for (int i = 0, levelEnd = image.Count; i < image.Count; i++)
        {
            if (i == levelEnd)
            {
                (levelEnd, depth) = (image.Count, depth - 1);
            }

            // A functor waits here complemented, to tell it from an address.
            int cell = image[i] < 0 ? ~image[i] : Resolve(image[i]);
            if (Cell.Tag(cell) == Cell.Reference)
            {
                ref var known = ref met[Cell.Payload(cell)];
                known = known.Copy == copies ? known : (copies, i);
                cell = Cell.Make(Cell.Reference, known.Index);
            }
            else if (Cell.Tag(cell) == Cell.Structure)
            {
                cell = depth > 0 ? QueueFields(Cell.Payload(cell)) : Cell.Make(Cell.Reference, i);
            }

            image[i] = cell;
        }

        return Values.Intern(image.Span);
    }

    private int QueueFields(int functor)
    {
        int arity = Cell.Arity(heap[functor]);
        int at = image.Extend(arity + 1);
        if (image.Count > largestValue)
        {
            throw new ParseLimitException(nameof(ParseLimits.ValueSize), largestValue, "A value is too large");
        }

        image[at] = ~heap[functor];
        for (int i = 1; i <= arity; i++)
        {
            image[at + i] = functor + i;
        }

        return Cell.Make(Cell.Structure, at);
    }
}
