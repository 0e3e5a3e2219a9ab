namespace Leftcorner.Text;

/// <summary>
/// A set of phrases, of which it keeps only the first two ASCII letters or digits, in any case. It says quickly that a
/// text has none of them.
/// </summary>
internal sealed class Initials
{
    private const int Letters = 26;
    private const int None = -1;

    // For each first letter or digit, a bit for each second one. It is made for the first phrase.
    private ulong[]? seconds;

    public void Add(string phrase)
    {
        int first = NextInitial(phrase, 0);
        int second = NextInitial(phrase, first + 1);
        var rows = seconds ?? new ulong[Letters + 10];
        rows[NumberOf(phrase[first])] |= second == None ? ulong.MaxValue : 1UL << NumberOf(phrase[second]);
        Volatile.Write(ref seconds, rows);
    }

    /// <summary>Whether one of them may begin at a word of a text that has only letters, digits and spaces.</summary>
    public bool MayBeIn(string text)
    {
        if (Volatile.Read(ref seconds) is not { } rows)
        {
            return false;
        }

        for (int first = 0; first < text.Length; first++)
        {
            if (text[first] == ' ' || (first > 0 && text[first - 1] != ' '))
            {
                continue;
            }

            int second = NextInitial(text, first + 1);
            ulong row = rows[NumberOf(text[first])];
            if (second == None ? row == ulong.MaxValue : (row & (1UL << NumberOf(text[second]))) != 0)
            {
                return true;
            }
        }

        return false;
    }

    private static int NextInitial(string text, int from)
    {
        for (int i = from; i < text.Length; i++)
        {
            if (NumberOf(text[i]) != None)
            {
                return i;
            }
        }

        return None;
    }

    private static int NumberOf(char character) =>
        character switch
        {
            >= 'a' and <= 'z' => character - 'a',
            >= 'A' and <= 'Z' => character - 'A',
            >= '0' and <= '9' => Letters + character - '0',
            _ => None,
        };
}
