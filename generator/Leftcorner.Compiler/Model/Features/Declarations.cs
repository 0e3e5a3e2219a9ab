using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>The declared features. A grammar that declares one must declare all, or a misspelt name would pass for a feature of its own.</summary>
internal sealed class Declarations
{
    private readonly Dictionary<string, FeatureStatement> features = [];
    private readonly DiagnosticBag diagnostics;

    /// <summary>One statement may give a feature its kind and another its values.</summary>
    public Declarations(IEnumerable<Statement> statements, DiagnosticBag diagnostics)
    {
        this.diagnostics = diagnostics;
        foreach (var next in statements.OfType<FeatureStatement>())
        {
            var known = features.TryGetValue(next.Name.Text, out var earlier) ? earlier : next;
            if (
                (known.Kind != next.Kind && known.Kind != FeatureKind.Plain && next.Kind != FeatureKind.Plain)
                || (
                    known.Values.Count > 0
                    && next.Values.Count > 0
                    && !new HashSet<string>(known.Values.Select(SyntaxText.Of)).SetEquals(
                        next.Values.Select(SyntaxText.Of)
                    )
                )
            )
            {
                diagnostics.Report(
                    Descriptors.ConflictingStatements,
                    next.Name.Location,
                    $"This disagrees about '{next.Name.Text}' with '{known.Location.Excerpt}' at {known.Location}. Remove one of them."
                );
            }

            features[next.Name.Text] = known with
            {
                Kind = known.Kind == FeatureKind.Plain ? next.Kind : known.Kind,
                Values = known.Values.Count > 0 ? known.Values : next.Values,
            };
        }

        Head = Of(FeatureKind.Head);
        Foot = Of(FeatureKind.Foot);

        List<string> Of(FeatureKind kind) =>
            [
                .. features
                    .Values.Where(feature => feature.Kind == kind)
                    .Select(feature => feature.Name.Text)
                    .OrderBy(name => name, StringComparer.Ordinal),
            ];
    }

    public IReadOnlyList<string> Head { get; }

    public IReadOnlyList<string> Foot { get; }

    /// <summary>How a declaration names a value: a constant by itself, and a nested value by its name. Null if it has none.</summary>
    public static string? NameOf(Term value) =>
        value switch
        {
            Constant => SyntaxText.Of(value),
            Compound compound => compound.Name,
            Record { Type: Constant type } => type.Text,
            _ => null,
        };

    /// <summary>The names of the values that a feature takes, or null if it takes any. A foot feature can always be absent.</summary>
    public HashSet<string>? ValuesOf(string feature) =>
        features.TryGetValue(feature, out var declared) && declared.Values.Count > 0
            ?
            [
                .. declared.Values.Select(SyntaxText.Of),
                .. declared.Kind == FeatureKind.Foot ? (string[])["false"] : [],
            ]
            : null;

    public void Check(IReadOnlyList<Statement> statements)
    {
        HashSet<string> categories =
        [
            .. statements
                .SelectMany(statement =>
                    statement is MetaruleStatement meta ? [meta.Output]
                    : statement is Rule rule ? new[] { rule }
                    : []
                )
                .Select(rule => rule.Mother.Name),
        ];
        foreach (var statement in statements)
        {
            if (
                ((statement as DefaultStatement)?.Category ?? (statement as RestrictionStatement)?.Category)
                    is { } scope
                && !categories.Contains(scope.Text)
            )
            {
                diagnostics.Report(
                    Descriptors.UndefinedCategory,
                    scope.Location,
                    $"The category '{scope.Text}' has no rule.{Wording.Suggest(scope.Text, categories, "Leave the name out to speak of every category.")}"
                );
            }

            foreach (var feature in features.Count == 0 ? [] : FeaturesIn(statement).Where(IsWritten))
            {
                Check(feature);
            }
        }
    }

    /// <summary>The compiler's own features, such as NLTK's slash, are not spelt at their place. Their names are ASCII; any other may have been normalised.</summary>
    private static bool IsWritten(Feature feature) =>
        feature.Name.Any(c => c > '\u007F')
        || feature.Location.Excerpt.TrimStart('+', '-', ' ').StartsWith(feature.Name, StringComparison.Ordinal);

    private static IEnumerable<Feature> FeaturesIn(Statement statement) =>
        statement switch
        {
            Rule rule => rule
                .Uses.SelectMany(FeaturesIn)
                .Concat(Nested(rule.Conditions.SelectMany(RuleChecks.TermsOf))),
            MetaruleStatement meta => FeaturesIn(meta.Input).Concat(FeaturesIn(meta.Output)),
            StartStatement start => FeaturesIn(start.Category),
            OrderStatement order => order.Terms.OfType<Daughter>().SelectMany(term => FeaturesIn(term.Symbol)),
            DefaultStatement defaults => defaults.Values,
            RestrictionStatement restriction => restriction.If.Concat(restriction.Then ?? []),
            _ => [],
        };

    private static IEnumerable<Feature> FeaturesIn(SymbolUse use) => use.Features.Concat(Nested(use.Values));

    private static IEnumerable<Feature> Nested(IEnumerable<Term> terms) =>
        terms.SelectMany(term => term.DescendantsAndSelf()).OfType<Record>().SelectMany(record => record.Features);

    private void Check(Feature feature)
    {
        if (!features.TryGetValue(feature.Name, out var declared))
        {
            string advice = diagnostics.IsFull(Descriptors.UndeclaredFeature)
                ? ""
                : Wording.Suggest(
                    feature.Name,
                    features.Keys,
                    $"A grammar that declares one feature declares all. Add: feature {feature.Name}."
                );
            diagnostics.Report(
                Descriptors.UndeclaredFeature,
                feature.Location,
                $"The feature '{feature.Name}' is not declared.{advice}"
            );
            return;
        }

        var values = ValuesOf(feature.Name);
        foreach (
            var value in Walk.Down(feature.Value, term => term is Both ? term.Parts : [])
                .Where(term => values is not null && term is not (Both or Variable or Record { Type: Variable }))
        )
        {
            if (NameOf(value) is var name && (name is null || !values!.Contains(name)))
            {
                string advice = Wording.Suggest(
                    name ?? "",
                    values!,
                    $"Its values are {Wording.List(declared.Values.Take(20).Select(SyntaxText.Of))}{(declared.Values.Count > 20 ? ", and more" : "")}, by {declared.Location}."
                );
                diagnostics.Report(
                    Descriptors.UndeclaredValue,
                    value.Location,
                    $"'{name ?? SyntaxText.Of(value)}' is not a value of '{feature.Name}'.{advice}"
                );
            }
        }
    }
}
