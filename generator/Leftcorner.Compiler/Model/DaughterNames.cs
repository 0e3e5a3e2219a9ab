using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>The fewest and the most daughters that a name can pick in one order of a rule, where 2 stands for any more.</summary>
internal readonly record struct Multiplicity(int Least, int Most);

/// <summary>How targets and builders refer to daughters: by label, or else by category.</summary>
internal static class DaughterNames
{
    /// <summary>A category's name picks its unlabelled daughters, or if there are none its labelled ones.</summary>
    public static (Reference Reference, List<Daughter> Daughters) Resolve(Rule rule, string name)
    {
        var labelled = rule.Daughters.Where(daughter => daughter.Label == name).ToList();
        var named = rule
            .Daughters.Where(daughter => daughter.Symbol.Kind != SymbolKind.Word && daughter.Symbol.Name == name)
            .ToList();
        return labelled.Count > 0 ? (Reference.Label, labelled)
            : named.Exists(daughter => daughter.Label is null)
                ? (Reference.UnlabelledSymbol, named.FindAll(daughter => daughter.Label is null))
            : (named.Count > 0 ? Reference.Symbol : Reference.None, named);
    }

    /// <summary>The names that a rule's daughters go by. A quoted word has one only if it is labelled.</summary>
    public static IEnumerable<string> Of(Rule rule) =>
        rule
            .Daughters.Where(d => d.Label is not null || d.Symbol.Kind != SymbolKind.Word)
            .Select(d => d.Name)
            .Distinct();

    /// <summary>With <paramref name="copies"/> false, the copies of a repetition count as one.</summary>
    public static Multiplicity Count(Element element, Func<Daughter, bool> picked, bool copies = true)
    {
        var parts = element.Parts.Select(part => Count(part, picked, copies)).ToList();
        return element switch
        {
            Daughter daughter => picked(daughter) ? new(1, 1) : default,
            Choice => new(parts.Min(part => part.Least), parts.Max(part => part.Most)),
            Optional => parts[0] with { Least = 0 },
            Repetition loop => new(
                loop.AtLeastOnce ? parts[0].Least : 0,
                Math.Min(2, parts[0].Most * (copies ? 2 : 1))
            ),
            _ => new(Math.Min(2, parts.Sum(part => part.Least)), Math.Min(2, parts.Sum(part => part.Most))),
        };
    }

    /// <summary>Whether a rule's target translates its words as a whole.</summary>
    public static bool IsLexical(Rule rule) =>
        rule.Target is { } target
        && target.Pieces.All(piece => piece.Daughter is null)
        && rule.Daughters.Any()
        && rule.Daughters.All(daughter => daughter.Symbol.Kind != SymbolKind.Category);
}
