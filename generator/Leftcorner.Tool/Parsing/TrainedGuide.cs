using Leftcorner.Tool.Building;
using Leftcorner.Treebanks;

namespace Leftcorner.Tool.Parsing;

/// <summary>
/// A trained model. No other class that parses names the model's type, so that a run without a model never loads its
/// assembly.
/// </summary>
internal sealed class TrainedGuide
{
    private readonly DependencyModel model;

    public TrainedGuide(string path)
    {
        InputFile.Require(path);
        model = DependencyModel.Load(path);
        Guide = model;
    }

    public IDependencyGuide Guide { get; }

    /// <summary>Splits a text into tokens, with the model's segmenter if it may, and tags them.</summary>
    public IReadOnlyList<Token> Tag(string text, bool pretokenized)
    {
        if (model.ReadsRawText && !pretokenized)
        {
            return model.Tag(text);
        }

        string[] words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return model.Tag(Array.ConvertAll(words, word => new Token(word)));
    }
}
