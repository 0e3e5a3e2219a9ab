using System.Globalization;

namespace Leftcorner.Shared;

internal enum CaseRule
{
    Ignore,
    Sensitive,

    /// <summary>Case is ignored, but dotted and dotless I are different letters.</summary>
    Turkic,
}

/// <summary>Brings text to the form in which it is compared: decomposed, with marks in canonical order, and case-folded.</summary>
internal static class Folding
{
    private const char DotAbove = '\u0307';

    public static void Append(ReadOnlySpan<char> text, CaseRule rule, ref Pool<char> output)
    {
        int first = output.Count;
        foreach (char c in text)
        {
            Decompose(c, first, ref output);
        }

        if (rule == CaseRule.Sensitive)
        {
            return;
        }

        int kept = first;
        for (int i = first; i < output.Count; i++)
        {
            char c = output[i];
            char next = i + 1 < output.Count ? output[i + 1] : '\0';
            if (c == 'I' && rule == CaseRule.Turkic)
            {
                output[kept++] = ClassOf(next) == 0 ? 'ı' : 'i';
                i += next == DotAbove ? 1 : 0;
            }
            else
            {
                output[kept++] = Lower(c);
            }
        }

        output.Count = kept;
    }

    /// <summary>Joins accents to their letters, for text that is kept or matched as it is. Text with nothing to join stays the same, rare Chinese variants too.</summary>
    public static string Compose(string text)
    {
        foreach (char c in text)
        {
            if (
                c is >= '\u1160' and <= '\u11FF'
                || (
                    c >= '\u0300'
                    && char.GetUnicodeCategory(c)
                        is UnicodeCategory.NonSpacingMark
                            or UnicodeCategory.SpacingCombiningMark
                )
            )
            {
                try
                {
                    return text.Normalize();
                }
                catch (ArgumentException)
                {
                    // Half a surrogate pair has no normal form.
                    break;
                }
            }
        }

        return text;
    }

    private static char Lower(char c) =>
        c switch
        {
            >= 'A' and <= 'Z' => (char)(c | 0x20),
            < '\u0080' => c,
            _ => Find(UnicodeTables.Cased, c) is >= 0 and var index ? UnicodeTables.Folded[index] : c,
        };

    private static void Decompose(char c, int first, ref Pool<char> output)
    {
        if (c is >= '\uAC00' and <= '\uD7A3')
        {
            int syllable = c - 0xAC00;
            output.Add((char)(0x1100 + (syllable / 588)));
            output.Add((char)(0x1161 + (syllable % 588 / 28)));
            if (syllable % 28 != 0)
            {
                output.Add((char)(0x11A7 + (syllable % 28)));
            }
        }
        else if (Find(UnicodeTables.Composed, c) is >= 0 and var index)
        {
            for (
                int i = UnicodeTables.DecompositionOffsets[index];
                i < UnicodeTables.DecompositionOffsets[index + 1];
                i++
            )
            {
                Insert(UnicodeTables.Decompositions[i], first, ref output);
            }
        }
        else
        {
            // Phones type a curly apostrophe where keyboards type a straight one.
            Insert(c == '’' ? '\'' : c, first, ref output);
        }
    }

    private static void Insert(char c, int first, ref Pool<char> output)
    {
        // Unicode's stream-safe format allows 30 marks in a row. Looking no further back keeps this linear.
        const int LongestRun = 30;
        int at = output.Add(c);
        int stop = Math.Max(first, at - LongestRun);
        for (int order = ClassOf(c); order != 0 && at > stop && ClassOf(output[at - 1]) > order; at--)
        {
            output[at] = output[at - 1];
            output[at - 1] = c;
        }
    }

    private static int ClassOf(char c) =>
        Find(UnicodeTables.Marks, c) is >= 0 and var index ? UnicodeTables.MarkClasses[index] : 0;

    private static int Find(string sorted, char c) => c < sorted[0] ? -1 : sorted.AsSpan().BinarySearch(c);
}
