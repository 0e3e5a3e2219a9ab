namespace Leftcorner.Tool.Lines;

/// <summary>The lines of the input, each with its line of the guide file if there is one.</summary>
internal sealed class LineSource(LineReader input, Stream? guideFile)
{
    public const int LongestGuideLine = 20_000_000;

    private readonly LineReader? guide = guideFile is null ? null : new(guideFile, named: null, LongestGuideLine);

    /// <summary>Whether the next line can be read without waiting.</summary>
    public bool HasLine => input.HasLine;

    public long BytesRead => input.BytesRead;

    /// <summary>The number of the latest line that is not blank, or null if there has been none.</summary>
    public long? LastSentence { get; private set; }

    /// <summary>The next line, or null at the end.</summary>
    public Line? Read()
    {
        var line = input.Read();
        if (line is { IsBlank: false })
        {
            LastSentence = line.Number;
        }

        if (line is null || guide is null)
        {
            return line;
        }

        return line with
        {
            GuideLine = guide.Read(),
        };
    }

    /// <summary>Once the input has ended, only blank lines may be left of the guide.</summary>
    public void CheckThatGuideHasEnded()
    {
        while (guide?.Read() is { } spare)
        {
            if (!string.IsNullOrWhiteSpace(spare.Text))
            {
                throw new ToolException(
                    $"The guide goes on at line {spare.Number}, after the last sentence. It needs one line for each."
                );
            }
        }
    }
}
