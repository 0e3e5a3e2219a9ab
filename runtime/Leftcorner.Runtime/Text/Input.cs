namespace Leftcorner.Text;

/// <summary>What the caller gave: text, or words between numbered positions. It never changes, so a result can parse it again.</summary>
internal readonly record struct Input(string Text, (int From, int To, Token Token, double Cost)[]? Words)
{
    /// <summary>The length of the text, or of a row of tokens with a space between each two.</summary>
    public long Length { get; private init; } = Text.Length;

    public static Input Of(string text) => new(text ?? throw new ArgumentNullException(nameof(text)), null);

    public static Input Of(IReadOnlyList<Token> tokens)
    {
        var words = new (int, int, Token, double)[(tokens ?? throw new ArgumentNullException(nameof(tokens))).Count];
        long length = 0;
        for (int i = 0; i < words.Length; i++)
        {
            var token = tokens[i] ?? throw new ArgumentException($"Token {i} is null.", nameof(tokens));
            (words[i], length) = ((i, i + 1, token, 0), length + token.Text.Length + (i > 0 ? 1 : 0));
        }

        return new("", words) { Length = length };
    }

    public static Input Of(WordLattice lattice) =>
        new("", [.. (lattice ?? throw new ArgumentNullException(nameof(lattice))).Arcs.OrderBy(arc => arc.From)]);
}
