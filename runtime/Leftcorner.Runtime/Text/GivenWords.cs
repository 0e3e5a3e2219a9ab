namespace Leftcorner.Text;

/// <summary>One of the caller's tokens, between two of the caller's positions.</summary>
internal readonly record struct GivenWord(int From, int To, Token Token, double Cost)
{
    /// <summary>The number of the place at which it can follow other words.</summary>
    public int FromJunction { get; init; }

    /// <summary>The number of the place at which other words can follow it.</summary>
    public int ToJunction { get; init; }
}

/// <summary>
/// The caller's own tokens, in a row or as a lattice. Only this class starts a <see cref="TokenScanner"/>, so a program
/// that parses nothing but text holds none.
/// </summary>
/// <param name="words">The words, in the order of their first positions.</param>
/// <param name="textLength">For a row, its length with a space between each two. A lattice has no length.</param>
internal sealed class GivenWords(GivenWord[] words, long textLength = 0)
{
    public int Count => words.Length;

    public long TextLength => textLength;

    public static GivenWords InRow(IReadOnlyList<Token> tokens)
    {
        var words = new GivenWord[tokens.Count];
        long length = Math.Max(0, words.Length - 1);
        for (int i = 0; i < words.Length; i++)
        {
            var token = tokens[i] ?? throw new ArgumentException($"Token {i} is null.", nameof(tokens));
            words[i] = new(i, i + 1, token, 0) { FromJunction = i, ToJunction = i + 1 };
            length += token.Text.Length;
        }

        return new(words, length);
    }

    /// <summary>
    /// In the order of time, the ends of some words and then the starts of some others are one junction, whatever
    /// silence lies between them. The next junction begins at the first end after a start.
    /// </summary>
    public static GivenWords In(WordLattice lattice)
    {
        GivenWord[] words = [.. lattice.Arcs.OrderBy(arc => arc.From)];
        int junction = 0;
        int nextToStart = 0;
        foreach (int ending in Enumerable.Range(0, words.Length).OrderBy(index => words[index].To).ToArray())
        {
            int started = nextToStart;
            while (nextToStart < words.Length && words[nextToStart].From < words[ending].To)
            {
                words[nextToStart] = words[nextToStart] with { FromJunction = junction };
                nextToStart++;
            }

            junction += nextToStart > started ? 1 : 0;
            words[ending] = words[ending] with { ToJunction = junction };
        }

        return new(words);
    }

    public GivenWords Before(int position) => new(Array.FindAll(words, word => word.To <= position));

    public void Scan(in ScanContext scan) => new TokenScanner(scan, words).Scan();
}
