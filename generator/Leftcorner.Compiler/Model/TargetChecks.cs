using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>Checks that each target names its rule's daughters, all of them and once each.</summary>
internal static class TargetChecks
{
    public static void Run(Grammar grammar, DiagnosticBag diagnostics)
    {
        foreach (var rule in grammar.Rules.Where(rule => rule.Target is not null))
        {
            Check(rule, diagnostics);
            foreach (
                var word in rule.Target!.Words.Where(word =>
                    word.Method is not null && !CSharpNames.CanBegin(word.Method)
                )
            )
            {
                diagnostics.Report(
                    Descriptors.BadGoal,
                    word.Location,
                    $"'{word.Method}' cannot name a C# method. Begin it with a letter."
                );
            }
        }
    }

    private static void Check(Rule rule, DiagnosticBag diagnostics)
    {
        List<Daughter> used = [];
        bool misnamed = false;
        foreach (var piece in rule.Target!.Pieces.Where(piece => piece.Daughter is not null))
        {
            string name = piece.Daughter!;
            var daughters = DaughterNames.Resolve(rule, name).Daughters;
            if (daughters.Count == 0)
            {
                misnamed = true;
                diagnostics.Report(
                    Descriptors.MissingDaughter,
                    piece.Location,
                    $"The rule has no daughter '{name}'.{Wording.Suggest(name, DaughterNames.Of(rule), $"Write \"{name}\" to insert that word.")}"
                );
            }
            else if (rule.Origin is null && DaughterNames.Count(rule.Body, daughters.Contains, copies: false).Most > 1)
            {
                diagnostics.Report(
                    Descriptors.AmbiguousDaughter,
                    piece.Location,
                    $"The rule has more than one '{name}'. Give each its own label, as in first:{daughters[0].Symbol.Name}, and name those."
                );
            }
            else if (daughters.Exists(used.Contains))
            {
                diagnostics.Report(
                    Descriptors.DaughterTwice,
                    piece.Location,
                    $"The target has '{name}' twice, so its words are written twice. Remove one, or name the daughter that was meant."
                );
            }

            used.AddRange(daughters);
        }

        // A quoted word has no name, and the target's own words stand for it.
        var dropped = rule.Daughters.Where(daughter =>
            daughter.Symbol.Kind != SymbolKind.Word && !used.Contains(daughter)
        );
        foreach (var daughter in misnamed || rule.Origin is not null || DaughterNames.IsLexical(rule) ? [] : dropped)
        {
            diagnostics.Report(
                Descriptors.DroppedDaughter,
                daughter.Location,
                $"The target leaves out '{daughter.Name}', so its words are not translated and score nothing. Add it, or write {daughter.Name}@\"\" to silence its head word."
            );
        }
    }
}
