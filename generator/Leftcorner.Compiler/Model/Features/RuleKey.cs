using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// Text that is the same for the rules that two metarules give in either order. It ignores the order of features,
/// and that of an ID rule's daughters.
/// </summary>
internal static class RuleKey
{
    public static string Of(Rule rule)
    {
        string mother = SyntaxText.Of(WithSortedFeatures(rule.Mother));
        string? ending = rule.Target is null ? rule.Builder?.Text : SyntaxText.Of(rule.Target);
        return $"{rule.IsOrdered} {mother} {Of(rule.Body, rule.IsOrdered)} {rule.Cost:R} {ending}";
    }

    private static string Of(Element element, bool isOrdered)
    {
        switch (element)
        {
            case Daughter daughter:
                return SyntaxText.Of(daughter with { Symbol = WithSortedFeatures(daughter.Symbol) });
            case Condition:
                return SyntaxText.Of(element);
            case Sequence { IsChain: false } list:
                return OfList(list, isOrdered);
            default:
                string parts = string.Join("; ", element.Parts.Select(part => Of(part, isOrdered)));
                return $"{element.GetType().Name}{element.IsJoin}{(element as Repetition)?.AtLeastOnce}({parts})";
        }
    }

    /// <summary>Lists within lists are flattened. Conditions keep their order even in an ID rule.</summary>
    private static string OfList(Sequence list, bool isOrdered)
    {
        var items = Walk.Down<Element>(list, part => IsList(part) ? part.Parts : []).Where(part => !IsList(part));
        var byFreedom = items.ToLookup(item => !isOrdered && item is not Condition, item => Of(item, isOrdered));
        var free = byFreedom[true].OrderBy(text => text, StringComparer.Ordinal);
        return string.Join(", ", byFreedom[false].Concat(free));
    }

    private static bool IsList(Element element) => element is Sequence { IsChain: false };

    private static SymbolUse WithSortedFeatures(SymbolUse use) =>
        use with
        {
            Features = [.. use.Features.OrderBy(feature => feature.Name, StringComparer.Ordinal)],
        };
}
