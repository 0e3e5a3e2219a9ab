namespace Leftcorner.Text;

/// <summary>One of the caller's tokens, between two of the caller's positions.</summary>
internal readonly record struct GivenWord(int From, int To, Token Token, double Cost);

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
            words[i] = new(i, i + 1, token, 0);
            length += token.Text.Length;
        }

        return new(words, length);
    }

    public static GivenWords In(WordLattice lattice) => new([.. lattice.Arcs.OrderBy(arc => arc.From)]);

    public GivenWords Before(int position) => new(Array.FindAll(words, word => word.To <= position));

    public void Scan(in ScanContext scan) => new TokenScanner(scan).Scan(words);
}
