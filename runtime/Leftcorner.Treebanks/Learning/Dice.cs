namespace Leftcorner.Treebanks;

/// <summary>A seeded generator (SplitMix64) whose sequence, unlike that of <see cref="Random"/>, no runtime can change.</summary>
internal sealed class Dice
{
    private ulong state;

    /// <summary>A number from 0 up to 1.</summary>
    public float Next()
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return (z >> 40) / (float)(1 << 24);
    }

    public T[] Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => Next())];

    /// <summary>Copies features, leaving each out by chance, so that no weight comes to rely on another.</summary>
    public Span<uint> Thin(ReadOnlySpan<uint> features, float rate, Span<uint> buffer)
    {
        int count = 0;
        foreach (uint feature in features)
        {
            buffer[count] = feature;
            count += Next() < rate ? 0 : 1;
        }

        return buffer[..count];
    }
}
