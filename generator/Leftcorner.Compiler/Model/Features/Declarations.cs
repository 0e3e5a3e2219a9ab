using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>The declared features. One statement may give a feature its kind, and another its values.</summary>
internal sealed class Declarations
{
    private readonly Dictionary<string, FeatureStatement> features = [];

    public Declarations(IEnumerable<Statement> statements, DiagnosticBag diagnostics)
    {
        foreach (var next in statements.OfType<FeatureStatement>())
        {
            string name = next.Name.Text;
            var known = Find(name) ?? next;
            if (Disagree(known, next))
            {
                diagnostics.Report(
                    Descriptors.ConflictingStatements,
                    next.Name.Location,
                    $"This disagrees about '{name}' with '{known.Location.Excerpt}' at {known.Location}. "
                        + "Remove one of them."
                );
            }

            features[name] = known with
            {
                Kind = known.Kind == FeatureKind.Plain ? next.Kind : known.Kind,
                Values = known.Values.Count == 0 ? next.Values : known.Values,
            };
        }

        Head = SortedNamesOf(FeatureKind.Head);
        Foot = SortedNamesOf(FeatureKind.Foot);
    }

    public IReadOnlyCollection<string> Names => features.Keys;

    public IReadOnlyList<string> Head { get; }

    public IReadOnlyList<string> Foot { get; }

    /// <summary>
    /// How a declaration names a value: a constant by itself, and a nested value by its name. Null if it has none.
    /// </summary>
    public static string? NameOf(Term? value) =>
        value switch
        {
            Constant => SyntaxText.Of(value),
            Compound compound => compound.Name,
            Record { Type: Constant type } => type.Text,
            _ => null,
        };

    /// <summary>All that the statements say of a feature, at the place of the first.</summary>
    public FeatureStatement? Find(string feature) => features.TryGetValue(feature, out var declared) ? declared : null;

    /// <summary>The names of the values that a feature takes, or null if it takes any.</summary>
    public HashSet<string>? ValuesOf(string feature)
    {
        if (Find(feature) is not { Values.Count: > 0 } declared)
        {
            return null;
        }

        var values = NamesOfValues(declared);

        // A foot feature can always be absent.
        if (declared.Kind == FeatureKind.Foot)
        {
            values.Add("false");
        }

        return values;
    }

    private static HashSet<string> NamesOfValues(FeatureStatement declared) =>
        [.. declared.Values.Select(SyntaxText.Of)];

    private static bool Disagree(FeatureStatement first, FeatureStatement second)
    {
        bool bothGiveKind = first.Kind != FeatureKind.Plain && second.Kind != FeatureKind.Plain;
        if (bothGiveKind && first.Kind != second.Kind)
        {
            return true;
        }

        bool bothGiveValues = first.Values.Count > 0 && second.Values.Count > 0;
        return bothGiveValues && !NamesOfValues(first).SetEquals(NamesOfValues(second));
    }

    private List<string> SortedNamesOf(FeatureKind kind) =>
        [.. Names.Where(name => features[name].Kind == kind).OrderBy(name => name, StringComparer.Ordinal)];
}
