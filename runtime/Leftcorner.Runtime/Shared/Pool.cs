using System.Runtime.CompilerServices;

namespace Leftcorner.Shared;

/// <summary>
/// A growable array whose rows can be changed in place. A reference to a row dies when a row is added. It calls no
/// generic helpers such as <c>Fill</c> and <c>Resize</c>, because compiling them for each kind of row slows a program's
/// first parse.
/// </summary>
internal struct Pool<T>(int capacity)
{
    public T[] Items = new T[capacity];
    public int Count;

    public readonly ref T this[int index] => ref Items[index];

    public readonly Span<T> Span => new(Items, 0, Count);

    /// <summary>The memory that the pool holds, whether its rows are in use or not.</summary>
    public readonly long Bytes => (long)Items.Length * Unsafe.SizeOf<T>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(T item)
    {
        int index = Count;
        if ((uint)index >= (uint)Items.Length)
        {
            Grow(index + 1);
        }

        Items[index] = item;
        Count = index + 1;
        return index;
    }

    /// <summary>Adds rows that hold whatever was there before, and gives the first one's index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Extend(int count)
    {
        int index = Count;
        if (index + count > Items.Length)
        {
            Grow(index + count);
        }

        Count = index + count;
        return index;
    }

    /// <summary>Replaces the contents with <paramref name="count"/> copies of a value.</summary>
    public void Reset(int count, T value)
    {
        Count = 0;
        Extend(count);
        var items = Items;
        for (int i = 0; i < count; i++)
        {
            items[i] = value;
        }
    }

    /// <summary>Replaces the contents with <paramref name="count"/> rows of zeros.</summary>
    public void Clear(int count)
    {
        Count = 0;
        Extend(count);
        Array.Clear(Items, 0, count);
    }

    /// <summary>Empties the pool, and lets go of the objects that its rows refer to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Forget()
    {
        var items = Items;
        for (int i = 0; i < Count; i++)
        {
            items[i] = default!;
        }

        Count = 0;
    }

    public readonly T[] ToArray()
    {
        if (Count == 0)
        {
            return [];
        }

        var copy = new T[Count];
        Array.Copy(Items, copy, Count);
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Pop() => Items[--Count];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int needed)
    {
        var grown = new T[Math.Max(needed, Items.Length * 2)];
        Array.Copy(Items, grown, Items.Length);
        Items = grown;
    }
}
