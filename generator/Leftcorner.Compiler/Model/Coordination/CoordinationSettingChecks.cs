using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>Finds the <c>coordination</c> settings that disagree or have no effect.</summary>
internal static class CoordinationSettingChecks
{
    public static void Run(IReadOnlyList<Statement> statements, DiagnosticBag diagnostics)
    {
        if (!statements.Any(statement => statement is CoordinateStatement))
        {
            foreach (var setting in statements.Where(statement => statement is CoordinationWords or CoordinationWeight))
            {
                diagnostics.Report(
                    Descriptors.IdleCoordinationSetting,
                    setting.Location,
                    "No category coordinates, so this has no effect. "
                        + "Add a statement such as: coordinate np with \"and\"."
                );
            }
        }

        foreach (var samePreference in statements.OfType<CoordinationWeight>().GroupBy(given => given.Preference))
        {
            Agreement.Check(samePreference, given => given.Weight, diagnostics);
        }

        var classes = statements.OfType<ClassStatement>().Select(statement => statement.Name.Text).ToList();
        foreach (var setting in statements.OfType<CoordinationWords>())
        {
            if (setting.Kind == CoordinationWords.Form)
            {
                CheckKnown(
                    setting.Words,
                    FeaturesOfMothers(statements),
                    "No rule's mother has the feature",
                    diagnostics
                );
            }
            else
            {
                CheckKnown(setting.Words.Where(word => word.IsClass), classes, "There is no class", diagnostics);
            }

            if (setting is { Kind: CoordinationWords.Pair, Words: [{ IsClass: false }] })
            {
                diagnostics.Report(
                    Descriptors.IdleCoordinationSetting,
                    setting.Location,
                    "A pair needs two words or more, as in: coordination pair to, from."
                );
            }
        }
    }

    private static List<string> FeaturesOfMothers(IReadOnlyList<Statement> statements)
    {
        var byCategory = statements.OfType<Rule>().Select(rule => rule.Mother).GroupBy(mother => mother.Name);
        var features = byCategory.SelectMany(mothers => mothers).SelectMany(mother => mother.Features);
        return [.. features.Select(feature => feature.Name).Distinct()];
    }

    private static void CheckKnown(
        IEnumerable<WordTest> names,
        List<string> known,
        string complaint,
        DiagnosticBag diagnostics
    )
    {
        foreach (var name in names.Where(name => !known.Contains(name.Text)))
        {
            string advice = Wording.Suggest(name.Text, known, "Define it, or remove it here.");
            diagnostics.Report(
                Descriptors.IdleCoordinationSetting,
                name.Location,
                $"{complaint} '{name.Text}'.{advice}"
            );
        }
    }
}
