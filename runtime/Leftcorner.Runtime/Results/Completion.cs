namespace Leftcorner;

/// <summary>How a prefix can go on. Everything offered leads to a whole sentence.</summary>
public sealed class Completion
{
    private readonly Lazy<IReadOnlyList<Suggestion>> suggestions;
    private readonly Lazy<IReadOnlyList<CompletionItem>> items;

    internal Completion(
        IReadOnlyList<string> next,
        Func<IReadOnlyList<Suggestion>> makeSuggestions,
        Func<IReadOnlyList<CompletionItem>> makeItems,
        bool isComplete
    )
    {
        items = new(makeItems);
        Next = next;
        suggestions = new(makeSuggestions);
        IsComplete = isComplete;
    }

    /// <summary>
    /// The words and phrases that can follow, in ordinal order. An open word, or a word list of over 1,000 entries, is
    /// its name in angle brackets, as in <c>&lt;number&gt;</c>.
    /// </summary>
    public IReadOnlyList<string> Next { get; }

    /// <summary>
    /// The next words, and the words and phrases that the prefix ends in the middle of, with no spaces to go between.
    /// </summary>
    public IReadOnlyList<Suggestion> Suggestions => suggestions.Value;

    /// <summary>
    /// What a text box can offer, best first, each with the edit that takes it. They are ranked when first asked for.
    /// </summary>
    public IReadOnlyList<CompletionItem> Items => items.Value;

    /// <summary>Whether the prefix is a sentence already.</summary>
    public bool IsComplete { get; }
}

/// <summary>A word or phrase to put in place of the end of a prefix.</summary>
/// <param name="Start">The offset from which it replaces the prefix. For a new word, the length of the prefix.</param>
/// <param name="Text">The word or phrase.</param>
public readonly record struct Suggestion(int Start, string Text);
