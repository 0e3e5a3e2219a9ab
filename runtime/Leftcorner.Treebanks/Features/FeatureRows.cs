using System.Numerics;
using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// Gives each of a list of features its place in the list. It is a hash table with linear probing, in which a feature
/// is its own hash.
/// </summary>
internal sealed class FeatureRows
{
    private const int Vacant = -1;

    private readonly Slot[] slots;

    /// <param name="features">One that is listed twice has its later place.</param>
    public FeatureRows(uint[] features)
    {
        slots = new Slot[BitOperations.RoundUpToPowerOf2((2 * (uint)features.Length) + 1)];
        Array.Fill(slots, new Slot(0, Vacant));
        for (int row = 0; row < features.Length; row++)
        {
            SlotOf(features[row]) = new Slot(features[row], row);
        }
    }

    /// <summary>The rows of those features that have one. The buffer has room for them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Of(ReadOnlySpan<uint> features, Span<int> buffer)
    {
        int count = 0;
        foreach (uint feature in features)
        {
            int row = SlotOf(feature).Row;
            buffer[count] = row;
            count += row == Vacant ? 0 : 1;
        }

        return buffer[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot SlotOf(uint feature)
    {
        uint mask = (uint)slots.Length - 1;
        uint index = feature & mask;
        while (slots[index].Feature != feature && slots[index].Row != Vacant)
        {
            index = (index + 1) & mask;
        }

        return ref slots[index];
    }

    private readonly record struct Slot(uint Feature, int Row);
}
