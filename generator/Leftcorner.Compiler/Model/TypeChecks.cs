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

        if (!IsForTranslation(grammar))
        {
            WarnOfTargets(grammar, diagnostics);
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

    /// <summary>Whether a grammar tests a translation, or has a target that no one could mean as C#.</summary>
    private static bool IsForTranslation(Grammar grammar) =>
        grammar.Statements.Any(statement =>
            statement switch
            {
                TestStatement test => test.Test.Translation is not null,
                Rule { Target: { } target, IsDerived: false } rule => grammar[rule.Mother] is Category { Type: null }
                    || target.Pieces is not ([{ Daughter: null }] or [{ Word: null, FunctionWord: null }]),
                _ => false,
            }
        );

    /// <summary>A rule that can pass nothing on has an error, and <c>=> n</c> may name what it does pass on.</summary>
    private static void WarnOfTargets(Grammar grammar, DiagnosticBag diagnostics)
    {
        foreach (var rule in grammar.Rules.Where(rule => !rule.IsDerived))
        {
            if (rule.Target is not { } target || PassedOn(grammar, rule) is not { } passed)
            {
                continue;
            }

            var named = target.Pieces[0].Daughter is { } name ? DaughterNames.Resolve(rule, name).Daughters : null;
            if (named is not null && named.TrueForAll(passed.Contains))
            {
                continue;
            }

            string text = target.Location.Excerpt;
            string actual = passed.Count == 0 ? "the text that it matched" : $"that of '{passed[0].Name}'";
            diagnostics.Report(
                Descriptors.TargetAsBuilder,
                target.Location,
                $"Without braces this is a translation, and the rule's object is {actual}. Write => {{ {text} }} "
                    + "for the object. If a translation is meant, add a test of one, as in: test \"a\" => \"b\"."
            );
        }
    }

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

        // A target that names no daughter is often C# without its braces, and has an error that says so.
        foreach (var rule in category.Rules.Where(rule => rule.Builder is null))
        {
            bool buildsNothing = PassedOn(grammar, rule) is null && !rule.Daughters.Any(MayHaveLostType);
            if (buildsNothing && TargetChecks.FindMisnamed(rule) is null)
            {
                string cure = rule.Target is { Pieces.Count: 1 } target
                    ? $"Without braces, => gives a translation. Write => {{ {target.Location.Excerpt} }}."
                    : "End it with => { some C# }, or mark that daughter with ^.";
                diagnostics.Report(
                    Descriptors.NoBuilder,
                    rule.Location,
                    $"This rule must give a {type.Text}, "
                        + "and does not have exactly one daughter with an object to pass on. "
                        + cure
                );
            }
        }
    }
}
