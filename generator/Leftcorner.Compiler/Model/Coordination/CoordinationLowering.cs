using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>
/// Gives a grammar's statements followed by the rules that its <c>coordinate</c> statements stand for.
/// </summary>
internal static class CoordinationLowering
{
    public static IReadOnlyList<Statement> Lower(
        IReadOnlyList<Statement> statements,
        BrokenStatements broken,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        if (!statements.Any(statement => statement is CoordinateStatement or CoordinationWords or CoordinationWeight))
        {
            return statements;
        }

        CoordinationSettingChecks.Run(statements, diagnostics);
        List<Statement> lowered = [.. statements];
        var categories = new ConjunctCategories(lowered);
        var checks = new CoordinationChecks(statements, categories, broken, diagnostics);
        foreach (var statement in statements.OfType<CoordinateStatement>())
        {
            cancellation.ThrowIfCancellationRequested();
            if (checks.Check(statement))
            {
                lowered.Add(new CoordinationRules(statement, categories).Whole());
            }
        }

        return lowered;
    }
}
