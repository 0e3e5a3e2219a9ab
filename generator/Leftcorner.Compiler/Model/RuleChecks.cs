using System.Text.RegularExpressions;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>The checks that look at one written statement at a time, and so hold whatever the others say.</summary>
internal static class RuleChecks
{
    public static void Run(IReadOnlyList<Statement> statements, DiagnosticBag diagnostics)
    {
        SingletonChecks.Run(statements.OfType<Rule>(), diagnostics);
        foreach (var statement in statements)
        {
            switch (statement)
            {
                case Rule rule:
                    CheckBody(rule.Body, rule.IsOrdered, diagnostics);
                    break;
                case OpenWordStatement { Kind: OpenWordKind.Pattern } pattern:
                    CheckPattern(pattern, diagnostics);
                    break;
                case OrderStatement order:
                    CheckOrder(order, diagnostics);
                    break;
            }
        }
    }

    /// <inheritdoc cref="Variable.AllIn"/>
    public static IEnumerable<Variable> VariablesOf(IEnumerable<Term> terms) => Variable.AllIn(terms);

    /// <inheritdoc cref="Element.OwnTerms"/>
    public static IEnumerable<Term> TermsOf(Element element) => element.OwnTerms();

    /// <summary>Checks the heads, repetitions and goals of an element, and gives a head that it can have.</summary>
    private static Daughter? CheckBody(Element element, bool isOrdered, DiagnosticBag diagnostics)
    {
        switch (element)
        {
            case Daughter daughter:
                return daughter.IsHead ? daughter : null;
            case Condition condition:
                GoalChecks.Run(condition, diagnostics);
                return null;
        }

        // The daughters of a join keep their order in any rule.
        isOrdered |= element.IsJoin;
        var heads = element.Parts.Select(part => CheckBody(part, isOrdered, diagnostics)).OfType<Daughter>().ToList();
        bool canHaveTwoHeads = (element, heads.Count) is (Sequence, > 1) or (Repetition, > 0);
        if (canHaveTwoHeads)
        {
            diagnostics.Report(
                Descriptors.TwoHeads,
                heads[heads.Count - 1].Location,
                "A rule has one head. Keep one ^, and put none on a repeated daughter."
            );
        }

        if (!isOrdered && element is Repetition loop && IsGroupOrCondition(loop.Body))
        {
            diagnostics.Report(
                Descriptors.RepeatedGroup,
                loop.Location,
                "An ID rule cannot repeat a group or a condition, because its members would be placed freely. "
                    + "Give the group a category of its own, and repeat that."
            );
        }

        return heads.FirstOrDefault();
    }

    /// <summary>A join stays together, so it counts as one daughter.</summary>
    private static bool IsGroupOrCondition(Element element) =>
        element switch
        {
            Condition => true,
            { IsJoin: true } => false,
            Sequence when element.Parts.Count(part => part.Daughters().Any()) > 1 => true,
            _ => element.Parts.Any(IsGroupOrCondition),
        };

    private static void CheckOrder(OrderStatement order, DiagnosticBag diagnostics)
    {
        foreach (var variable in Variable.AllIn(order.Terms.SelectMany(term => term.OwnTerms())))
        {
            diagnostics.Report(
                Descriptors.VariableInOrder,
                variable.Location,
                $"An LP statement takes constants only, and '{variable.Name}' is a variable. "
                    + "Write a constant, or _ for any value."
            );
        }
    }

    private static void CheckPattern(OpenWordStatement pattern, DiagnosticBag diagnostics)
    {
        const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

        var expression = pattern.Texts[0];
        try
        {
            // It is tried alone first, because the group around it would balance a text such as "a)(b".
            var alone = new Regex(expression.Text);
            var whole = new Regex($@"\A(?:{alone})\z", Options, TimeSpan.FromSeconds(1));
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
                expression.Location,
                $"{problem.Message} Write a .NET regular expression."
            );
        }
    }
}
