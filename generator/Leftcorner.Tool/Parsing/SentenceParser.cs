using Leftcorner.Tool.Building;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Parsing;

/// <summary>Parses a line as the command line asks.</summary>
internal sealed class SentenceParser(LoadedParser loaded, ParseOptions options, int best)
{
    /// <summary>The file that the lines' notes come from, if they are arcs.</summary>
    public string? GuidePath { get; init; }

    public TrainedGuide? Model { get; init; }

    public Parsed Parse(Line line)
    {
        var guide = GuidePath is null ? Model?.Guide : ListedArcs.Read(line, GuidePath);
        var guided = guide is null ? options : options with { Guide = guide };
        var tokens = loaded.UsesTags ? Model?.Tag(line.Text, options.Pretokenized) : null;
        var result = tokens is null ? loaded.Parser.Parse(line.Text, guided) : loaded.Parser.Parse(tokens, guided);
        return new(line, result, best, tokens) { IsGuided = guide is not null };
    }
}
