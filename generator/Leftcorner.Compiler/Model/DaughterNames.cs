using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>The fewest and the most daughters that a name can pick in one order of a rule.</summary>
internal readonly record struct Multiplicity(int Least, int Most)
{
    /// <summary>The count that stands for two or any more.</summary>
    public const int Many = 2;

    public static Multiplicity One => new(1, 1);

    /// <summary>The count when both parts are there.</summary>
    public Multiplicity And(Multiplicity other) =>
        new(Math.Min(Many, Least + other.Least), Math.Min(Many, Most + other.Most));

    /// <summary>The count when one of the parts is there.</summary>
    public Multiplicity Or(Multiplicity other) => new(Math.Min(Least, other.Least), Math.Max(Most, other.Most));
}

/// <summary>How targets and builders refer to daughters: by label, or else by category.</summary>
internal static class DaughterNames
{
    /// <summary>A category's name picks its unlabelled daughters, or if there are none its labelled ones.</summary>
    public static (Reference Reference, List<Daughter> Daughters) Resolve(Rule rule, string name)
    {
        var byLabel = rule.Daughters.Where(daughter => daughter.Label == name).ToList();
        if (byLabel.Count > 0)
        {
            return (Reference.Label, byLabel);
        }

        var bySymbol = rule
            .Daughters.Where(daughter => !daughter.IsQuoted && daughter.Symbol.LocalName == name)
            .ToList();
        var unlabelled = bySymbol.FindAll(daughter => daughter.Label is null);
        if (unlabelled.Count > 0)
        {
            return (Reference.UnlabelledSymbol, unlabelled);
        }

        return (bySymbol.Count > 0 ? Reference.Symbol : Reference.None, bySymbol);
    }

    /// <summary>The names that a rule's daughters go by. A quoted word has one only if it is labelled.</summary>
    public static IEnumerable<string> Of(Rule rule)
    {
        var named = rule.Daughters.Where(daughter => daughter.Label is not null || !daughter.IsQuoted);
        return named.Select(daughter => daughter.Name).Distinct();
    }

    /// <summary>
    /// How many daughters of one order can pass a test. With <paramref name="copies"/> false, the copies of a
    /// repetition count as one.
    /// </summary>
    public static Multiplicity Count(Element element, Func<Daughter, bool> picked, bool copies = true)
    {
        if (element is Daughter daughter)
        {
            return picked(daughter) ? Multiplicity.One : default;
        }

        var parts = element.Parts.Select(part => Count(part, picked, copies)).ToList();
        return element switch
        {
            Choice => parts.Aggregate((all, part) => all.Or(part)),
            Optional => parts[0] with { Least = 0 },
            Repetition loop => Repeat(parts[0], loop.AtLeastOnce, copies),
            _ => parts.Aggregate(default(Multiplicity), (all, part) => all.And(part)),
        };
    }

    /// <summary>Whether a rule's target translates its words as a whole.</summary>
    public static bool IsLexical(Rule rule)
    {
        bool namesNoDaughter = rule.Target is { } target && target.Pieces.All(piece => piece.Daughter is null);
        return namesNoDaughter && rule.Daughters.Any() && rule.Daughters.All(daughter => !daughter.Symbol.IsCategory);
    }

    private static Multiplicity Repeat(Multiplicity once, bool atLeastOnce, bool copies)
    {
        int least = atLeastOnce ? once.Least : 0;
        int most = copies ? once.And(once).Most : once.Most;
        return new(least, most);
    }
}
