using System.Text.RegularExpressions;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>The checks that look at one written statement at a time.</summary>
internal static class RuleChecks
{
    public static void Run(IReadOnlyList<Statement> statements, DiagnosticBag diagnostics)
    {
        // The alternatives of a rule share its mother, so a variable there is a singleton only if it is one in all of them.
        foreach (
            var alternatives in statements
                .OfType<Rule>()
                .Where(rule => !rule.IsNltk)
                .GroupBy(rule => rule.Mother.Location)
                .Select(group => group.ToList())
        )
        {
            CheckSingletons(alternatives, diagnostics);
            foreach (var rule in alternatives.Where(rule => rule.Body is not Daughter))
            {
                Most(rule.Body, rule.IsOrdered, diagnostics);
                foreach (var goal in rule.Conditions.SelectMany(condition => condition.Goals))
                {
                    CheckGoal(goal, diagnostics);
                }
            }
        }

        foreach (var pattern in statements.OfType<OpenWordStatement>().Where(open => open.Kind == OpenWordKind.Pattern))
        {
            CheckPattern(pattern, diagnostics);
        }

        var orderValues = statements
            .OfType<OrderStatement>()
            .SelectMany(order => order.Terms)
            .OfType<Daughter>()
            .SelectMany(term => term.Symbol.Values);
        foreach (var variable in VariablesOf(orderValues))
        {
            diagnostics.Report(
                Descriptors.VariableInOrder,
                variable.Location,
                $"An LP statement takes constants only, and '{variable.Name}' is a variable. Write a constant, or _ for any value."
            );
        }
    }

    public static IEnumerable<Variable> VariablesOf(IEnumerable<Term> terms) =>
        terms.SelectMany(term => term.DescendantsAndSelf()).OfType<Variable>().Where(variable => !variable.IsAnonymous);

    /// <summary>The terms of a daughter or condition.</summary>
    public static IEnumerable<Term> TermsOf(Element element) =>
        element switch
        {
            Daughter daughter => daughter.Symbol.Values,
            Condition condition => condition.Goals.SelectMany(goal => goal.Arguments),
            _ => [],
        };

    private static void CheckSingletons(List<Rule> alternatives, DiagnosticBag diagnostics)
    {
        List<Variable>? lonelyInMother = null;
        foreach (var rule in alternatives)
        {
            // The copies of a repetition share their variables, so those count twice.
            var elements = rule
                .Body.DescendantsAndSelf()
                .SelectMany(element => element is Repetition ? element.DescendantsAndSelf() : [element]);
            var variables = VariablesOf(rule.Mother.Values.Concat(elements.SelectMany(TermsOf)).Concat(rule.Extras))
                .ToList();
            var lonely = variables
                .GroupBy(variable => variable.Name)
                .Where(group => group.Count() == 1 && group.Key[0] != '_')
                .Select(group => group.First())
                .ToLookup(variable => variable.Location.Start < rule.Mother.Location.End);
            lonelyInMother = [.. lonely[true].Where(variable => lonelyInMother?.Contains(variable) ?? true)];
            foreach (
                var variable in lonely[false]
                    .Concat(ReferenceEquals(rule, alternatives[alternatives.Count - 1]) ? lonelyInMother : [])
            )
            {
                string advice = Wording.Suggest(
                    variable.Name,
                    variables.Select(other => other.Name).Where(name => name != variable.Name),
                    "Write _ if any value will do, or lower case for an atom."
                );
                diagnostics.Report(
                    Descriptors.Singleton,
                    variable.Location,
                    $"The variable '{variable.Name}' occurs only once in its rule.{advice}"
                );
            }
        }
    }

    /// <summary>The most parts that one order can have, where 2 stands for any more, and a head among them.</summary>
    private static (int Parts, Daughter? Head) Most(Element element, bool isOrdered, DiagnosticBag diagnostics)
    {
        var inner = element.Parts.Select(part => Most(part, isOrdered, diagnostics)).ToList();
        var heads = inner.Select(part => part.Head).OfType<Daughter>().ToList();
        if ((element is Sequence && heads.Count > 1) || (element is Repetition && heads.Count > 0))
        {
            diagnostics.Report(
                Descriptors.TwoHeads,
                heads[heads.Count - 1].Location,
                "A rule has one head. Keep one ^, and put none on a repeated daughter."
            );
        }

        if (
            element is Repetition
            && !isOrdered
            && (inner[0].Parts > 1 || element.DescendantsAndSelf().Any(part => part is Condition))
        )
        {
            diagnostics.Report(
                Descriptors.RepeatedGroup,
                element.Location,
                "An ID rule cannot repeat a group or a condition, because its members would be placed freely. Give the group a category of its own, and repeat that."
            );
        }

        return element switch
        {
            Daughter daughter => (1, daughter.IsHead ? daughter : null),
            Sequence => (inner.Sum(part => part.Parts), heads.FirstOrDefault()),
            _ => (inner.Select(part => part.Parts).DefaultIfEmpty().Max(), heads.FirstOrDefault()),
        };
    }

    private static void CheckGoal(Goal goal, DiagnosticBag diagnostics)
    {
        int? arity = goal.Kind switch
        {
            GoalKind.Method => null,
            GoalKind.Inspect => 1,
            GoalKind.Truth => 0,
            _ => 2,
        };
        string? fault =
            arity is not null && (goal.Arguments.Count != arity || goal.Outputs.Count > 0)
                ? $"'{goal.Name}' takes {Wording.Count(arity.Value, "argument")}, and none is marked out."
            : goal.Kind == GoalKind.Method && !CSharpNames.CanBegin(goal.Name)
                ? $"'{goal.Name}' cannot name a C# method. Begin it with a letter."
            : null;
        for (int i = 0; i < goal.Arguments.Count && fault is null; i++)
        {
            bool numeric = goal.Kind == GoalKind.CompareNumbers || (goal.Kind == GoalKind.Is && i == 1);
            var wrong = goal.Arguments[i]
                .DescendantsAndSelf()
                .FirstOrDefault(term =>
                    numeric
                        ? term is not (Arithmetic or Variable or Constant { Kind: ConstantKind.Number })
                        : term is Arithmetic
                );
            fault =
                wrong is null ? null
                : numeric ? $"'{wrong.Location.Excerpt}' is not a number. Compare other values with == or \\==."
                : $"'{wrong.Location.Excerpt}' is not calculated here. Use 'is' to bind a result, or =:= to compare one.";
        }

        if (fault is not null)
        {
            diagnostics.Report(Descriptors.BadGoal, goal.Location, fault);
        }
    }

    private static void CheckPattern(OpenWordStatement pattern, DiagnosticBag diagnostics)
    {
        try
        {
            _ = new Regex(pattern.Texts[0].Text);
            var whole = new Regex(
                $@"\A(?:{pattern.Texts[0].Text})\z",
                RegexOptions.IgnoreCase | RegexOptions.CultureInvariant,
                TimeSpan.FromSeconds(1)
            );
            foreach (var example in pattern.Texts.Skip(1).Where(example => !whole.IsMatch(example.Text)))
            {
                diagnostics.Report(
                    Descriptors.BadPattern,
                    example.Location,
                    $"The example does not fit the pattern of '{pattern.Name}'. Correct one of them."
                );
            }
        }
        catch (Exception problem) when (problem is ArgumentException or RegexMatchTimeoutException)
        {
            diagnostics.Report(
                Descriptors.BadPattern,
                pattern.Texts[0].Location,
                $"{problem.Message} Write a .NET regular expression."
            );
        }
    }
}
