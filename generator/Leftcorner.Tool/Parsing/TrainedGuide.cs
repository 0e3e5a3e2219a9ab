using Leftcorner.Tool.Building;
using Leftcorner.Treebanks;

namespace Leftcorner.Tool.Parsing;

/// <summary>A trained model. Only this names its type, so that a run without one never loads its assembly.</summary>
internal sealed class TrainedGuide
{
    private readonly DependencyModel model;

    public TrainedGuide(string path)
    {
        InputFile.Require(path);
        Guide = model = DependencyModel.Load(path);
    }

    public IDependencyGuide Guide { get; }

    public IReadOnlyList<Token> Tag(string text, bool pretokenized) =>
        pretokenized || !model.ReadsRawText
            ? model.Tag([
                .. text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(word => new Token(word)),
            ])
            : model.Tag(text);
}
