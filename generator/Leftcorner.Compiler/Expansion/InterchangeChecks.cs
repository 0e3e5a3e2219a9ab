using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// Warns of two daughters of an ID rule that mean different things, while nothing in a sentence says which is which, as
/// in <c>s --> a:$integer, "minus", b:$integer</c>. It is silent wherever values, word tests, joined words, LP
/// statements, a guide or case frames might tell them apart.
/// </summary>
internal sealed class InterchangeChecks(Grammar grammar, DiagnosticBag diagnostics)
{
    private readonly bool hasFrames = grammar.Statements.OfType<FrameStatement>().Any();

    public void CheckRule(RuleShape rule)
    {
        bool isFreeAsWritten = rule.ObeysLpStatements && !rule.Rule.IsDerived;
        if (!isFreeAsWritten || LabelsAreRelations(rule) || diagnostics.IsFull(Descriptors.Interchangeable))
        {
            return;
        }

        foreach (var alike in rule.Leaves.Where(MayBeConfused).GroupBy(leaf => leaf.Symbol))
        {
            foreach (var first in alike)
            {
                if (alike.FirstOrDefault(second => AreInterchangeable(rule, first, second)) is { } second)
                {
                    Report(rule.Rule, DaughterOf(first), DaughterOf(second));
                    return;
                }
            }
        }
    }

    private static Daughter DaughterOf(Leaf leaf) => (Daughter)leaf.Element;

    /// <summary>Two copies of a quoted word say the same either way round, unless each is one of a choice.</summary>
    private static bool MayBeConfused(Leaf leaf) =>
        leaf is { Element: Daughter daughter, Join: null, Roles.Count: 0 }
        && (!daughter.IsQuoted || daughter.HasLabelOfChoice);

    private static bool AreInterchangeable(RuleShape rule, Leaf first, Leaf second) =>
        first.Index < second.Index
        && MeanDifferentThings(rule, first, second)
        && first.CanOccurWith(second)
        && HaveSameTests(DaughterOf(first), DaughterOf(second))
        && AskTheSame(rule, first, second)
        && CanSwap(rule, first, second);

    /// <summary>They have different labels, or each gives the mother a value that the other does not.</summary>
    private static bool MeanDifferentThings(RuleShape rule, Leaf first, Leaf second)
    {
        return DaughterOf(first).Label != DaughterOf(second).Label
            || (GivesOwn(first, second) && GivesOwn(second, first));

        bool GivesOwn(Leaf leaf, Leaf other) =>
            Enumerable
                .Range(0, rule.VariableCount)
                .Any(v =>
                    leaf.Variables.Contains(v) && rule.MotherVariables.Contains(v) && !other.Variables.Contains(v)
                );
    }

    private static bool HaveSameTests(Daughter first, Daughter second) =>
        first.HeadWord?.Text == second.HeadWord?.Text && first.FunctionWord?.Text == second.FunctionWord?.Text;

    /// <summary>Whether their values differ only in variables that no other daughter or condition has.</summary>
    private static bool AskTheSame(RuleShape rule, Leaf first, Leaf second)
    {
        return AreAlike(first.Pattern, second.Pattern);

        bool AreAlike(Pattern one, Pattern other) =>
            (one, other) switch
            {
                (Slot a, Slot b) => a.Index == b.Index || (IsPrivate(a, first) && IsPrivate(b, second)),
                (Structure a, Structure b) => a.Functor == b.Functor
                    && a.Fields.Zip(b.Fields, AreAlike).All(same => same),
                _ => one == other,
            };

        bool IsPrivate(Slot variable, Leaf owner) =>
            rule.Leaves.TrueForAll(leaf => leaf == owner || !leaf.Variables.Contains(variable.Index));
    }

    /// <summary>
    /// Whether a sentence in the written order is still legal with the two exchanged. It is not in
    /// <c>"from" &lt;&lt; a:city, "to" &lt;&lt; b:city</c>.
    /// </summary>
    private static bool CanSwap(RuleShape rule, Leaf first, Leaf second)
    {
        var between = rule.Leaves.GetRange(first.Index + 1, second.Index - first.Index - 1);
        return between.TrueForAll(IsOrderedAlike) && !second.AlwaysFollows(first) && !first.AlwaysFollows(second);

        bool IsOrderedAlike(Leaf other) =>
            !other.CanOccurWith(first)
            || !other.CanOccurWith(second)
            || (other.Follows(first) == other.Follows(second) && first.Follows(other) == second.Follows(other));
    }

    /// <summary>
    /// Whether the rule is one such as <c>s --> nsubj:np, ^verb, obj:np</c>, which leaves it to a guide or to case
    /// frames to say how each daughter depends on the head.
    /// </summary>
    private bool LabelsAreRelations(RuleShape rule) =>
        rule.Leaves.Exists(leaf => leaf.Element is Daughter { IsHead: true, IsQuoted: false })
        && (rule.Rule.Builder is null || hasFrames);

    private void Report(Rule rule, Daughter first, Daughter second) =>
        diagnostics.Report(
            Descriptors.Interchangeable,
            second.Location,
            $"{NameOf(first)} and {NameOf(second)} can change places, because a rule without + takes its daughters in "
                + $"any order. So the same words have two meanings. Write +{rule.Mother.Location.Excerpt} --> to keep "
                + "the written order, or put << in place of the commas between these two."
        );

    private static string NameOf(Daughter daughter) =>
        daughter.HasLabelOfChoice ? $"{daughter.Label}:{daughter.Symbol.Location.Excerpt}" : daughter.Location.Excerpt;
}
