using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>Checks that exactly the rules of typed categories give an object. Whether it has the right type is for the C# compiler to say.</summary>
internal static class TypeChecks
{
    public static void Run(Grammar grammar, DiagnosticBag diagnostics)
    {
        foreach (var category in grammar.Categories)
        {
            foreach (var rule in category.Rules)
            {
                if (category.Type is null && rule.Builder is not null)
                {
                    diagnostics.Report(
                        Descriptors.UntypedBuilder,
                        rule.Builder.Location,
                        $"'{category.Name}' has no type, so its rules cannot build an object. Add a statement such as: type {category.Name}: MyType."
                    );
                }
                else if (category.Type is not null && rule.Builder is null && PassedOn(grammar, rule) is null)
                {
                    diagnostics.Report(
                        Descriptors.NoBuilder,
                        rule.Location,
                        $"This rule must give a {category.Type.Text}, and does not have exactly one daughter with an object to pass on. "
                            + "End it with => { some C# }, or mark that daughter with ^."
                    );
                }
            }
        }
    }

    /// <summary>
    /// The daughters, of which each order has one, whose object a rule without a builder passes on: its head, or else its only daughter that has an object.
    /// A rule with no such daughter passes on its text, if that will do. Null if there is no telling.
    /// </summary>
    public static List<Daughter>? PassedOn(Grammar grammar, Rule rule)
    {
        bool HasObject(Daughter daughter) => grammar[daughter.Symbol] is OpenWord or Category { Type: not null };

        var count = DaughterNames.Count(rule.Body, HasObject);
        return DaughterNames.Count(rule.Body, d => d.IsHead && HasObject(d)).Least == 1
                ? [.. rule.Daughters.Where(d => d.IsHead)]
            : count == new Multiplicity(1, 1) || (count.Most == 0 && IsText((Category)grammar[rule.Mother]))
                ? [.. rule.Daughters.Where(HasObject)]
            : null;
    }

    public static bool IsText(Category category) => category.Type?.Text is "string" or "string?";
}
