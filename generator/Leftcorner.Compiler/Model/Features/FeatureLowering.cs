using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

internal static class FeatureLowering
{
    /// <summary>Spells out the conventions in GPSG's order: metarules see the rules as written, and defaults fill what all else has left open.</summary>
    public static void Run(List<Statement> statements, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        // Without a start statement, NLTK asks for the features of the first mother too, and so for no slash.
        if (
            statements.Find(statement => statement is Rule) is Rule { IsNltk: true, Mother.Features.Count: > 0 } first
            && !statements.OfType<StartStatement>().Any()
        )
        {
            statements.Add(new StartStatement(first.Mother, first.Mother.Location));
        }

        if (
            !statements.Exists(statement =>
                statement is FeatureStatement or DefaultStatement or RestrictionStatement or MetaruleStatement
            )
        )
        {
            return;
        }

        var declarations = new Declarations(statements, diagnostics);
        declarations.Check(statements);
        statements.AddRange(new Metarules(statements, diagnostics).Close(cancellation));

        var bearers = new Bearers(statements, declarations);
        var heads = new HeadFeatures(declarations, bearers, diagnostics);
        var feet = new FootFeatures(statements, declarations, diagnostics);
        var restrictions = new Restrictions(statements, diagnostics);
        var defaults = new Defaults(statements, bearers, restrictions, diagnostics);
        List<Statement> lowered = [];
        foreach (var statement in feet.WithClosedStart(statements))
        {
            cancellation.ThrowIfCancellationRequested();
            lowered.AddRange(
                statement is not Rule rule
                    ? [statement]
                    : defaults
                        .SplitByHead(rule)
                        .Select(heads.Share)
                        .SelectMany(feet.Thread)
                        .Select(restrictions.Impose)
                        .OfType<Rule>()
                        .Select(defaults.Fill)
                        .Select(restrictions.Guard)
            );
        }

        statements.Clear();
        statements.AddRange(lowered);
    }
}
