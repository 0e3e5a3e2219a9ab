using System.Runtime.CompilerServices;
using Leftcorner.Shared;

namespace Leftcorner.Results;

/// <summary>
/// The user's object for each move of a <see cref="FlatAnalysis"/>. A small value lies in its slot, and a larger one in
/// a box that the thread uses again, so nothing is allocated for either.
/// </summary>
internal sealed class BuiltObjects
{
    private Pool<Slot> slots = new(32);
    private Box? lastBox;

    public void Begin(int moves) => slots.Extend(moves);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set<T>(int move, T built)
    {
        ref var slot = ref slots[move];
        if (!typeof(T).IsValueType)
        {
            slot.Object = built;
        }
        else if (FitsInSlot<T>())
        {
            Unsafe.As<long, T>(ref slot.Bits) = built;
        }
        else
        {
            lastBox = Box<T>.Take(built, lastBox);
            slot.Object = lastBox;
        }
    }

    /// <summary>Generated code gets an object as the type of its category, as which it has set it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>(int move)
    {
        ref var slot = ref slots[move];
        if (!typeof(T).IsValueType)
        {
            return Unsafe.As<object?, T>(ref slot.Object);
        }

        return FitsInSlot<T>() ? Unsafe.As<long, T>(ref slot.Bits) : ((Box<T>)slot.Object!).Value;
    }

    /// <summary>Lets go of the objects.</summary>
    public void Clear()
    {
        slots.Forget();
        while (lastBox is not null)
        {
            lastBox = lastBox.GiveBack();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool FitsInSlot<T>() =>
#if NET
        Unsafe.SizeOf<T>() <= sizeof(long) && !RuntimeHelpers.IsReferenceOrContainsReferences<T>();
#else
        typeof(T).IsPrimitive;
#endif

    /// <summary>Unlike an array of objects, an array of these does not check the type of what is stored.</summary>
    private struct Slot
    {
        public object? Object;
        public long Bits;
    }

    private abstract class Box
    {
        /// <summary>Empties the box, and gives the one that was taken before it.</summary>
        public abstract Box? GiveBack();
    }

    private sealed class Box<T> : Box
    {
        public T Value = default!;

        [ThreadStatic]
        private static Box<T>? spare;

        // The box taken before this one, or the next spare one.
        private Box? next;

        public static Box<T> Take(T value, Box? earlier)
        {
            var box = spare ?? new();
            spare = Unsafe.As<Box<T>?>(box.next);
            box.Value = value;
            box.next = earlier;
            return box;
        }

        public override Box? GiveBack()
        {
            var earlier = next;
            Value = default!;
            next = spare;
            spare = this;
            return earlier;
        }
    }
}
