using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// Feature hashing: a word, a tag or a combination of them is known only by a 32-bit hash, so a model needs no
/// dictionary of features. The hashes are part of the model format, and a change here needs a new format version.
/// </summary>
internal static class FeatureHash
{
    /// <summary>The hash of no text. It is not 0, which features use for "there is no such word".</summary>
    public const uint EmptyText = 1;

    /// <summary>Mixes two numbers by a multiplication, an xorshift and another multiplication.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(uint first, uint second)
    {
        ulong both = ((ulong)first << 32) | second;
        ulong product = both * 0x9E3779B97F4A7C15;
        ulong mixed = (product ^ (product >> 29)) * 0xBF58476D1CE4E5B9;
        return (uint)(mixed >> 32);
    }

    /// <summary>Continues the hash <paramref name="before"/>, so that text hashes alike whole and in pieces.</summary>
    public static uint OfText(ReadOnlySpan<char> text, uint before = EmptyText)
    {
        uint hash = before;
        foreach (char character in text)
        {
            hash = Of(hash, character);
        }

        return hash;
    }

    /// <summary>The hash of the first characters, or of all if there are fewer.</summary>
    public static uint OfPrefix(string text, int length) => OfText(text.AsSpan(0, Math.Min(length, text.Length)));

    /// <summary>The hash of the last characters, or of all if there are fewer.</summary>
    public static uint OfSuffix(string text, int length) => OfText(text.AsSpan(Math.Max(0, text.Length - length)));
}
