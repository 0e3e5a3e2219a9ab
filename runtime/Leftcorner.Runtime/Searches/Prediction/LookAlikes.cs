using System.Globalization;
using System.Text;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Shows what a reader cannot see: that a word has an invisible character, or a letter of another script where an
/// expected word has its twin.
/// </summary>
internal static class LookAlikes
{
    // Each character of the first text looks like the one at its place in the second. They are Cyrillic, Greek and
    // Armenian twins of Latin letters, and then pairs that the keyboards for one script mix up.
    private const string Twins =
        "\u0430\u0435\u043E\u0440\u0441\u0443\u0445\u0455\u0456\u0458\u04BB\u0501\u051B\u051D\u04CF"
        + "\u0410\u0412\u0415\u041A\u041C\u041D\u041E\u0420\u0421\u0422\u0423\u0425\u0405\u0406\u0408"
        + "\u03BF\u03BD\u03C1\u0391\u0392\u0395\u0396\u0397\u0399\u039A\u039C\u039D\u039F\u03A1\u03A4\u03A5\u03A7"
        + "\u0585\u057D\u0578\u0261\u0251"
        + "\u06CC\u0649\u06A9\u0326\u4E00\u53E3\u529B\u5DE5\u4E8C\u30D8";

    private const string Originals =
        "aeopcyxsijhdqwl"
        + "ABEKMHOPCTYXSIJ"
        + "ovpABEZHIKMNOPTYX"
        + "ounga"
        + "\u064A\u064A\u0643\u0327\u30FC\u30ED\u30AB\u30A8\u30CB\u3078";

    /// <summary>A word with each invisible or control character written out, as in "op&lt;U+00AD&gt;en".</summary>
    public static string Reveal(string word)
    {
        var text = new StringBuilder();
        int offset = 0;
        while (offset < word.Length)
        {
            int codePoint = Characters.CodePointAt(word.AsSpan(), offset, out int width);
            bool isHidden =
                LooseFolding.IsInvisible(codePoint)
                || CharUnicodeInfo.GetUnicodeCategory(word, offset)
                    is UnicodeCategory.Control
                        or UnicodeCategory.Format
                        or UnicodeCategory.Surrogate;
            text.Append(isHidden ? $"<{Name(codePoint)}>" : word.Substring(offset, width));
            offset += width;
        }

        return text.ToString();
    }

    /// <summary>
    /// A sentence that says how a word differs from the suggested or first expected one that looks the same, if any.
    /// </summary>
    public static string? Contrast(string found, ListedWord? suggested, List<ListedWord> expected, CaseRule rule)
    {
        string look = LookOf(found, rule);
        string? difference = suggested is null ? null : Contrast(found, look, suggested, rule);
        for (int i = 0; difference is null && i < expected.Count; i++)
        {
            difference = Contrast(found, look, expected[i], rule);
        }

        return difference;
    }

    private static string? Contrast(string found, string look, ListedWord word, CaseRule rule)
    {
        // Two ASCII words hide no difference, and there may be very many to fold.
        bool AreAscii() => OpenValues.IsAscii(found.AsSpan()) && OpenValues.IsAscii(word.Spelling.AsSpan());
        if (word.Look is null && !AreAscii())
        {
            word.Look = LookOf(word.Spelling, rule);
        }

        return word.Look == look && !AreAscii() ? FirstDifference(found, word.Spelling, rule) : null;
    }

    private static string Name(int codePoint) => "U+" + codePoint.ToString("X4", CultureInfo.InvariantCulture);

    private static string LookOf(string word, CaseRule rule)
    {
        var decomposed = new Pool<char>(word.Length);
        Normalization.Decompose(word.AsSpan(), ref decomposed);
        foreach (ref char character in decomposed.Span)
        {
            int twin = Twins.AsSpan().IndexOf(character);
            character = twin < 0 ? character : Originals[twin];
        }

        return LooseFolding.Composed(decomposed.Span.ToString(), rule, dropsAccents: false);
    }

    /// <summary>It passes over differences of case, since those do not matter or can be seen.</summary>
    private static string? FirstDifference(string foundWord, string expectedWord, CaseRule rule)
    {
        string found = Normalization.Compose(foundWord);
        string expected = Normalization.Compose(expectedWord);
        var pieces = new TextPieces();
        int offset = 0;
        while (offset < found.Length && offset < expected.Length)
        {
            int has = Characters.CodePointAt(found.AsSpan(), offset, out int width);
            int wanted = Characters.CodePointAt(expected.AsSpan(), offset, out int wantedWidth);
            string hasKey = pieces.KeyOf(found.Substring(offset, width), rule);
            if (hasKey != pieces.KeyOf(expected.Substring(offset, wantedWidth), rule))
            {
                return $"It has {Name(has)} where \"{Reveal(expected)}\" has {Name(wanted)}.";
            }

            offset += width;
        }

        if (found.Length == expected.Length)
        {
            return null;
        }

        bool isLonger = offset < found.Length;
        string extra = Name(Characters.CodePointAt((isLonger ? found : expected).AsSpan(), offset, out _));
        return isLonger ? $"It has {extra} at its end." : $"It lacks the {extra} at the end of \"{Reveal(expected)}\".";
    }
}
