using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// Checks written features and values against their declarations. A grammar that declares one feature must declare
/// all, or a misspelt name would pass for a feature of its own.
/// </summary>
internal sealed class DeclarationChecks(Declarations declarations, BrokenStatements broken, DiagnosticBag diagnostics)
{
    private const int MostValuesListed = 20;

    public void Run(IReadOnlyList<Statement> statements)
    {
        HashSet<string> mothers = [.. statements.Select(MotherDefinedBy).OfType<string>()];
        foreach (var scope in statements.Select(ScopeOf).OfType<Word>())
        {
            if (!mothers.Contains(scope.Text) && !broken.MayDefine(scope.Text))
            {
                string advice = Wording.Suggest(scope.Text, mothers, "Leave the name out to speak of every category.");
                diagnostics.Report(
                    Descriptors.UndefinedCategory,
                    scope.Location,
                    $"The category '{scope.Text}' has no rule.{advice}"
                );
            }
        }

        if (declarations.Names.Count == 0)
        {
            return;
        }

        foreach (var feature in statements.SelectMany(FeaturesIn).Where(IsChecked))
        {
            if (declarations.Find(feature.Name) is { } declared)
            {
                CheckValue(feature, declared);
            }
            else if (!broken.Mentions(feature.Name))
            {
                ReportUndeclared(feature);
            }
        }
    }

    /// <summary>
    /// A feature whose name does not begin its excerpt, as when a comment follows its sign, has always built unchecked,
    /// and a grammar that built never gets a new error. A name outside ASCII may differ from its excerpt by
    /// normalisation.
    /// </summary>
    private static bool IsChecked(Feature feature)
    {
        string afterSign = feature.Location.Excerpt.TrimStart('+', '-', ' ');
        bool isAscii = feature.Name.All(character => character <= '\u007F');
        return !feature.IsImplicit && (!isAscii || afterSign.StartsWith(feature.Name, StringComparison.Ordinal));
    }

    private static string? MotherDefinedBy(Statement statement) =>
        statement switch
        {
            Rule rule => rule.Mother.Name,
            MetaruleStatement metarule => metarule.Output.Mother.Name,
            _ => null,
        };

    private static Word? ScopeOf(Statement statement) =>
        statement switch
        {
            DefaultStatement defaults => defaults.Category,
            RestrictionStatement restriction => restriction.Category,
            _ => null,
        };

    private static IEnumerable<Feature> FeaturesIn(Statement statement)
    {
        var onSymbols = statement.SymbolUses().SelectMany(use => use.AllFeatures());
        return statement switch
        {
            Rule rule => onSymbols.Concat(Feature.AllIn(rule.Conditions.SelectMany(condition => condition.OwnTerms()))),
            MetaruleStatement metarule => FeaturesIn(metarule.Input).Concat(FeaturesIn(metarule.Output)),
            DefaultStatement defaults => defaults.Values,
            RestrictionStatement restriction => restriction.Features,
            _ => onSymbols,
        };
    }

    private static string DescribeValues(FeatureStatement declared)
    {
        string listed = Wording.List(declared.Values.Take(MostValuesListed).Select(SyntaxText.Of));
        string more = declared.Values.Count > MostValuesListed ? ", and more" : "";
        return $"Its values are {listed}{more}, by {declared.Location}.";
    }

    private void ReportUndeclared(Feature feature)
    {
        string otherwise = $"A grammar that declares one feature declares all. Add: feature {feature.Name}.";
        string advice = diagnostics.IsFull(Descriptors.UndeclaredFeature)
            ? ""
            : Wording.Suggest(feature.Name, declarations.Names, otherwise);
        diagnostics.Report(
            Descriptors.UndeclaredFeature,
            feature.Location,
            $"The feature '{feature.Name}' is not declared.{advice}"
        );
    }

    private void CheckValue(Feature feature, FeatureStatement declared)
    {
        if (declarations.ValuesOf(feature.Name) is not { } allowed)
        {
            return;
        }

        foreach (var value in feature.Value.Conjuncts())
        {
            string? name = Declarations.NameOf(value);
            bool canBeAny = value is Variable or Record { Type: Variable };

            // A broken statement may make it a foot feature, which can always be false.
            bool mayBeAbsent = name == "false" && broken.Mentions(feature.Name);
            if (canBeAny || mayBeAbsent || (name is not null && allowed.Contains(name)))
            {
                continue;
            }

            string advice = Wording.Suggest(name ?? "", allowed, DescribeValues(declared));
            diagnostics.Report(
                Descriptors.UndeclaredValue,
                value.Location,
                $"'{name ?? SyntaxText.Of(value)}' is not a value of '{feature.Name}'.{advice}"
            );
        }
    }
}
