using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler;

/// <summary>What is wrong with a grammar and, unless that includes an error, what it compiles to.</summary>
public sealed record CompilationResult(IReadOnlyList<Diagnostic> Diagnostics, CompiledGrammar? Grammar)
{
    /// <summary>The statements and names of the grammar, which are known even if it has errors.</summary>
    public GrammarOutline Outline { get; init; } = GrammarOutline.Empty;
}
