using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>A word or phrase, by the folded form under which it is sought and as it is spelt.</summary>
internal sealed record Phrase(string Key, string Spelling)
{
    /// <summary>For a word of the grammar, its symbol.</summary>
    public int Symbol { get; init; } = TableFormat.None;

    /// <summary>For an entry of a word list, its value.</summary>
    public ArcNote? Note { get; init; }

    /// <summary>Which of the spelling's words the key lacks, if any.</summary>
    public int OmittedWord { get; init; } = TableFormat.None;
}

/// <summary>A phrase, and its edit distance from what was typed.</summary>
internal readonly record struct NearPhrase(Phrase Phrase, int Distance);

/// <summary>Finds the phrases within an edit distance of a text, without looking at most of them.</summary>
/// <remarks>
/// Sorted keys are a trie in depth-first order. The search keeps a row of <see cref="EditDistance"/>'s table for each
/// letter of the key in hand, so keys that begin alike share their rows. It leaps over all keys with a beginning whose
/// row has no cell within the distance.
/// </remarks>
internal sealed class SortedPhrases(IEnumerable<Phrase> unsorted)
{
    private readonly Phrase[] phrases =
    [
        .. unsorted
            .OrderBy(phrase => phrase.Key, StringComparer.Ordinal)
            .ThenBy(phrase => phrase.Spelling, StringComparer.Ordinal),
    ];

    public Phrase[] Phrases => phrases;

    /// <summary>A place for another index of the same phrases, once a higher layer has made it.</summary>
    public object? Index { get; set; }

    /// <summary>Adds the near phrases to a list, and says whether a longer text could have any.</summary>
    public bool FindNear(string typed, int most, List<NearPhrase> found, Budget budget)
    {
        int width = typed.Length + 1;
        int[] rows = EditDistance.NewTable(typed, most);
        bool mayGoOn = false;
        string filled = "";
        int index = 0;
        while (index < phrases.Length)
        {
            string key = phrases[index].Key;
            int depth = SharedLength(key, filled);
            bool isNear = true;
            while (isNear && depth < key.Length)
            {
                mayGoOn |= rows[(depth * width) + typed.Length] <= most;
                depth++;
                budget.Spend(1);
                isNear = EditDistance.FillRow(key, typed, depth, most, rows) <= most;
            }

            filled = key.Substring(0, depth);
            int distance = rows[(depth * width) + typed.Length];
            if (isNear && distance <= most)
            {
                found.Add(new(phrases[index], distance));
            }

            index = isNear ? index + 1 : FirstAfter(filled, index);
        }

        return mayGoOn;
    }

    public bool HasLongerBeginningWith(string key) =>
        Array.Exists(phrases, phrase =>
            phrase.Key.StartsWith(key, StringComparison.Ordinal) && MayPartAt(phrase.Key, key.Length)
        );

    public bool HasLongerEndingIn(string key) =>
        Array.Exists(phrases, phrase =>
            phrase.Key.EndsWith(key, StringComparison.Ordinal) && MayPartAt(phrase.Key, phrase.Key.Length - key.Length)
        );

    /// <summary>Whether an offset lies between two words of a key.</summary>
    private static bool MayPartAt(string key, int offset) =>
        offset > 0
        && offset < key.Length
        && (Characters.KindAt(key, offset - 1, out _), Characters.KindAt(key, offset, out _))
            is not
            (CharacterKind.Letter, CharacterKind.Letter);

    public static int SharedLength(string left, string right)
    {
        int length = 0;
        while (length < left.Length && length < right.Length && left[length] == right[length])
        {
            length++;
        }

        return length;
    }

    /// <summary>A binary search for the end of the keys that have a beginning. One of them is given.</summary>
    private int FirstAfter(string beginning, int inside)
    {
        int outside = phrases.Length;
        while (outside - inside > 1)
        {
            int middle = (inside + outside) >>> 1;
            if (phrases[middle].Key.StartsWith(beginning, StringComparison.Ordinal))
            {
                inside = middle;
            }
            else
            {
                outside = middle;
            }
        }

        return outside;
    }
}
