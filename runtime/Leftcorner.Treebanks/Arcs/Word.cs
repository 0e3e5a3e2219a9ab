namespace Leftcorner.Treebanks;

/// <summary>A token as features see it.</summary>
/// <param name="Folded">Its folded spelling.</param>
/// <param name="Form">The hash of that.</param>
/// <param name="Shape">The kinds of its characters.</param>
/// <param name="Coarse">The hash of UPOS.</param>
/// <param name="Fine">The hash of UPOS and XPOS.</param>
/// <param name="Role">What its UPOS says of it.</param>
internal readonly record struct Word(string Folded, uint Form, uint Shape, uint Coarse, uint Fine, Role Role)
{
    public static Word[] Of(IReadOnlyList<Token> tokens) => [.. tokens.Select(Of)];

    public static Word At(ReadOnlySpan<Word> words, int index) =>
        (uint)index < (uint)words.Length ? words[index] : default;

    private static Word Of(Token token)
    {
        string folded = Hash.Fold(token.Text);
        uint coarse = Hash.Text(token.Upos());
        return new(
            folded,
            Hash.Text(folded),
            Hash.Shape(token.Text),
            coarse,
            Hash.Text(token.Xpos(), coarse),
            token.Upos() switch
            {
                "VERB" => Role.Verb,
                "ADP" or "SCONJ" or "PART" => Role.Marker,
                "CCONJ" => Role.Conjunction,
                "PUNCT" => Role.Punctuation,
                "NOUN" or "PROPN" or "PRON" => Role.Noun,
                _ => Role.Other,
            }
        );
    }
}
