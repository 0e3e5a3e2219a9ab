using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>Writes the condition by which a rule's mother obeys some restrictions while a sentence is parsed.</summary>
internal sealed class RestrictionGuard
{
    private readonly FreshVariables fresh;
    private readonly Location place;
    private readonly List<Goal> goals = [];

    /// <summary>The mother, which gains a variable for each feature that a goal must name.</summary>
    private SymbolUse mother;

    private RestrictionGuard(Rule rule)
    {
        fresh = new(rule);
        place = rule.Mother.Location;
        mother = rule.Mother;
    }

    /// <summary>The implications run first, since what they add may be prohibited.</summary>
    public static Rule AddTo(Rule rule, List<RestrictionStatement> restrictions)
    {
        var guard = new RestrictionGuard(rule);
        var implications = restrictions.FindAll(restriction => restriction.Then is not null);
        int rounds = CountRounds(implications);
        var repeated = Enumerable.Repeat(implications, rounds).SelectMany(round => round);
        foreach (var restriction in repeated.Concat(restrictions.Where(restriction => restriction.Then is null)))
        {
            guard.Add(restriction);
        }

        var condition = new Condition(Number: null, guard.goals, guard.place);
        return rule with { Mother = guard.mother, Body = rule.Body.Then(condition) };
    }

    /// <summary>
    /// An implication may bring about what an earlier one asks for, so a chain of them runs once more for each link.
    /// </summary>
    private static int CountRounds(List<RestrictionStatement> implications)
    {
        int rounds = 1;
        HashSet<string> earlierPremises = [];
        foreach (var implication in implications)
        {
            if (
                implication.Then is { } consequence
                && consequence.Any(feature => earlierPremises.Contains(feature.Name))
            )
            {
                rounds++;
            }

            earlierPremises.UnionWith(implication.If.Select(feature => feature.Name));
        }

        return rounds;
    }

    /// <summary>
    /// A prohibition is <c>Actual \== Wanted</c>. Goals have no "if", so an implication picks one of two rows:
    /// <code>
    /// member([Implied, Same, Other], [[Consequence, Actual, _], [_, Wanted, Actual]]),
    /// Same == Wanted, Other \== Wanted
    /// </code>
    /// The first row passes the tests only if the premise holds, and unifies the consequence. The second passes only
    /// if it does not.
    /// </summary>
    private void Add(RestrictionStatement restriction)
    {
        var actual = ValuesOnMother(restriction.If);
        var wanted = ConstantsOf(restriction.If);
        if (restriction.Then is not { } consequence)
        {
            AddGoal("\\==", actual, wanted);
            return;
        }

        var same = fresh.Next("same", place);
        var other = fresh.Next("other", place);
        var any = new Variable("_", place);
        var premiseHolds = ListOf([ConstantsOf(consequence), actual, any]);
        var premiseFails = ListOf([any, wanted, actual]);
        var implied = ValuesOnMother(consequence);
        AddGoal("member", ListOf([implied, same, other]), ListOf([premiseHolds, premiseFails]));
        AddGoal("==", same, wanted);
        AddGoal("\\==", other, wanted);
    }

    private void AddGoal(string name, Term left, Term right) => goals.Add(Goal.BuiltIn(name, [left, right], place));

    private ListTerm ListOf(IReadOnlyList<Term> members) => new(members, Tail: null, place);

    private ListTerm ConstantsOf(IEnumerable<Feature> features) =>
        ListOf([.. features.Select(feature => feature.Value)]);

    private ListTerm ValuesOnMother(IEnumerable<Feature> features)
    {
        List<Term> values = [];
        foreach (var feature in features)
        {
            var value = mother.ValueOf(feature.Name);
            if (value.IsBlank())
            {
                value = fresh.Next(feature.Name, place);
                mother = mother.With(feature.Name, value);
            }

            values.Add(value);
        }

        return ListOf(values);
    }
}
