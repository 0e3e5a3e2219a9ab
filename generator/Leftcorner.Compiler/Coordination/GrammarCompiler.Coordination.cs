using Leftcorner.Compiler.Coordination;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler;

public static partial class GrammarCompiler
{
    static partial void LowerCoordination(List<Statement> statements, DiagnosticBag diagnostics, CancellationToken cancellation) => CoordinationRules.Lower(statements, diagnostics, cancellation);
}
