namespace Leftcorner.Compiler.Expansion;

/// <summary>Integers as the key of a dictionary.</summary>
internal readonly struct IntSequence(int[] items) : IEquatable<IntSequence>
{
    public int[] Items => items;

    public bool Equals(IntSequence other) => items.AsSpan().SequenceEqual(other.Items);

    public override bool Equals(object? obj) => obj is IntSequence other && Equals(other);

    public override int GetHashCode()
    {
        ulong hash = 0;
        foreach (int item in items)
        {
            hash = (hash + (uint)item + 1) * 0x9E3779B97F4A7C15;
            hash ^= hash >> 29;
        }

        return (int)hash;
    }
}
