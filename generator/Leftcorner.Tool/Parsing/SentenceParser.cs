using Leftcorner.Tool.Building;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Parsing;

/// <summary>Parses or translates a line as the command line asks.</summary>
internal sealed class SentenceParser(LoadedParser loaded, Search search)
{
    private readonly Parser parser = loaded.Parser;

    /// <summary>The same parser, with robust parsing on.</summary>
    public SentenceParser ToRobust()
    {
        var options = search.Options with { Robust = true };
        return new(loaded, search with { Options = options });
    }

    public Parsed Parse(Line line, int mostTrees)
    {
        var options = loaded.WithContext(OptionsFor(line));
        var tokens = TokensOf(line);
        var result = tokens is null ? parser.Parse(line.Text, options) : parser.Parse(tokens, options);
        return new(line, result, mostTrees, tokens, search.IsGuided) { Values = loaded.Values };
    }

    public Translated Translate(Line line, int most)
    {
        var options = loaded.WithContext(OptionsFor(line));
        var tokens = TokensOf(line);
        var result = tokens is null ? parser.Translate(line.Text, options) : parser.Translate(tokens, options);
        var source = new Parsed(line, result.Source, most, tokens, search.IsGuided) { Values = loaded.Values };
        if (most == 0 || !result.Success)
        {
            return new(source, []);
        }

        return new(source, most == 1 ? [result.Best] : result.Translations.Take(most));
    }

    private ParseOptions OptionsFor(Line line)
    {
        if (search.GuidePath is { } path)
        {
            return search.Options with { Guide = ListedArcs.Read(line, path) };
        }

        if (search.Model is { } model)
        {
            return search.Options with { Guide = model.Guide };
        }

        return search.Options;
    }

    /// <summary>The model's tagged tokens, or null if the parser is to read the text itself.</summary>
    private IReadOnlyList<Token>? TokensOf(Line line)
    {
        // A grammar without tags finds its own words, so a model's segmentation cannot lose it a sentence.
        if (!loaded.UsesTags)
        {
            return null;
        }

        return search.Model?.Tag(line.Text, search.Options.Pretokenized);
    }
}

/// <summary>A line's parse, and as many of its translations as are asked for, best first.</summary>
internal readonly record struct Translated(Parsed Source, IEnumerable<Translation> Translations);
