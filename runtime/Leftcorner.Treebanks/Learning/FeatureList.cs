using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>Collects the hashed features of one decision. A feature's template is its place in the order of calls.</summary>
internal ref struct FeatureList(Span<uint> buffer, uint seed = 0)
{
    /// <summary>No decision has more features than this.</summary>
    public const int Capacity = 128;

    private readonly Span<uint> buffer = buffer;
    private uint template = seed << 8;
    private int count;

    public readonly ReadOnlySpan<uint> Items => buffer[..count];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint a) => buffer[count++] = Hash.Of(++template, a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint a, uint b) => Add(Pair(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint a, uint b, uint c) => Add(Pair(Pair(a, b), c));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint a, uint b, uint c, uint d) => Add(Pair(Pair(Pair(a, b), c), d));

    /// <summary>Adds one of any number of features that share the template of the last <see cref="Add(uint)"/>.</summary>
    public void AddAnother(uint a)
    {
        if (count < Capacity)
        {
            buffer[count++] = Hash.Of(template, a);
        }
    }

    private static uint Pair(uint a, uint b) => (a * 0x9E3779B1) + b;
}
