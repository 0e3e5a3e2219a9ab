namespace Leftcorner;

/// <summary>Where a <see cref="CompletionItem"/> comes from.</summary>
public enum CompletionItemKind
{
    /// <summary>A word or phrase of the grammar.</summary>
    Word,

    /// <summary>An entry of a word list.</summary>
    Entry,

    /// <summary>A hint that the user must type something, such as a number. Its edit adds at most a space.</summary>
    Placeholder,
}

/// <summary>One way for a prefix to go on, with the edit that takes it.</summary>
public sealed record CompletionItem
{
    internal CompletionItem(CompletionItemKind kind, string label, int start, int end, string replacement)
    {
        Kind = kind;
        Label = label;
        Start = start;
        End = end;
        Replacement = replacement;
    }

    /// <summary>Where it comes from.</summary>
    public CompletionItemKind Kind { get; }

    /// <summary>What to show: a word or phrase, or an open word's name in angle brackets.</summary>
    public string Label { get; }

    /// <summary>For an entry or a placeholder, the name of its open word, without the <c>$</c>.</summary>
    public string? OpenWord { get; internal init; }

    /// <summary>For an entry, what it stands for. Entries that share a phrase are an item each.</summary>
    public Term? Value { get; internal init; }

    /// <summary>The offset from which the edit replaces the prefix.</summary>
    public int Start { get; }

    /// <summary>The offset up to which it does so: the length of the prefix.</summary>
    public int End { get; }

    /// <summary>What the edit puts there, with a space in front if one is needed.</summary>
    public string Replacement { get; }

    /// <summary>Makes the edit.</summary>
    /// <param name="text">The prefix, and whatever follows the caret.</param>
    public string ApplyTo(string text) =>
        (text ?? throw new ArgumentNullException(nameof(text))).Remove(Start, End - Start).Insert(Start, Replacement);

    /// <summary>The label.</summary>
    public override string ToString() => Label;
}
