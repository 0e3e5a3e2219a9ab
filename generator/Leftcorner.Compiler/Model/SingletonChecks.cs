using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>Warns of a variable that occurs only once in its rule, which is usually misspelt.</summary>
internal static class SingletonChecks
{
    public const string Advice = "Write _ if any value will do, or lower case for an atom.";

    public static void Run(IEnumerable<Rule> rules, DiagnosticBag diagnostics)
    {
        var checkedRules = rules.Where(rule => !rule.Conventions.AllowsSingletons);
        foreach (var alternatives in checkedRules.GroupBy(rule => rule.Mother.Location))
        {
            CheckAlternatives(alternatives, diagnostics);
        }
    }

    /// <summary>The variables that occur once, apart from those whose names begin with an underscore.</summary>
    public static IEnumerable<Variable> SingletonsAmong(IEnumerable<Variable> occurrences) =>
        occurrences
            .GroupBy(variable => variable.Name)
            .Where(same => same.Count() == 1 && same.Key[0] != '_')
            .Select(same => same.First());

    /// <summary>
    /// The alternatives of a rule share its mother, so a variable there is a singleton only if it is one in all of
    /// them.
    /// </summary>
    private static void CheckAlternatives(IEnumerable<Rule> alternatives, DiagnosticBag diagnostics)
    {
        List<Variable>? inMother = null;
        List<Variable> occurrences = [];
        foreach (var rule in alternatives)
        {
            occurrences = OccurrencesIn(rule);
            var singletons = SingletonsAmong(occurrences).ToList();
            bool IsInMother(Variable variable) => variable.Location.Start < rule.Mother.Location.End;

            inMother ??= singletons.FindAll(IsInMother);
            inMother.RemoveAll(variable => !singletons.Contains(variable));
            Report(singletons.Where(variable => !IsInMother(variable)), occurrences, diagnostics);
        }

        Report(inMother ?? [], occurrences, diagnostics);
    }

    private static List<Variable> OccurrencesIn(Rule rule)
    {
        // The copies of a repetition share their variables, so those count twice.
        var inBody = rule
            .Body.DescendantsAndSelf()
            .SelectMany(element => element is Repetition ? element.AllTerms() : element.OwnTerms());
        return [.. Variable.AllIn(rule.Mother.Values.Concat(inBody).Concat(rule.Extras))];
    }

    private static void Report(IEnumerable<Variable> singletons, List<Variable> occurrences, DiagnosticBag diagnostics)
    {
        foreach (var variable in singletons)
        {
            var otherNames = occurrences.Select(other => other.Name).Where(name => name != variable.Name);
            string advice = Wording.Suggest(variable.Name, otherNames, Advice);
            diagnostics.Report(
                Descriptors.Singleton,
                variable.Location,
                $"The variable '{variable.Name}' occurs only once in its rule.{advice}"
            );
        }
    }
}
