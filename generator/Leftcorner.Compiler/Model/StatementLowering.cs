using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model.Coordination;
using Leftcorner.Compiler.Model.Frames;
using Leftcorner.Compiler.Model.Libraries;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>
/// Spells out coordination, metarules and the feature conventions as plain rules. Each step takes a list and gives
/// another, so the written statements stay as they were. A statement that a step makes has its written one as its
/// <see cref="Statement.Source"/>.
/// </summary>
internal static class StatementLowering
{
    public static IReadOnlyList<Statement> Lower(
        IReadOnlyList<Statement> written,
        BrokenStatements broken,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        var statements = SettleStart(written);
        statements = CoordinationLowering.Lower(statements, broken, diagnostics, cancellation);

        // Frames may name the labels and categories of the rules that coordination makes.
        FrameChecks.Run(statements, broken, diagnostics, cancellation);
        statements = new LibraryLowering(broken, diagnostics, cancellation).Lower(statements);
        return broken.Any ? statements : Pruning.Prune(statements);
    }

    /// <summary>Drops the start statements that have no effect, and adds the one that the first rule implies.</summary>
    private static IReadOnlyList<Statement> SettleStart(IReadOnlyList<Statement> written)
    {
        if (written.Any(statement => statement is StartStatement))
        {
            return [.. written.Where(statement => statement is not StartStatement { IsOverridden: true })];
        }

        var first = written.OfType<Rule>().First();
        if (first.Conventions.StartKeepsFeatures && first.Mother.Features.Count > 0)
        {
            return [.. written, new StartStatement(first.Mother, first.Mother.Location) { Source = first }];
        }

        return written;
    }
}
