namespace Leftcorner;

/// <summary>What robust parsing overlooked.</summary>
public enum ViolationKind
{
    /// <summary>A daughter's values did not unify with the rule's.</summary>
    Value,

    /// <summary>A condition failed.</summary>
    Condition,

    /// <summary>Daughters came in an order that an LP statement forbids.</summary>
    Order,

    /// <summary>A word was passed over.</summary>
    Extra,

    /// <summary>An unknown word was taken for whatever would fit.</summary>
    Unknown,

    /// <summary>A word or phrase was taken for a known one that is spelt nearly like it.</summary>
    Spelling,

    /// <summary>A phrase or word could not be joined to the rest.</summary>
    Fragment,

    /// <summary>A word that the sentence lacks was supplied. Its span is empty.</summary>
    Missing,
}

/// <summary>One way in which a sentence breaks the grammar.</summary>
/// <param name="Kind">What was overlooked.</param>
/// <param name="Start">Where the offending words start, as in <see cref="ParseTree.Start"/>.</param>
/// <param name="End">Where they end.</param>
/// <param name="Message">A sentence of English that says what is wrong.</param>
public sealed record Violation(ViolationKind Kind, int Start, int End, string Message)
{
    /// <summary>The grammar file of the daughter, condition or LP statement that was broken, if one was.</summary>
    public string? File { get; init; }

    /// <summary>Its line, counted from 1, or 0.</summary>
    public int Line { get; init; }

    /// <summary>Its column, counted from 1, or 0.</summary>
    public int Column { get; init; }

    /// <summary>The word or phrase that a misspelling was taken for, or the word that is missing.</summary>
    public string? Correction { get; init; }

    /// <inheritdoc/>
    public override string ToString() => File is null ? Message : $"{File}({Line},{Column}): {Message}";
}
