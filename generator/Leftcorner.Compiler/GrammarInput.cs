using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Emit;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler;

/// <summary>The files of one grammar, and how to find one that they include by its resolved path.</summary>
public sealed record GrammarInput(IReadOnlyList<SourceFile> Files, Func<string, SourceFile?> Find, ParserName Name)
{
    public CompilerLimits Limits { get; init; } = CompilerLimits.Default;

    public KnownLibraries Libraries { get; init; } = KnownLibraries.None;

    public RecognizerKind Recognizer { get; init; }

    public Filters Filters { get; init; } = Filters.All;

    /// <summary>
    /// Whether to leave out all that names the user's C# types, as the tool does when it is given no C#. The analyses
    /// are the same.
    /// </summary>
    public bool OmitTypes { get; init; }
}
