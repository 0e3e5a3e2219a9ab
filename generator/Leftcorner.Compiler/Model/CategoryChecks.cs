using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>
/// The usual checks of a context-free grammar: for categories that are unreachable, unproductive or derive themselves.
/// </summary>
internal sealed class CategoryChecks(Grammar grammar, DiagnosticBag diagnostics)
{
    public void Run()
    {
        CheckReachable();
        CheckProductive();
        new NotationChecks(grammar, diagnostics).Run();

        var nullable = grammar.EmptyCategories;

        // A daughter that asks for values may ask for ones that no empty phrase has, so it does not count as empty.
        bool CanBeEmpty(Daughter daughter) =>
            nullable.Contains(grammar[daughter.Symbol]) && daughter.Symbol.Values.All(value => value is Variable);

        if (nullable.Count > 0)
        {
            CheckRepetitions(CanBeEmpty);
        }

        CheckCycles(CanBeEmpty);
    }

    private static IEnumerable<Daughter> CategoryDaughters(IEnumerable<Daughter> daughters) =>
        daughters.Where(daughter => daughter.Symbol.IsCategory);

    /// <summary>The daughters beside which everything else can be empty.</summary>
    private static IEnumerable<Daughter> LoneDaughters(Element element, Func<Daughter, bool> canBeEmpty)
    {
        if (element is Daughter daughter)
        {
            return [daughter];
        }

        var neverEmpty =
            element is Sequence ? element.Parts.Where(part => !Derivability.CanHaveOnly(part, canBeEmpty)) : [];
        return neverEmpty.Take(2).ToList() switch
        {
            [] => element.Parts.SelectMany(part => LoneDaughters(part, canBeEmpty)),
            [var only] => LoneDaughters(only, canBeEmpty),
            _ => [],
        };
    }

    private void CheckReachable()
    {
        // A category is in use too if a test starts from it, or a broken statement may lead to it.
        var tested = grammar.Statements.OfType<TestStatement>().Select(test => test.Test.Start).OfType<string>();
        var starts = tested
            .Concat(grammar.Offered)
            .Append(grammar.Start.Name)
            .Select(grammar.FindCategory)
            .OfType<Category>();
        var mentioned = grammar.Categories.Where(category => grammar.Broken.Mentions(category.Name));
        var reached = Graph.Reach(starts.Concat(mentioned), grammar.CategoriesBelow);
        var unreached = grammar.Categories.FindAll(category => category.IsDefined && !reached.Contains(category));
        string cure = LikelierStart(unreached) is { } likelier
            ? $"The first rule's mother is the start. If a sentence is a '{likelier.Name}', add: start {likelier.Name}."
            : "Use it as a daughter, or remove it.";
        foreach (var category in unreached)
        {
            diagnostics.Report(
                Descriptors.Unreachable,
                category.Location,
                $"No sentence can contain '{category.Name}', because no rule leads to it from '{grammar.Start.Name}'. "
                    + cure
            );
        }
    }

    /// <summary>
    /// Where the first rule gives the start, an unreachable category that leads to it. One that nothing else leads to
    /// is preferred.
    /// </summary>
    private Category? LikelierStart(List<Category> unreached)
    {
        bool isStartNamed = grammar.Statements.Any(statement => statement.AsWritten() is StartStatement);
        if (unreached.Count == 0 || isStartNamed || grammar.FindCategory(grammar.Start.Name) is not { } start)
        {
            return null;
        }

        var uses = grammar.Categories.SelectMany(grammar.CategoriesBelow, (mother, daughter) => (mother, daughter));
        var mothersOf = uses.Where(use => use.mother != use.daughter).ToLookup(use => use.daughter, use => use.mother);
        var above = unreached.FindAll(Graph.Reach([start], daughter => mothersOf[daughter]).Contains);
        return above.Find(category => !mothersOf.Contains(category)) ?? above.FirstOrDefault();
    }

    private void CheckProductive()
    {
        // An undefined category has been reported, and would only make all above it unproductive.
        bool IsTakenAsProductive(Symbol symbol) =>
            symbol is not Category { IsDefined: true } || grammar.Broken.Mentions(symbol.Name);

        var productive = grammar.Derivability.From(IsTakenAsProductive);
        foreach (
            var category in grammar.Categories.Where(category =>
                !IsTakenAsProductive(category) && !productive.Contains(category)
            )
        )
        {
            diagnostics.Report(
                Descriptors.Unproductive,
                category.Location,
                $"'{category.Name}' can never end in words, because each of its rules needs a category that cannot. "
                    + "Give it a rule without such a daughter."
            );
        }
    }

    private void CheckRepetitions(Func<Daughter, bool> canBeEmpty)
    {
        var repetitions = grammar.Rules.SelectMany(rule => rule.Body.DescendantsAndSelf()).OfType<Repetition>();
        foreach (var daughter in repetitions.SelectMany(loop => LoneDaughters(loop.Body, canBeEmpty)).Where(canBeEmpty))
        {
            diagnostics.Report(
                Descriptors.SelfDeriving,
                daughter.Location,
                $"'{daughter.Symbol.Name}' can be empty and is repeated, so the count of analyses is infinite. "
                    + "Remove its empty rule or the repetition."
            );
        }
    }

    /// <summary>A unit step leads to those steps whose mother can have the values of its daughter.</summary>
    private void CheckCycles(Func<Daughter, bool> canBeEmpty)
    {
        var steps = UnitSteps(canBeEmpty);
        var byMother = Enumerable.Range(0, steps.Count).ToLookup(step => grammar[steps[step].Rule.Mother]);
        IEnumerable<int> Successors(int step) =>
            byMother[steps[step].Daughter]
                .Where(next => Pattern.Fits(steps[next].Gives, steps[step].Wants) != Fit.Never);

        foreach (int[] component in Graph.Components(steps.Count, Successors))
        {
            int first = component.Min();
            bool isCycle = component.Length > 1 || Successors(first).Contains(first);
            if (isCycle && Graph.Path(first, first, Successors) is { } cycle)
            {
                ReportCycle(cycle.ConvertAll(step => steps[step].Rule));
            }
        }
    }

    private List<UnitStep> UnitSteps(Func<Daughter, bool> canBeEmpty)
    {
        List<UnitStep> steps = [];
        foreach (var rule in grammar.Rules)
        {
            foreach (var daughter in CategoryDaughters(LoneDaughters(rule.Body, canBeEmpty)))
            {
                var gives = new Lowering(grammar).Of(rule.Mother);
                var wants = new Lowering(grammar).Of(daughter.Symbol);
                steps.Add(new(rule, grammar[daughter.Symbol], gives, wants));
            }
        }

        return steps;
    }

    /// <summary>The cycle has its first rule again at its end.</summary>
    private void ReportCycle(List<Rule> cycle)
    {
        string mothers = string.Join(" --> ", cycle.Select(rule => rule.Mother.Name));
        string places = string.Join(", ", cycle.Skip(1).Select(rule => rule.Location.ToString()).Distinct());
        diagnostics.Report(
            Descriptors.SelfDeriving,
            cycle[0].Location,
            $"'{cycle[0].Mother.Name}' can derive itself: {mothers}. The count of analyses is then infinite. "
                + $"Remove a rule of the cycle ({places}), or give it another daughter."
        );
    }

    /// <summary>A derivation from a rule's mother down to a lone daughter, with the values of each.</summary>
    private sealed record UnitStep(Rule Rule, Symbol Daughter, Structure Gives, Structure Wants);
}
