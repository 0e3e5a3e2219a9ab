using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// Collects the hashed features of one decision. Each call of <c>Add</c> is a feature template: for instance,
/// <c>Add(head.Form, dependent.Upos)</c> gives one feature for each pair of a word and a part of speech.
/// </summary>
/// <remarks>
/// Templates are numbered in the order of the calls, and the number goes into the hash. So to add, remove or move a
/// call changes the model format.
/// </remarks>
/// <param name="buffer">Room for <see cref="Capacity"/> features.</param>
/// <param name="context">A value that every feature includes, such as an arc's direction.</param>
internal ref struct FeatureList(Span<uint> buffer, uint context = 0)
{
    /// <summary>No decision has more features than this.</summary>
    public const int Capacity = 128;

    /// <summary>Each context numbers its templates in a range of its own.</summary>
    private const uint TemplatesPerContext = 256;

    private readonly Span<uint> buffer = buffer;
    private uint template = context * TemplatesPerContext;
    private int count;

    public readonly ReadOnlySpan<uint> Items
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => buffer[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint value)
    {
        template++;
        Append(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint first, uint second) => Add(Combine(first, second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint first, uint second, uint third) => Add(Combine(Combine(first, second), third));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint first, uint second, uint third, uint fourth) =>
        Add(Combine(Combine(Combine(first, second), third), fourth));

    /// <summary>Adds one of any number of features that share the last template, if there is room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToLastTemplate(uint value)
    {
        if (count < Capacity)
        {
            Append(value);
        }
    }

    /// <summary>A polynomial hash. It can be weak, because <see cref="Append"/> mixes the result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Combine(uint first, uint second) => (first * 0x9E3779B1) + second;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(uint value) => buffer[count++] = FeatureHash.Of(template, value);
}
