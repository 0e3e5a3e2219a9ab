using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>
/// Checks that exactly the rules of typed categories give an object. Whether it has the right type is for the C#
/// compiler to say.
/// </summary>
internal static class TypeChecks
{
    public static void Run(Grammar grammar, DiagnosticBag diagnostics)
    {
        foreach (var category in grammar.Categories)
        {
            if (category.Type is { } type)
            {
                CheckTyped(grammar, category, type, diagnostics);
            }
            else if (!grammar.Broken.Mentions(category.Name))
            {
                CheckUntyped(category, diagnostics);
            }
        }
    }

    /// <summary>
    /// The daughters, of which each order has one, whose object a rule without a builder passes on: its head, or else
    /// its only daughter that has an object. A rule with no such daughter passes on its text, if that will do. Null if
    /// there is no telling.
    /// </summary>
    public static List<Daughter>? PassedOn(Grammar grammar, Rule rule)
    {
        bool HasObject(Daughter daughter) => grammar[daughter.Symbol] is OpenWord or Category { Type: not null };

        bool headHasObject =
            DaughterNames.Count(rule.Body, daughter => daughter.IsHead && HasObject(daughter)).Least == 1;
        if (headHasObject)
        {
            return [.. rule.Daughters.Where(daughter => daughter.IsHead)];
        }

        var objects = DaughterNames.Count(rule.Body, HasObject);
        bool passesText = objects.Most == 0 && IsText((Category)grammar[rule.Mother]);
        return objects == Multiplicity.One || passesText ? [.. rule.Daughters.Where(HasObject)] : null;
    }

    public static bool IsText(Category category) => category.Type?.Text is "string" or "string?";

    private static void CheckUntyped(Category category, DiagnosticBag diagnostics)
    {
        foreach (var builder in category.Rules.Select(rule => rule.Builder).OfType<Code>())
        {
            diagnostics.Report(
                Descriptors.UntypedBuilder,
                builder.Location,
                $"'{category.Name}' has no type, so its rules cannot build an object. "
                    + $"Add a statement such as: type {category.Name}: MyType."
            );
        }
    }

    private static void CheckTyped(Grammar grammar, Category category, Code type, DiagnosticBag diagnostics)
    {
        bool MayHaveLostType(Daughter daughter) =>
            grammar[daughter.Symbol] is Category { Type: null } untyped && grammar.Broken.MayDefine(untyped.Name);

        foreach (var rule in category.Rules.Where(rule => rule.Builder is null))
        {
            if (PassedOn(grammar, rule) is null && !rule.Daughters.Any(MayHaveLostType))
            {
                diagnostics.Report(
                    Descriptors.NoBuilder,
                    rule.Location,
                    $"This rule must give a {type.Text}, "
                        + "and does not have exactly one daughter with an object to pass on. "
                        + "End it with => { some C# }, or mark that daughter with ^."
                );
            }
        }
    }
}
