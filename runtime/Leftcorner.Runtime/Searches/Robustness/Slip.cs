using Leftcorner.Shared;

namespace Leftcorner.Searches.Robustness;

/// <summary>Says which differences between two folded texts are slips of the finger, and how likely each is.</summary>
internal static class Slip
{
    /// <summary>The most edits in one word or phrase.</summary>
    public const int MostEdits = 2;

    private static readonly char[] Gaps = [' ', '-'];

    /// <summary>
    /// A slip leaves every word recognisable. It never changes a number, or adds or drops a word: "lamp 12" is not
    /// "lamp 13", "lamp a" is not "lamp b", and "a lamp" is not "lamp".
    /// </summary>
    public static bool IsPlausible(string typed, string meant, int distance)
    {
        if (distance == 0 || !typed.Where(char.IsDigit).SequenceEqual(meant.Where(char.IsDigit)))
        {
            return false;
        }

        string[] typedWords = typed.Split(Gaps);
        string[] meantWords = meant.Split(Gaps);
        bool movesSpace =
            typedWords.Length != meantWords.Length || string.Concat(typedWords) == string.Concat(meantWords);
        if (movesSpace)
        {
            return distance == 1 && NumbersOf(typedWords).SequenceEqual(NumbersOf(meantWords));
        }

        return typedWords.Zip(meantWords, IsRecognisable).All(isSo => isSo);
    }

    /// <summary>
    /// 0 for the likeliest slips, and more for the others. There is one way to drop a letter, double it or swap it with
    /// the next, but there are many to put in a wrong one, so each of those is rarer.
    /// </summary>
    public static int Rarity(string typed, string meant)
    {
        if (
            typed.Length < meant.Length
            || typed.OrderBy(letter => letter).SequenceEqual(meant.OrderBy(letter => letter))
        )
        {
            return 0;
        }

        int differsAt = typed.Zip(meant, (left, right) => left == right).TakeWhile(isSame => isSame).Count();
        bool doublesLetter = typed.Length > meant.Length && differsAt > 0 && typed[differsAt] == typed[differsAt - 1];
        return doublesLetter ? 0 : 1;
    }

    private static IEnumerable<string> NumbersOf(string[] words) =>
        words.Select(word => string.Concat(word.Where(char.IsDigit))).Where(digits => digits.Length > 0);

    /// <summary>
    /// A short word takes one edit if a letter of it is left. A short word of an unspaced script takes none.
    /// </summary>
    private static bool IsRecognisable(string typed, string meant)
    {
        if (typed == meant)
        {
            return true;
        }

        bool areSpaced = IsSpaced(typed) && IsSpaced(meant) && meant.Length > 1;
        int most = Math.Max(EditDistance.Tolerance(typed.Length), areSpaced ? 1 : 0);
        return EditDistance.Between(typed.AsSpan(), meant.AsSpan(), most) <= most;
    }

    private static bool IsSpaced(string word) =>
        word.Length > 0 && Characters.KindAt(word, 0, out _) == CharacterKind.Letter;
}
