namespace Leftcorner.Compiler.Analysis;

/// <summary>A set of numbers below a fixed bound, in 64-bit words as the tables store it.</summary>
internal sealed class BitSet(int bound)
{
    public const int BitsPerWord = 64;

    public ulong[] Words { get; } = new ulong[(bound + BitsPerWord - 1) / BitsPerWord];

    public static BitSet Of(int bound, IEnumerable<int> members)
    {
        var set = new BitSet(bound);
        foreach (int member in members)
        {
            set.Add(member);
        }

        return set;
    }

    public void Add(int member) => Words[member / BitsPerWord] |= 1UL << (member % BitsPerWord);

    public bool Has(int member) => (Words[member / BitsPerWord] & (1UL << (member % BitsPerWord))) != 0;

    /// <summary>Adds the members of a set with the same bound, and says whether any was new.</summary>
    public bool UnionWith(BitSet other)
    {
        ulong[] words = Words;
        ulong[] others = other.Words;
        ulong added = 0;
        for (int i = 0; i < others.Length; i++)
        {
            added |= others[i] & ~words[i];
            words[i] |= others[i];
        }

        return added != 0;
    }
}
