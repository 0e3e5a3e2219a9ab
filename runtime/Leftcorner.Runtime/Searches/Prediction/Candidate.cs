using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>A word, or a whole class of them, that might come next.</summary>
/// <param name="from">The position of the lattice that it would leave.</param>
/// <param name="start">The offset from which it would replace the text.</param>
/// <param name="word">The word, or one of the class.</param>
internal sealed class Candidate(int from, int start, ListedWord word)
{
    public int From => from;

    public int Start => start;

    public ListedWord Word => word;

    /// <summary>Whether it stands for any word of its class, with any value.</summary>
    public bool IsClass { get; init; }

    /// <summary>A word of the grammar has no value, and so needs no note.</summary>
    public Arc ToArc() =>
        new()
        {
            From = from,
            Symbol = word.Symbol,
            Note = IsClass || word.Note is null ? Continuations.Wildcard : word.NoteWithToken(),
        };
}
