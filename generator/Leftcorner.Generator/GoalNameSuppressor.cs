using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Leftcorner.Generator;

/// <summary>Lets users name the parameters of a goal's method as they like. C# would warn unless they copied the generated names.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class GoalNameSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Names = new(
        "LCS001",
        "CS8826",
        "A grammar passes a goal's arguments by position."
    );

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(Names);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (
                diagnostic.Location.SourceTree is { } tree
                && context
                    .GetSemanticModel(tree)
                    .GetDeclaredSymbol(
                        tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan),
                        context.CancellationToken
                    )
                    is IMethodSymbol
                    {
                        ContainingType.BaseType: { Name: "Parser", ContainingNamespace.Name: "Leftcorner" }
                    }
            )
            {
                context.ReportSuppression(Suppression.Create(Names, diagnostic));
            }
        }
    }
}
