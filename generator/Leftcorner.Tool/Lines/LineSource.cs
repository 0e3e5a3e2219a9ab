namespace Leftcorner.Tool.Lines;

/// <summary>The lines of the input, each with its line of a second file if there is one.</summary>
internal sealed class LineSource(LineReader input, LineReader? notes)
{
    public const int LongestNote = 20_000_000;

    public bool HasLine => input.HasLine;

    public long BytesRead => input.BytesRead;

    public Line? Read() =>
        input.Read() is not { } line ? null
        : notes is null ? line
        : line with { Note = notes.Read() };

    /// <summary>Once the input has ended: the first line of the second file that is left over and not blank.</summary>
    public Line? SpareNote()
    {
        var note = notes?.Read();
        while (note is not null && string.IsNullOrWhiteSpace(note.Text))
        {
            note = notes!.Read();
        }

        return note;
    }
}
