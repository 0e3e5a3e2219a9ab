using Microsoft.CodeAnalysis;

namespace Leftcorner.Tests.Harness;

/// <summary>
/// A diagnostic as a user sees it. Lines and columns count from 1, and <paramref name="Text"/> is what is underlined in
/// a grammar file.
/// </summary>
internal sealed record Finding(
    string Id,
    DiagnosticSeverity Severity,
    string Path,
    int Line,
    int Column,
    string Text,
    string Message
)
{
    public bool IsError => Severity == DiagnosticSeverity.Error;

    public override string ToString() => $"{Path}({Line},{Column}): {(IsError ? "error" : "warning")} {Id}: {Message}";
}
