using System.Diagnostics.CodeAnalysis;
using Leftcorner;

/// <summary>What only a word list of strings can do.</summary>
[SuppressMessage("Design", "CA1050", Justification = "A generated parser is used with no 'using Leftcorner'.")]
public static class LeftcornerWordLists
{
    /// <summary>Adds a word or phrase that stands for itself, unless it is there already.</summary>
    public static void Add(this WordList<string> list, string phrase) =>
        (list ?? throw new ArgumentNullException(nameof(list))).Add(
            phrase ?? throw new ArgumentNullException(nameof(phrase)),
            phrase
        );
}
