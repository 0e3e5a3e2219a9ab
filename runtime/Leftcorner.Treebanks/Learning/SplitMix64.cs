namespace Leftcorner.Treebanks;

/// <summary>
/// The SplitMix64 random number generator, always from seed 0. Unlike that of <see cref="Random"/>, its sequence
/// cannot change with the runtime, so training is repeatable.
/// </summary>
internal sealed class SplitMix64
{
    /// <summary>A float holds this many bits exactly.</summary>
    private const int FloatBits = 24;

    private ulong state;

    /// <summary>A number that is at least 0 and less than 1.</summary>
    public float Next()
    {
        state += 0x9E3779B97F4A7C15;
        ulong mixed = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;

        // The generator's last shift would change only low bits, which are not used.
        ulong highBits = mixed >> (64 - FloatBits);
        return highBits / (float)(1 << FloatBits);
    }

    public T[] Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => Next())];
}
