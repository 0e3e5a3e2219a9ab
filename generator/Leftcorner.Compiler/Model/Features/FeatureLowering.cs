using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// Spells out the feature conventions of GPSG in its order: metarules see the rules as written, and defaults fill
/// what all else has left open.
/// </summary>
internal sealed class FeatureLowering
{
    private readonly HeadFeatures heads;
    private readonly FootFeatures feet;
    private readonly Restrictions restrictions;
    private readonly Defaults defaults;

    private FeatureLowering(IReadOnlyList<Statement> statements, Declarations declarations, DiagnosticBag diagnostics)
    {
        var bearers = new Bearers(statements, declarations);
        heads = new(declarations, bearers, diagnostics);
        feet = new(statements, declarations, diagnostics);
        restrictions = new(statements, diagnostics);
        defaults = new(statements, bearers, restrictions, diagnostics);
    }

    /// <summary>The rules in <c>given</c> are not lowered. They show the features of libraries' categories.</summary>
    public static IReadOnlyList<Statement> Lower(
        IReadOnlyList<Statement> statements,
        IReadOnlyList<Rule> given,
        BrokenStatements broken,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        if (!statements.Any(IsAboutFeatures))
        {
            return statements;
        }

        var declarations = new Declarations(statements, diagnostics);
        new DeclarationChecks(declarations, broken, diagnostics).Run(statements);
        List<Statement> withDerived = [.. statements, .. new Metarules(statements, diagnostics).Close(cancellation)];
        var lowering = new FeatureLowering([.. withDerived, .. given], declarations, diagnostics);
        return lowering.LowerAll(withDerived, cancellation);
    }

    private static bool IsAboutFeatures(Statement statement) =>
        statement is FeatureStatement or DefaultStatement or RestrictionStatement or MetaruleStatement;

    private List<Statement> LowerAll(IReadOnlyList<Statement> statements, CancellationToken cancellation)
    {
        List<Statement> lowered = [];
        foreach (var statement in feet.WithClosedStart(statements))
        {
            cancellation.ThrowIfCancellationRequested();
            if (statement is Rule rule)
            {
                lowered.AddRange(LowerRule(rule with { Source = rule.AsWritten() }));
            }
            else
            {
                lowered.Add(statement);
            }
        }

        return lowered;
    }

    private IEnumerable<Rule> LowerRule(Rule rule) =>
        defaults
            .SplitByHead(rule)
            .Select(heads.Share)
            .SelectMany(feet.Thread)
            .Select(restrictions.Impose)
            .OfType<Rule>()
            .Select(defaults.Fill)
            .Select(restrictions.Guard);
}
