using System.Globalization;

namespace Leftcorner.Shared;

internal enum CaseRule
{
    Ignore,
    Sensitive,

    /// <summary>Case is ignored, but dotted and dotless I are different letters.</summary>
    Turkic,
}

/// <summary>
/// Brings text to the form in which it is compared: Unicode's canonical decomposition (NFD), and then case folding of
/// one character at a time. So "CAFÉ" and "café" are the same word, however the accent is encoded.
/// </summary>
internal static class Folding
{
    public const char LastAscii = '\u007F';

    /// <summary>The bit that a small ASCII letter has and its capital lacks.</summary>
    public const int AsciiCaseBit = 0x20;

    private const char FirstCombiningMark = '\u0300';
    private const char DotAbove = '\u0307';
    private const char DotlessI = '\u0131';
    private const char CurlyApostrophe = '\u2019';

    /// <summary>Unicode's stream-safe format allows this many marks in a row.</summary>
    private const int LongestRunOfMarks = 30;

    /// <summary>Adds the folded form of a text to <paramref name="output"/>.</summary>
    public static void Append(ReadOnlySpan<char> text, CaseRule rule, ref Pool<char> output)
    {
        int first = output.Count;
        foreach (char character in text)
        {
            Decompose(character, first, ref output);
        }

        if (rule != CaseRule.Sensitive)
        {
            FoldCase(rule, first, ref output);
        }
    }

    /// <summary>
    /// Joins accents to their letters (NFC), for text that is kept or matched as it is. Text with nothing to join stays
    /// the same, so its rare variants of Chinese characters are not replaced.
    /// </summary>
    public static string Compose(string text)
    {
        foreach (char character in text)
        {
            if (MayJoinPrevious(character))
            {
                return Normalize(text);
            }
        }

        return text;
    }

    private static bool MayJoinPrevious(char character)
    {
        if (character < FirstCombiningMark)
        {
            return false;
        }

        var category = char.GetUnicodeCategory(character);
        bool isMark = category is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
        return isMark || Hangul.IsVowelOrFinal(character);
    }

    private static string Normalize(string text)
    {
        try
        {
            return text.Normalize();
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair has no normal form.
            return text;
        }
    }

    private static void Decompose(char character, int first, ref Pool<char> output)
    {
        if (Hangul.IsSyllable(character))
        {
            Hangul.Decompose(character, ref output);
            return;
        }

        int index = Find(UnicodeTables.Composed, character);
        if (index < 0)
        {
            // Phones type a curly apostrophe where keyboards type a straight one.
            AddInCanonicalOrder(character == CurlyApostrophe ? '\'' : character, first, ref output);
            return;
        }

        int end = UnicodeTables.DecompositionOffsets[index + 1];
        for (int i = UnicodeTables.DecompositionOffsets[index]; i < end; i++)
        {
            AddInCanonicalOrder(UnicodeTables.Decompositions[i], first, ref output);
        }
    }

    /// <summary>One step of an insertion sort of a run of marks by their combining classes.</summary>
    private static void AddInCanonicalOrder(char character, int first, ref Pool<char> output)
    {
        int place = output.Add(character);
        int combiningClass = CombiningClassOf(character);
        if (combiningClass == 0)
        {
            return;
        }

        // Looking no further back keeps this linear.
        int earliest = Math.Max(first, place - LongestRunOfMarks);
        while (place > earliest && CombiningClassOf(output[place - 1]) > combiningClass)
        {
            output[place] = output[place - 1];
            place--;
        }

        output[place] = character;
    }

    /// <summary>Folds decomposed text in place, from <paramref name="first"/> on.</summary>
    private static void FoldCase(CaseRule rule, int first, ref Pool<char> text)
    {
        int kept = first;
        for (int i = first; i < text.Count; i++)
        {
            if (text[i] == 'I' && rule == CaseRule.Turkic)
            {
                // A bare I is dotless. İ has been decomposed into I and a dot, and becomes a plain i.
                char next = i + 1 < text.Count ? text[i + 1] : '\0';
                text[kept] = CombiningClassOf(next) == 0 ? DotlessI : 'i';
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

        int index = Find(UnicodeTables.Cased, character);
        return index >= 0 ? UnicodeTables.Folded[index] : character;
    }

    /// <summary>The key by which marks are sorted. It is 0 for a character that never moves.</summary>
    private static int CombiningClassOf(char character)
    {
        int index = Find(UnicodeTables.Marks, character);
        return index >= 0 ? UnicodeTables.MarkClasses[index] : 0;
    }

    /// <summary>The index of a character in a sorted table, or a negative number.</summary>
    private static int Find(string sorted, char character) =>
        character < sorted[0] ? -1 : sorted.AsSpan().BinarySearch(character);

    /// <summary>Korean syllables are numbered by their letters, so they decompose by arithmetic.</summary>
    private static class Hangul
    {
        private const char FirstSyllable = '\uAC00';
        private const char LastSyllable = '\uD7A3';
        private const char FirstInitial = '\u1100';
        private const char VowelFiller = '\u1160';
        private const char FirstVowel = '\u1161';
        private const char FirstFinal = '\u11A8';
        private const char LastFinal = '\u11FF';
        private const int Vowels = 21;

        /// <summary>A syllable has no final consonant, which is number 0, or one of 27.</summary>
        private const int Endings = 28;

        public static bool IsSyllable(char character) => character is >= FirstSyllable and <= LastSyllable;

        public static bool IsVowelOrFinal(char character) => character is >= VowelFiller and <= LastFinal;

        public static void Decompose(char syllable, ref Pool<char> output)
        {
            int number = syllable - FirstSyllable;
            int initial = number / (Vowels * Endings);
            int vowel = number / Endings % Vowels;
            int ending = number % Endings;
            output.Add((char)(FirstInitial + initial));
            output.Add((char)(FirstVowel + vowel));
            if (ending != 0)
            {
                output.Add((char)(FirstFinal + ending - 1));
            }
        }
    }
}
