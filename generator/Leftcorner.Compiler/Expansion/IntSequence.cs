namespace Leftcorner.Compiler.Expansion;

/// <summary>An array of integers that compares by its contents, as the key of a dictionary must.</summary>
internal readonly struct IntSequence(int[] items) : IEquatable<IntSequence>
{
    /// <summary>2^64 divided by the golden ratio, the multiplier of Fibonacci hashing.</summary>
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    /// <summary>A product is best mixed in its high bits, so each round folds those into the low ones.</summary>
    private const int FoldShift = 29;

    public int[] Items => items;

    public bool Equals(IntSequence other) => items.AsSpan().SequenceEqual(other.Items);

    public override bool Equals(object? obj) => obj is IntSequence other && Equals(other);

    public override int GetHashCode()
    {
        ulong hash = 0;
        foreach (int item in items)
        {
            hash = (hash + (uint)item + 1) * Multiplier;
            hash ^= hash >> FoldShift;
        }

        return (int)hash;
    }
}
