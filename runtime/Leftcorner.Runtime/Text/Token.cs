namespace Leftcorner;

/// <summary>A word that the caller has already found, with what a tagger knows about it.</summary>
public sealed class Token
{
    /// <summary>Makes a token.</summary>
    /// <param name="text">The word as it was written.</param>
    /// <param name="tags">
    /// Tags that a grammar's <c>tag</c> statements can match. Trained models read UPOS first and XPOS second.
    /// </param>
    public Token(string text, params string[] tags)
    {
        Text = text ?? throw new ArgumentNullException(nameof(text));
        Tags = tags ?? throw new ArgumentNullException(nameof(tags));
    }

    /// <summary>The word as it was written.</summary>
    public string Text { get; }

    /// <summary>The word's tags.</summary>
    public IReadOnlyList<string> Tags { get; }

    /// <summary>The dictionary form, which <c>@word</c> tests see when the token is matched by a tag.</summary>
    public string? Lemma { get; init; }

    /// <summary>Whether the word begins a chunk, such as a Japanese bunsetsu.</summary>
    public bool StartsChunk { get; init; }

    /// <inheritdoc/>
    public override string ToString() => Text;
}
