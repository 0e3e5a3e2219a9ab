using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>The checks on which category leads to which: unreachable, unproductive and self-deriving ones.</summary>
internal sealed class CategoryChecks(Grammar grammar, DiagnosticBag diagnostics)
{
    private readonly ILookup<Symbol, Rule> users = grammar
        .Rules.SelectMany(rule =>
            rule.Daughters.Where(d => d.Symbol.Kind == SymbolKind.Category)
                .Select(d => (Daughter: grammar[d.Symbol], Rule: rule))
        )
        .ToLookup(use => use.Daughter, use => use.Rule);

    public void Run()
    {
        // A category that a test starts from is in use too.
        var roots = grammar
            .Statements.OfType<TestStatement>()
            .Select(test => test.Test.Start)
            .OfType<string>()
            .Append(grammar.Start.Name)
            .Select(grammar.FindCategory)
            .OfType<Category>();
        var reached = Graph.Reach(roots, category =>
            category.Rules.SelectMany(rule => rule.Daughters).Select(d => grammar[d.Symbol]).OfType<Category>()
        );
        foreach (
            var category in grammar.Categories.Where(category =>
                category.Rules.Count > 0 && !reached.Contains(category)
            )
        )
        {
            diagnostics.Report(
                Descriptors.Unreachable,
                category.Location,
                $"No sentence can contain '{category.Name}', because no rule leads to it from '{grammar.Start.Name}'. Use it as a daughter, or remove it."
            );
        }

        // An undefined category has been reported, and would only make all above it unproductive.
        var productive = Closure(daughter => grammar[daughter.Symbol] is not Category { Rules.Count: > 0 });
        foreach (
            var category in grammar.Categories.Where(category =>
                category.Rules.Count > 0 && !productive.Contains(category)
            )
        )
        {
            diagnostics.Report(
                Descriptors.Unproductive,
                category.Location,
                $"'{category.Name}' can never end in words, because each of its rules needs a category that cannot. Give it a rule without such a daughter."
            );
        }

        CheckCycles();
    }

    /// <summary>Whether some order of an element has only daughters that pass a test.</summary>
    private static bool Can(Element element, Func<Daughter, bool> test) =>
        element switch
        {
            Daughter daughter => test(daughter),
            Choice choice => choice.Alternatives.Any(part => Can(part, test)),
            Optional or Repetition { AtLeastOnce: false } => true,
            _ => element.Parts.All(part => Can(part, test)),
        };

    /// <summary>The daughters beside which everything else can be empty.</summary>
    private static IEnumerable<Daughter> Alone(Element element, Func<Daughter, bool> isEmpty)
    {
        var solid = element is Sequence ? element.Parts.Where(part => !Can(part, isEmpty)).Take(2).ToList() : [];
        return element is Daughter daughter ? [daughter]
            : solid.Count > 1 ? []
            : (solid.Count == 1 ? solid : element.Parts).SelectMany(part => Alone(part, isEmpty));
    }

    /// <summary>The least set of categories that have a rule whose daughters are all given or in the set.</summary>
    private HashSet<Symbol> Closure(Func<Daughter, bool> given)
    {
        HashSet<Symbol> found = [];
        for (var pending = new Queue<Rule>(grammar.Rules); pending.Count > 0; )
        {
            var rule = pending.Dequeue();
            if (
                !found.Contains(grammar[rule.Mother])
                && Can(rule.Body, daughter => given(daughter) || found.Contains(grammar[daughter.Symbol]))
            )
            {
                found.Add(grammar[rule.Mother]);
                users[grammar[rule.Mother]].ToList().ForEach(pending.Enqueue);
            }
        }

        return found;
    }

    private void CheckCycles()
    {
        // A daughter that asks for values may ask for ones that no empty constituent has, so it does not count as empty.
        var nullable = Closure(_ => false);
        bool IsEmpty(Daughter daughter) =>
            nullable.Contains(grammar[daughter.Symbol]) && daughter.Symbol.Values.All(value => value is Variable);

        foreach (var rule in nullable.Count == 0 ? [] : grammar.Rules)
        {
            foreach (
                var daughter in rule
                    .Body.DescendantsAndSelf()
                    .OfType<Repetition>()
                    .SelectMany(loop => Alone(loop.Body, IsEmpty))
                    .Where(IsEmpty)
            )
            {
                diagnostics.Report(
                    Descriptors.SelfDeriving,
                    daughter.Location,
                    $"'{daughter.Symbol.Name}' can be empty and is repeated, so the count of analyses is infinite. Remove its empty rule or the repetition."
                );
            }
        }

        // A step goes from a mother down to a lone daughter, and leads to the steps whose mother can have that daughter's values.
        var steps = grammar
            .Rules.SelectMany(rule =>
                Alone(rule.Body, IsEmpty)
                    .Where(d => d.Symbol.Kind == SymbolKind.Category)
                    .Select(d =>
                        (
                            Rule: rule,
                            Daughter: grammar[d.Symbol],
                            Has: new Lowering(grammar).Of(rule.Mother),
                            Wants: new Lowering(grammar).Of(d.Symbol)
                        )
                    )
            )
            .ToList();
        var from = Enumerable.Range(0, steps.Count).ToLookup(i => grammar[steps[i].Rule.Mother]);
        IEnumerable<int> Next(int step) =>
            from[steps[step].Daughter].Where(next => Pattern.Fits(steps[next].Has, steps[step].Wants) != Fit.Never);

        foreach (
            int first in Graph
                .Components(steps.Count, Next)
                .Where(c => c.Length > 1 || Next(c[0]).Contains(c[0]))
                .Select(component => component.Min())
        )
        {
            var cycle = Graph.Path(first, first, Next)!.Select(step => steps[step].Rule).ToList();
            diagnostics.Report(
                Descriptors.SelfDeriving,
                cycle[0].Location,
                $"'{cycle[0].Mother.Name}' can derive itself: {string.Join(" --> ", cycle.Select(rule => rule.Mother.Name))}. "
                    + $"The count of analyses is then infinite. Remove a rule of the cycle ({string.Join(", ", cycle.Skip(1).Select(rule => rule.Location.ToString()).Distinct())}), or give it another daughter."
            );
        }
    }
}
