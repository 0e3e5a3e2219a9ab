using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Finds the word that a typed one is most likely a misspelling of, by the edit distance of their folded forms.
/// </summary>
internal sealed class Slips(string typedKey)
{
    private readonly ulong typedLetters = LettersOf(typedKey);
    private int most = EditDistance.Tolerance(typedKey.Length);

    /// <summary>The first of the nearest words so far, if any is near.</summary>
    public ListedWord? Nearest { get; private set; }

    /// <summary>The set of a key's letters, in which some share a bit. An edit adds one bit at most.</summary>
    public static ulong LettersOf(string key)
    {
        ulong letters = 0;
        foreach (char letter in key)
        {
            letters |= 1UL << letter;
        }

        return letters;
    }

    public void Consider(ListedWord word)
    {
        bool mayBeNear =
            BitSets.Count(word.Letters & ~typedLetters) <= most && BitSets.Count(typedLetters & ~word.Letters) <= most;
        int distance = mayBeNear ? EditDistance.Between(typedKey.AsSpan(), word.Key.AsSpan(), most) : 0;
        if (distance > 0 && distance <= most)
        {
            Nearest = word;
            most = distance - 1;
        }
    }
}
