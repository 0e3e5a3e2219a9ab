using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>A word or phrase that someone listed, in the grammar or in a word list.</summary>
internal sealed class ListedWord(int symbol, string spelling, ArcNote? note = null)
{
    private readonly string key = "";

    public int Symbol => symbol;

    public string Spelling => spelling;

    /// <summary>For an entry of a word list, its value.</summary>
    public ArcNote? Note => note;

    /// <summary>Its folded form. That of an open word's name is empty.</summary>
    public string Key
    {
        get => key;
        init
        {
            key = value;
            Letters = Slips.LettersOf(value);
        }
    }

    /// <inheritdoc cref="Slips.LettersOf"/>
    public ulong Letters { get; private init; }

    /// <summary>A place for what it looks like, once <see cref="LookAlikes"/> has worked that out.</summary>
    public string? Look { get; set; }

    public static int BySpelling(ListedWord left, ListedWord right) =>
        string.CompareOrdinal(left.Spelling, right.Spelling);

    /// <summary>The note of an arc for this word that stands for no text.</summary>
    public ArcNote NoteWithToken() => new() { Token = new(spelling), Value = note?.Value };
}
