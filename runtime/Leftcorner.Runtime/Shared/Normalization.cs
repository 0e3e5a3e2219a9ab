using System.Globalization;

namespace Leftcorner.Shared;

/// <summary>
/// Unicode's canonical decomposition (NFD) and composition (NFC) of the basic plane, as its annex 15 defines them. The
/// framework's own do nothing in a program that runs without ICU.
/// </summary>
internal static class Normalization
{
    private const char FirstCombiningMark = '\u0300';
    private const int CompositionRow = 3;

    /// <summary>Unicode's stream-safe format allows this many marks in a row.</summary>
    private const int LongestRunOfMarks = 30;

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
                var decomposed = new Pool<char>(2 * text.Length);
                Decompose(text.AsSpan(), ref decomposed);
                return Recompose(decomposed.Span);
            }
        }

        return text;
    }

    /// <summary>Composes text that is decomposed, and overwrites it on the way.</summary>
    public static string Recompose(Span<char> text)
    {
        int kept = 0;
        int letter = -1;
        int lastClass = 0;
        foreach (char character in text)
        {
            // A mark reaches its letter only past marks of a lower class.
            int combiningClass = CombiningClassOf(character);
            bool reachesLetter = letter >= 0 && (letter == kept - 1 || lastClass < combiningClass);
            if (reachesLetter && TryCompose(text[letter], character, out char composed))
            {
                text[letter] = composed;
                continue;
            }

            if (combiningClass == 0)
            {
                letter = kept;
            }

            lastClass = combiningClass;
            text[kept] = character;
            kept++;
        }

        return text.Slice(0, kept).ToString();
    }

    /// <summary>Adds the decomposed form of a text to <paramref name="output"/>.</summary>
    public static void Decompose(ReadOnlySpan<char> text, ref Pool<char> output)
    {
        int first = output.Count;
        foreach (char character in text)
        {
            Decompose(character, first, ref output);
        }
    }

    /// <summary>Adds one character to the decomposed text that begins at <paramref name="first"/>.</summary>
    public static void Decompose(char character, int first, ref Pool<char> output)
    {
        if (Hangul.IsSyllable(character))
        {
            Hangul.Decompose(character, ref output);
            return;
        }

        int index = Find(UnicodeTables.Composed, character);
        if (index < 0)
        {
            AddInCanonicalOrder(character, first, ref output);
            return;
        }

        int end = UnicodeTables.DecompositionOffsets[index + 1];
        for (int i = UnicodeTables.DecompositionOffsets[index]; i < end; i++)
        {
            AddInCanonicalOrder(UnicodeTables.Decompositions[i], first, ref output);
        }
    }

    /// <summary>The key by which marks are sorted. It is 0 for a character that never moves.</summary>
    public static int CombiningClassOf(char character)
    {
        int index = Find(UnicodeTables.Marks, character);
        return index >= 0 ? UnicodeTables.MarkClasses[index] : 0;
    }

    /// <summary>The index of a character in a sorted table, or a negative number.</summary>
    public static int Find(string sorted, char character) =>
        character < sorted[0] ? -1 : sorted.AsSpan().BinarySearch(character);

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

    /// <summary>A binary search among the pairs that compose.</summary>
    private static bool TryCompose(char letter, char mark, out char composed)
    {
        const string Rows = UnicodeTables.Compositions;
        int low = 0;
        int high = mark < FirstCombiningMark ? 0 : Rows.Length / CompositionRow;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int row = middle * CompositionRow;
            int order = Rows[row] == letter ? Rows[row + 1] - mark : Rows[row] - letter;
            if (order == 0)
            {
                composed = Rows[row + 2];
                return true;
            }

            if (order < 0)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return Hangul.TryCompose(letter, mark, out composed);
    }
}
