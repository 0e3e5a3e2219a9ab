using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>A word, or a whole class of them, that might come next.</summary>
/// <param name="from">The position of the lattice that it would leave.</param>
/// <param name="start">The offset from which it would replace the text.</param>
/// <param name="word">The word, or one of the class.</param>
/// <param name="rest">What a user would still have to add, or null if the text ends inside one of its pieces.</param>
internal sealed class Candidate(int from, int start, ListedWord word, string? rest)
{
    public int From => from;

    public int Start => start;

    public ListedWord Word => word;

    public string? Rest => rest;

    /// <summary>Whether it stands for any word of its class, with any value.</summary>
    public bool IsClass { get; init; }

    public Arc ToArc() =>
        new()
        {
            From = from,
            Symbol = word.Symbol,
            Note = IsClass ? Continuations.Wildcard : word.NoteWithToken(),
        };

    /// <summary>One whole word of this class, in the same place.</summary>
    public Candidate For(ListedWord member, bool isClass) =>
        new(from, start, member, member.Spelling) { IsClass = isClass };
}
