using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>
/// Checks that each target names its rule's daughters, all of them and once each. A rule that the compiler made may
/// have more daughters than its target knew of, so it is only checked for the ones that it lacks.
/// </summary>
internal static class TargetChecks
{
    public static void Run(Grammar grammar, DiagnosticBag diagnostics)
    {
        foreach (var rule in grammar.Rules)
        {
            if (rule.Target is { } target && !ReportCSharp(grammar, rule, target, diagnostics))
            {
                CheckDaughters(rule, target, diagnostics);
                CheckMethods(target, diagnostics);
            }
        }
    }

    /// <summary>The first piece of a rule's target that names no daughter of the rule, if any.</summary>
    public static TargetPiece? FindMisnamed(Rule rule) =>
        rule.Target?.Pieces.FirstOrDefault(piece =>
            piece.Daughter is { } name && DaughterNames.Resolve(rule, name).Daughters.Count == 0
        );

    /// <summary>Reports a target such as <c>new Dim(n)</c> or <c>true</c>, and says whether there was one.</summary>
    private static bool ReportCSharp(Grammar grammar, Rule rule, Target target, DiagnosticBag diagnostics)
    {
        bool isTyped = grammar[rule.Mother] is Category { Type: not null };
        bool beginsWithNew = target.Pieces is [{ Daughter: "new" }, { Word.Method: not null }, ..];
        bool mayBeCSharp = !rule.IsDerived && (beginsWithNew || (isTyped && target.Pieces.Count == 1));
        if (!mayBeCSharp || FindMisnamed(rule) is not { Daughter: { } name } piece)
        {
            return false;
        }

        string typing = isTyped ? "" : $", and add a statement such as: type {rule.Mother.Name}: MyType";
        string cure = $"C# stands in braces. Write => {{ {target.Location.Excerpt} }}{typing}.";
        string advice = Wording.Suggest(name, beginsWithNew ? [] : DaughterNames.Of(rule), cure);
        diagnostics.Report(Descriptors.MissingDaughter, piece.Location, $"The rule has no daughter '{name}'.{advice}");
        return true;
    }

    private static void CheckDaughters(Rule rule, Target target, DiagnosticBag diagnostics)
    {
        List<Daughter> used = [];
        bool isMisnamed = false;
        foreach (var piece in target.Pieces)
        {
            if (piece.Daughter is { } name)
            {
                var daughters = DaughterNames.Resolve(rule, name).Daughters;
                CheckName(rule, new(name, piece.Location), daughters, used, diagnostics);
                isMisnamed |= daughters.Count == 0;
                used.AddRange(daughters);
            }
        }

        if (isMisnamed || rule.IsDerived || DaughterNames.IsLexical(rule))
        {
            return;
        }

        // A quoted word has no name, and the target's own words stand for it.
        foreach (var dropped in rule.Daughters.Where(daughter => !daughter.IsQuoted && !used.Contains(daughter)))
        {
            diagnostics.Report(
                Descriptors.DroppedDaughter,
                dropped.Location,
                $"The target leaves out '{dropped.Name}', so its words are not translated and score nothing. "
                    + $"Add it, or write {dropped.Name}@\"\" to silence its head word."
            );
        }
    }

    private static void CheckName(
        Rule rule,
        Word name,
        List<Daughter> named,
        List<Daughter> used,
        DiagnosticBag diagnostics
    )
    {
        if (named.Count == 0)
        {
            string advice = Wording.Suggest(
                name.Text,
                DaughterNames.Of(rule),
                $"Write \"{name.Text}\" to insert that word."
            );
            diagnostics.Report(
                Descriptors.MissingDaughter,
                name.Location,
                $"The rule has no daughter '{name.Text}'.{advice}"
            );
        }
        else if (!rule.IsDerived && DaughterNames.Count(rule.Body, named.Contains, copies: false).Most > 1)
        {
            diagnostics.Report(
                Descriptors.AmbiguousDaughter,
                name.Location,
                $"The rule has more than one '{name.Text}'. "
                    + $"Give each its own label, as in first:{named[0].Symbol.Name}, and name those."
            );
        }
        else if (named.Exists(used.Contains))
        {
            diagnostics.Report(
                Descriptors.DaughterTwice,
                name.Location,
                $"The target has '{name.Text}' twice, so its words are written twice. "
                    + "Remove one, or name the daughter that was meant."
            );
        }
    }

    private static void CheckMethods(Target target, DiagnosticBag diagnostics)
    {
        foreach (var word in target.Words)
        {
            if (word.Method is not null && GoalChecks.FaultOfMethodName(word.Method) is { } fault)
            {
                diagnostics.Report(Descriptors.BadGoal, word.Location, fault);
            }
        }
    }
}
