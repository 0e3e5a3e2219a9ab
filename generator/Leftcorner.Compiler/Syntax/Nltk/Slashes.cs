using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax.Nltk;

/// <summary>
/// In NLTK a category written without a slash has none, where any other missing feature may have any value. So in a
/// file that has slashes, each such category is given a slash feature that is false.
/// </summary>
internal sealed class Slashes
{
    /// <summary>The feature that holds the <c>NP</c> of <c>VP/NP</c>.</summary>
    public const string FeatureName = "*slash*";

    private readonly Feature noSlash;

    private Slashes(Location location) =>
        noSlash = new(FeatureName, Constant.Truth(false, location), location) { IsImplicit = true };

    public static Statement Close(Statement statement)
    {
        var slashes = new Slashes(statement.Location);
        return statement switch
        {
            StartStatement start => start with { Category = slashes.Close(start.Category) },
            Rule rule => slashes.CloseRule(rule),
            _ => statement,
        };
    }

    private Rule CloseRule(Rule rule)
    {
        List<Element> daughters =
        [
            .. rule.Daughters.Select(daughter => daughter with { Symbol = Close(daughter.Symbol) }),
        ];
        return rule with
        {
            Mother = Close(rule.Mother),
            Body = new Sequence(daughters, IsChain: false, rule.Body.Location),
        };
    }

    private SymbolUse Close(SymbolUse use) => use.IsCategory ? use with { Features = Close(use.Features) } : use;

    private List<Feature> Close(IReadOnlyList<Feature> features)
    {
        List<Feature> closed = [.. features.Select(feature => feature with { Value = Close(feature.Value) })];
        if (!closed.Exists(feature => feature.Name == FeatureName))
        {
            closed.Add(noSlash);
        }

        return closed;
    }

    private Term Close(Term term) =>
        term switch
        {
            Record record => record with { Features = Close(record.Features) },
            Both tagged => tagged with { Second = Close(tagged.Second) },
            _ => term,
        };
}
