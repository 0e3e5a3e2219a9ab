using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Leftcorner.Generator;

/// <summary>
/// Lets users name the parameters of a goal's method as they like. C# would warn unless they copied the generated
/// names.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class GoalNameSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor ParameterNames = new(
        id: "LCS001",
        suppressedDiagnosticId: "CS8826",
        justification: "A grammar passes a goal's arguments by position."
    );

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        ImmutableArray.Create(ParameterNames);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (IsAtMethodOfParser(diagnostic.Location, context))
            {
                context.ReportSuppression(Suppression.Create(ParameterNames, diagnostic));
            }
        }
    }

    private static bool IsAtMethodOfParser(Location location, SuppressionAnalysisContext context)
    {
        if (location.SourceTree is not { } tree)
        {
            return false;
        }

        var declaration = tree.GetRoot(context.CancellationToken).FindNode(location.SourceSpan);
        var symbol = context.GetSemanticModel(tree).GetDeclaredSymbol(declaration, context.CancellationToken);
        return symbol is IMethodSymbol method
            && method.ContainingType?.BaseType is { Name: "Parser", ContainingNamespace.Name: "Leftcorner" };
    }
}
