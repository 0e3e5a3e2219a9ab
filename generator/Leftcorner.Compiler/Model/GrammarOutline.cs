using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model.References;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>What an editor asks of a grammar, whether or not it has errors: its statements and its names.</summary>
public sealed class GrammarOutline
{
    private readonly ReferenceIndex index;

    internal GrammarOutline(IReadOnlyList<Statement> written, Grammar? grammar = null)
    {
        Written = written;
        Lowered = grammar?.Statements ?? [];
        Symbols = grammar?.Symbols ?? [];
        index = grammar?.References ?? new(written, CaseRule.Ignore);
    }

    public static GrammarOutline Empty { get; } = new([]);

    /// <summary>
    /// The statements of all files as they were read. Text with a syntax error is a <see cref="BrokenStatement"/>.
    /// </summary>
    public IReadOnlyList<Statement> Written { get; }

    /// <summary>
    /// The statements that the parser is built from. Each is a written one or has one as its
    /// <see cref="Statement.Source"/>. There are none if no rule could be read, or a limit stopped the lowering.
    /// </summary>
    public IReadOnlyList<Statement> Lowered { get; }

    /// <summary>The categories, words and open words of <see cref="Lowered"/>.</summary>
    public IReadOnlyList<Symbol> Symbols { get; }

    /// <summary>Each place where a name is written, by file and place.</summary>
    public IReadOnlyList<NameReference> References => index.All;

    /// <summary>The name that a caret is in or just after, if any.</summary>
    public NameReference? ReferenceAt(SourceFile file, int offset) =>
        References.LastOrDefault(name =>
            name.Location.Start <= offset && offset <= name.Location.End && name.Location.File == file
        );

    /// <summary>All the references to the same thing as one, with that one among them.</summary>
    public IReadOnlyList<NameReference> ReferencesTo(NameReference reference) =>
        index.Find(reference.Kind, reference.Name);
}
