namespace Leftcorner.Shared;

internal enum CaseRule
{
    Ignore,
    Sensitive,

    /// <summary>Case is ignored, but dotted and dotless I are different letters.</summary>
    Turkic,
}

/// <summary>
/// Brings text to the form in which it matches exactly: Unicode's canonical decomposition (NFD), and then case folding
/// of one character at a time. So "CAFÉ" and "café" are the same word, however the accent is encoded. Generated tables
/// hold words in this form, so it is part of the table format.
/// </summary>
internal static class Folding
{
    public const char LastAscii = '\u007F';

    /// <summary>The bit that a small ASCII letter has and its capital lacks.</summary>
    public const int AsciiCaseBit = 0x20;

    private const char DotAbove = '\u0307';
    private const char DotlessI = '\u0131';
    private const char CurlyApostrophe = '\u2019';

    /// <summary>Adds the folded form of a text to <paramref name="output"/>.</summary>
    public static void Append(ReadOnlySpan<char> text, CaseRule rule, ref Pool<char> output)
    {
        int first = output.Count;
        foreach (char character in text)
        {
            if (character <= LastAscii)
            {
                output.Add(character);
                continue;
            }

            // Phones type a curly apostrophe where keyboards type a straight one.
            Normalization.Decompose(character == CurlyApostrophe ? '\'' : character, first, ref output);
        }

        if (rule != CaseRule.Sensitive)
        {
            FoldCase(rule, first, ref output);
        }
    }

    /// <summary>Folds decomposed text in place, from <paramref name="first"/> on.</summary>
    public static void FoldCase(CaseRule rule, int first, ref Pool<char> text)
    {
        int kept = first;
        for (int i = first; i < text.Count; i++)
        {
            if (text[i] == 'I' && rule == CaseRule.Turkic)
            {
                // A bare I is dotless. İ has been decomposed into I and a dot, and becomes a plain i.
                char next = i + 1 < text.Count ? text[i + 1] : '\0';
                text[kept] = Normalization.CombiningClassOf(next) == 0 ? DotlessI : 'i';
                if (next == DotAbove)
                {
                    i++;
                }
            }
            else
            {
                text[kept] = FoldCase(text[i]);
            }

            kept++;
        }

        text.Count = kept;
    }

    private static char FoldCase(char character)
    {
        if (character <= LastAscii)
        {
            return character is >= 'A' and <= 'Z' ? (char)(character | AsciiCaseBit) : character;
        }

        int index = Normalization.Find(UnicodeTables.Cased, character);
        return index >= 0 ? UnicodeTables.Folded[index] : character;
    }
}
