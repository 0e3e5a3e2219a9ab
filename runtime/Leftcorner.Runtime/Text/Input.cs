namespace Leftcorner.Text;

/// <summary>
/// What the caller gave: text, or words between numbered positions. It never changes, so a result can parse it again.
/// </summary>
internal readonly struct Input
{
    /// <summary>The text, which is empty if words were given.</summary>
    public readonly string Text;

    /// <summary>Null if text was given.</summary>
    public readonly GivenWords? Words;

    private Input(string text, GivenWords? words)
    {
        Text = text;
        Words = words;
    }

    /// <summary>What counts against <see cref="ParseLimits.TextLength"/>.</summary>
    public long Length => Words?.TextLength ?? Text.Length;

    public static Input Of(string text) => new(text ?? throw new ArgumentNullException(nameof(text)), null);

    public static Input Of(IReadOnlyList<Token> tokens) =>
        new("", GivenWords.InRow(tokens ?? throw new ArgumentNullException(nameof(tokens))));

    public static Input Of(WordLattice lattice) =>
        new("", GivenWords.In(lattice ?? throw new ArgumentNullException(nameof(lattice))));

    /// <summary>The part up to an offset of the text, or up to one of the caller's positions.</summary>
    public Input Before(int offset) => Words is null ? Of(Text.Substring(0, offset)) : new("", Words.Before(offset));
}
