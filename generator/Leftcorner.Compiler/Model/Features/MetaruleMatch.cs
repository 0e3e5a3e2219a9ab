using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>The place in a rule's body of the daughter that a metarule's left side has matched at an index.</summary>
internal sealed record MatchedPlace(int Index, Location Location) : Element(Location);

/// <summary>A fit of a metarule's left side to a rule.</summary>
/// <param name="Daughters">The rule's daughter for each of those on the left side.</param>
/// <param name="Rest">The rule's body, with a <see cref="MatchedPlace"/> for each of them.</param>
internal sealed record MetaruleMatch(IReadOnlyList<Daughter> Daughters, Element Rest)
{
    public static IEnumerable<MetaruleMatch> FindAll(MetaruleStatement meta, Rule rule)
    {
        if (!TermMatching.Fits(meta.Input.Mother, rule.Mother))
        {
            return [];
        }

        var isHead = HeadFeatures.HeadTestOf(rule);
        List<MetaruleMatch> matches = [new(Daughters: [], rule.Body)];
        foreach (var pattern in meta.Input.Daughters)
        {
            bool IsWanted(Daughter daughter) => Fits(pattern, daughter, isHead(daughter));
            var longer = matches.SelectMany(match => match.Extend(IsWanted, rule.IsOrdered));
            matches = [.. longer.Take(CompilerLimits.DerivedRules + 1)];
            CheckLimit(matches.Count, meta);
        }

        bool takesOtherDaughters = meta.Input.Body.Parts.Any(part => part is OtherDaughters);
        return takesOtherDaughters ? matches : matches.Select(match => match.WithNoOthers()).OfType<MetaruleMatch>();
    }

    public static void CheckLimit(int derivedRules, MetaruleStatement meta)
    {
        if (derivedRules > CompilerLimits.DerivedRules)
        {
            throw new LimitException(
                meta.Name.Location,
                nameof(CompilerLimits.DerivedRules),
                CompilerLimits.DerivedRules,
                "The metarules derive too many rules",
                "Narrow their left sides, so that fewer apply to each other's results."
            );
        }
    }

    /// <summary>Whether a daughter has all that a pattern asks for. It may have more.</summary>
    private static bool Fits(Daughter pattern, Daughter daughter, bool isHead)
    {
        bool hasMarks = (isHead || !pattern.IsHead) && (daughter.IsFunction || !pattern.IsFunction);
        bool hasLabel = pattern.Label is null || pattern.Label == daughter.Label;
        bool hasWords = Fits(pattern.HeadWord, daughter.HeadWord) && Fits(pattern.FunctionWord, daughter.FunctionWord);
        return hasMarks && hasLabel && hasWords && TermMatching.Fits(pattern.Symbol, daughter.Symbol);
    }

    private static bool Fits(WordTest? pattern, WordTest? test) =>
        pattern is null || (pattern.Text == test?.Text && pattern.IsClass == test.IsClass);

    /// <summary>The matches with one more daughter.</summary>
    private IEnumerable<MetaruleMatch> Extend(Func<Daughter, bool> isWanted, bool isOrdered)
    {
        var choices = Rest.Choose(isOrdered, isWanted, daughter => new MatchedPlace(
            Daughters.Count,
            daughter.Location
        ));
        return choices.Select(chosen => new MetaruleMatch([.. Daughters, chosen.Daughter], chosen.Body));
    }

    /// <summary>The match when the rule has only the matched daughters, or null if it must have more.</summary>
    private MetaruleMatch? WithNoOthers() => Rest.Without(_ => true) is { } rest ? this with { Rest = rest } : null;
}
