using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Frames;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler;

public static partial class GrammarCompiler
{
    static partial void LowerFrames(List<Statement> statements, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        if (statements.Exists(statement => statement is FrameStatement or FunctionStatement or TenseStatement))
        {
            // Frames may name the labels and categories of rules that coordination makes.
            List<Statement> lowered = [.. statements];
            LowerCoordination(lowered, new(), cancellation);
            new FrameChecks(lowered, diagnostics).Run(cancellation);
        }
    }
}
