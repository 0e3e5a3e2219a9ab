using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model.Features;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Libraries;

/// <summary>
/// Applies the feature conventions to each module by itself, so that its declarations, defaults, restrictions and
/// metarules touch only its own rules. Of the libraries below it, a module sees which features their categories have.
/// </summary>
internal sealed class LibraryLowering(
    BrokenStatements broken,
    DiagnosticBag diagnostics,
    CancellationToken cancellation
)
{
    /// <summary>For each rule of the libraries so far, one with its mother alone.</summary>
    private readonly List<Rule> mothers = [];

    /// <summary>For each category of those libraries, the foot features that its rules give a value.</summary>
    private readonly Dictionary<string, HashSet<string>> footFeatures = [];

    public IReadOnlyList<Statement> Lower(IReadOnlyList<Statement> statements)
    {
        if (statements.All(statement => statement.Library is null))
        {
            return FeatureLowering.Lower(statements, mothers, broken, diagnostics, cancellation);
        }

        List<Statement> all = [];
        foreach (var module in statements.GroupBy(statement => statement.AsWritten().Library).Reverse())
        {
            var lowered = FeatureLowering.Lower([.. module], mothers, broken, diagnostics, cancellation);
            List<Statement> closed = [.. lowered.Select(CloseFootFeatures)];
            Remember(closed);

            // Later stages would take a library's start and declarations for those of the whole grammar.
            closed.RemoveAll(statement => module.Key is not null && statement is (StartStatement or FeatureStatement));
            all.InsertRange(0, closed);
        }

        return all;
    }

    private void Remember(List<Statement> lowered)
    {
        var declarations = lowered.OfType<FeatureStatement>().Where(feature => feature.Kind == FeatureKind.Foot);
        HashSet<string> feet = [.. declarations.Select(feature => feature.Name.Text)];
        foreach (var rules in lowered.OfType<Rule>().GroupBy(rule => rule.Mother.Name))
        {
            mothers.AddRange(rules.Select(rule => rule with { Body = Sequence.Empty(rule.Location) }));
            var written = rules.SelectMany(rule => rule.Mother.Features).Select(feature => feature.Name);
            footFeatures[rules.Key] = [.. written.Where(feet.Contains)];
        }
    }

    /// <summary>
    /// A library's foot feature is absent where its includer says nothing of it. Otherwise a phrase with a gap would
    /// pass for a whole one.
    /// </summary>
    private Statement CloseFootFeatures(Statement statement) =>
        statement switch
        {
            Rule rule when rule.Uses.Any(use => OpenFeetOf(use).Any()) => rule with
            {
                Body = rule.Body.MapDaughters(daughter => daughter with { Symbol = Close(daughter.Symbol) }),
                Source = rule.AsWritten(),
            },
            StartStatement start when OpenFeetOf(start.Category).Any() => start with
            {
                Category = Close(start.Category),
                Source = start.AsWritten(),
            },
            _ => statement,
        };

    private IEnumerable<string> OpenFeetOf(SymbolUse use) =>
        use.IsCategory && footFeatures.TryGetValue(use.Name, out var feet) ? feet.Where(foot => !use.Writes(foot)) : [];

    private SymbolUse Close(SymbolUse use) =>
        OpenFeetOf(use).Aggregate(use, (closed, foot) => closed.With(foot, Constant.Truth(false, use.Location)));
}
