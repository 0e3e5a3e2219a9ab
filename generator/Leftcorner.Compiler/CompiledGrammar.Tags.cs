using Leftcorner.Shared;

namespace Leftcorner.Compiler;

public sealed partial class CompiledGrammar
{
    /// <summary>Whether the grammar matches tokens by their tags, so that raw text needs a tagger first.</summary>
    public bool UsesTags => Model.OpenWords.Any(open => open.Kind == OpenWordKind.Tag);
}
