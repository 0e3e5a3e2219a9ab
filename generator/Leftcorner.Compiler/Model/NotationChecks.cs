using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>
/// Warns of EBNF's brackets, braces and parentheses where they are legal here too, and mean something else. Each check
/// asks for evidence that the EBNF was meant.
/// </summary>
internal sealed class NotationChecks(Grammar grammar, DiagnosticBag diagnostics)
{
    public void Run()
    {
        var written = grammar.Rules.Select(rule => rule.AsWritten()).OfType<Rule>().Where(rule => !rule.IsDerived);
        var rules = written.Where(rule => rule.Body is not Daughter { Symbol.InBrackets: null }).ToList();
        bool isDcg = rules.Exists(HasDcgPhrase);
        foreach (var rule in rules)
        {
            foreach (var element in rule.Body.DescendantsAndSelf())
            {
                switch (element)
                {
                    case Condition condition:
                        CheckBraces(condition);
                        break;
                    case Repetition { AtLeastOnce: true, Body: Optional optional }:
                        ReportParentheses(element, optional);
                        break;
                    case Sequence:
                        CheckBrackets(element, rule, isDcg);
                        break;
                }
            }
        }
    }

    private static bool IsQuoted(Word word) => word.Location.Text[0] == '"';

    /// <summary>Whether a word in brackets would be a daughter if it stood in parentheses.</summary>
    private bool CouldBeDaughter(Word word) =>
        IsQuoted(word) || word.Text[0] == '$' || grammar.FindCategory(word.Text) is { IsDefined: true };

    /// <summary>Whether a rule has brackets that no one could mean as optional, as in <c>det --> [the].</c></summary>
    private bool HasDcgPhrase(Rule rule) =>
        rule.Body is Daughter { Symbol.InBrackets: not null }
        || rule.Daughters.Any(daughter => daughter.Symbol.InBrackets?.All(CouldBeDaughter) == false);

    /// <summary>In a DCG, brackets are suspect only around quoted words, beside a quoted word that has none.</summary>
    private void CheckBrackets(Element sequence, Rule rule, bool isDcg)
    {
        foreach (var daughter in sequence.Parts.OfType<Daughter>())
        {
            if (daughter.Symbol.InBrackets is not { } words || (isDcg && !MixesStyles(rule, words)))
            {
                continue;
            }

            string inner = words[0].Location.To(words[words.Count - 1].Location).Excerpt;
            string phrase = SyntaxText.Quote(daughter.Symbol.Name);
            diagnostics.Report(
                Descriptors.BracketsAsOption,
                daughter.Symbol.Location,
                $"Brackets hold words, as in a DCG, so every sentence of this rule needs {phrase}. "
                    + $"Write ({inner}) if it is optional, or {phrase} without brackets if it is not."
            );
        }
    }

    private static bool MixesStyles(Rule rule, IReadOnlyList<Word> words) =>
        words.All(IsQuoted) && rule.Daughters.Any(other => other is { IsQuoted: true, Symbol.InBrackets: null });

    private void CheckBraces(Condition condition)
    {
        if (condition.Number is not null || condition.Goals.Count == 0 || !condition.Goals.All(NamesDaughter))
        {
            return;
        }

        string names = string.Join(", ", condition.Goals.Select(goal => goal.Name));
        string repeated = condition.Goals.Count == 1 ? names : $"<{names}>";
        diagnostics.Report(
            Descriptors.BracesAsRepetition,
            condition.Location,
            $"Braces hold a condition, so this calls a C# method '{condition.Goals[0].Name}' and reads no words. "
                + $"Write {repeated}* for any number of copies, or give the method a name that no category has."
        );
    }

    private bool NamesDaughter(Goal goal) =>
        goal is { Kind: GoalKind.Method, Arguments.Count: 0, IsNegated: false }
        && grammar.FindCategory(goal.Name) is { IsDefined: true };

    private void ReportParentheses(Element repetition, Optional optional)
    {
        string inner = optional.Body.Location.Excerpt;
        string group = optional.Body is Daughter or Choice ? inner : $"<{inner}>";
        diagnostics.Report(
            Descriptors.ParenthesesAsGroup,
            repetition.Location,
            "Parentheses mean optional, so this also matches nothing. "
                + $"Write {group}+ for one or more, or {group}* for any number."
        );
    }
}
