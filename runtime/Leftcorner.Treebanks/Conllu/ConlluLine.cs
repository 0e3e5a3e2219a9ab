using System.Globalization;

namespace Leftcorner.Treebanks;

/// <summary>The ten columns of a CoNLL-U line, in order.</summary>
internal enum Column
{
    Id,
    Form,
    Lemma,
    Upos,
    Xpos,
    Feats,
    Head,
    Deprel,
    Deps,
    Misc,
}

/// <summary>A line that is split into its columns. <see cref="Format"/> goes the other way.</summary>
internal readonly struct ConlluLine
{
    public const int RightColumnCount = 10;

    /// <summary>
    /// The reader puts this for bytes that it cannot decode. It is a non-character, which no text holds; a treebank may
    /// well hold <see cref="Replacement"/>.
    /// </summary>
    public const char Undecodable = '\uFFFF';

    /// <summary>Unicode's replacement character.</summary>
    public const char Replacement = '\uFFFD';

    private const string Blank = "_";

    private readonly string[] columns;

    public ConlluLine(string text)
    {
        columns = text.Split('\t');
        for (int i = 0; i < columns.Length; i++)
        {
            bool keepsSpacesAtEnds = (Column)i is Column.Form or Column.Lemma;
            if (!keepsSpacesAtEnds)
            {
                columns[i] = columns[i].Trim();
            }
        }

        // Spreadsheets add empty columns.
        if (columns.Length > RightColumnCount && columns.Skip(RightColumnCount).All(column => column.Length == 0))
        {
            columns = columns[..RightColumnCount];
        }
    }

    public int ColumnCount => columns.Length;

    public string this[Column column] => columns[(int)column];

    /// <summary>The line of the word that has this number, without a line end.</summary>
    public static string Format(int number, ConlluWord word)
    {
        string?[] values =
        [
            number.ToString(CultureInfo.InvariantCulture),
            word.Form,
            word.Lemma,
            word.Upos,
            word.Xpos,
            word.Feats,
            word.Head?.ToString(CultureInfo.InvariantCulture),
            word.Deprel,
            word.Deps,
            word.Misc,
        ];
        return string.Join('\t', values.Select(value => string.IsNullOrEmpty(value) ? Blank : Sanitize(value)));
    }

    /// <summary>
    /// Makes a user's text safe to write. The format has no escapes, so the text must not start a column or a line, or
    /// hold what the reader refuses.
    /// </summary>
    public static string Sanitize(string text)
    {
        string oneColumn = text.Replace('\t', ' ').Replace('\r', ' ').Replace('\n', ' ');
        return oneColumn.Replace('\0', ' ').Replace(Undecodable, Replacement);
    }

    /// <summary>What a column holds, or null if it is empty or <c>_</c>.</summary>
    public string? ValueOf(Column column) => this[column] is Blank or "" ? null : this[column];
}
