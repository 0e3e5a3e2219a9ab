using Leftcorner.Tool.Building;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Parsing;

/// <summary>Parses a line as the command line asks. With a <c>GuidePath</c>, the line's note lists its arcs.</summary>
internal sealed record SentenceParser(LoadedParser Loaded, ParseOptions Options, string? GuidePath, TrainedGuide? Model)
{
    private bool IsGuided => GuidePath is not null || Model is not null;

    public Parsed Parse(Line line, int best)
    {
        var (options, tokens) = (OptionsFor(line), TokensOf(line));
        return new(
            line,
            tokens is null ? Loaded.Parser.Parse(line.Text, options) : Loaded.Parser.Parse(tokens, options),
            best,
            tokens,
            IsGuided
        );
    }

    public (Parsed Source, IEnumerable<Translation> Translations) Translate(Line line, int best)
    {
        var (options, tokens) = (OptionsFor(line), TokensOf(line));
        var result = tokens is null
            ? Loaded.Parser.Translate(line.Text, options)
            : Loaded.Parser.Translate(tokens, options);
        return (
            new(line, result.Source, best, tokens, IsGuided),
            best == 1 && result.Success ? [result.Best] : result.Translations.Take(best)
        );
    }

    private ParseOptions OptionsFor(Line line) =>
        IsGuided
            ? Options with
            {
                Guide = GuidePath is null ? Model!.Guide : ListedArcs.Read(line, GuidePath),
            }
            : Options;

    /// <summary>A grammar without tags finds its own words, so a model's segmentation cannot lose it a sentence.</summary>
    private IReadOnlyList<Token>? TokensOf(Line line) =>
        Loaded.UsesTags ? Model?.Tag(line.Text, Options.Pretokenized) : null;
}
