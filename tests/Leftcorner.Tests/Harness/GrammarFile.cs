using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Leftcorner.Tests.Harness;

internal sealed class GrammarFile(string path, string text) : AdditionalText
{
    public override string Path => path;

    public string Text => text;

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
}
