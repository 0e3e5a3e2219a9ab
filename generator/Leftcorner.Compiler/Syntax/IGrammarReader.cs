using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>
/// Reads one format of grammar file as statements with places. No later stage knows the format, so whatever is
/// special about it must be said by those statements, or by their <see cref="RuleConventions"/>.
/// </summary>
internal interface IGrammarReader
{
    /// <summary>
    /// The statements of a file, in their order. Text with an error is reported and given as a
    /// <see cref="BrokenStatement"/>, and reading goes on after it.
    /// </summary>
    IReadOnlyList<Statement> Read(SourceFile file, DiagnosticBag diagnostics, CancellationToken cancellation);

    /// <summary>What decides which files of a project form a grammar. It must be quicker than reading.</summary>
    FileSurvey Survey(SourceFile file);
}

/// <summary>The paths that a file includes, as written, and whether it claims to be a grammar of its own.</summary>
internal sealed record FileSurvey(IReadOnlyList<string> Includes, bool HasStart)
{
    public static FileSurvey Empty { get; } = new([], HasStart: false);
}
