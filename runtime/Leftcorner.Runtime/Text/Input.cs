namespace Leftcorner.Text;

/// <summary>What the caller gave: text, or words between numbered positions. It never changes, so a result can parse it again.</summary>
internal readonly record struct Input(string Text, (int From, int To, Token Token, double Cost)[]? Words)
{
    public static Input Of(string text) => new(text ?? throw new ArgumentNullException(nameof(text)), null);

    public static Input Of(IReadOnlyList<Token> tokens) => new(
        string.Join(" ", tokens ?? throw new ArgumentNullException(nameof(tokens))),
        [.. tokens.Select((token, i) => (i, i + 1, token ?? throw new ArgumentException($"Token {i} is null.", nameof(tokens)), 0.0))]);

    public static Input Of(WordLattice lattice) => new("", [.. (lattice ?? throw new ArgumentNullException(nameof(lattice))).Arcs.OrderBy(arc => arc.From)]);
}
