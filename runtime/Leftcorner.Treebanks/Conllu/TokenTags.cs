using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>Reads a token's tags as a treebank has them: UPOS first, and XPOS second.</summary>
internal static class TokenTags
{
    /// <summary>Holds the place of a tag that is not known.</summary>
    public const string Missing = "_";

    /// <summary>The UPOS of punctuation.</summary>
    public const string Punctuation = "PUNCT";

    public static string? Upos(this Token token) => token.TagAt(0);

    public static string? Xpos(this Token token) => token.TagAt(1);

    /// <summary>The tag in a place, or null if it is absent, empty or <see cref="Missing"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? TagAt(this Token token, int index)
    {
        // An array is much slower to read through an interface.
        string[] tags = token.Tags as string[] ?? [.. token.Tags];
        string? tag = index < tags.Length ? tags[index] : null;
        return tag is "" or Missing ? null : tag;
    }
}
