using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>Finds the categories that derive some string of given symbols, by a worklist over the rules.</summary>
internal sealed class Derivability(Grammar grammar)
{
    /// <summary>The rules in which each category is a daughter.</summary>
    private readonly ILookup<Symbol, Rule> users = grammar
        .Rules.SelectMany(rule => rule.Daughters.Select(daughter => (daughter.Symbol, Rule: rule)))
        .Where(use => use.Symbol.IsCategory)
        .ToLookup(use => grammar[use.Symbol], use => use.Rule);

    /// <summary>Whether some order of an element has only daughters that pass a test.</summary>
    public static bool CanHaveOnly(Element element, Func<Daughter, bool> test) =>
        element switch
        {
            Daughter daughter => test(daughter),
            Choice choice => choice.Alternatives.Any(part => CanHaveOnly(part, test)),
            Optional or Repetition { AtLeastOnce: false } => true,
            _ => element.Parts.All(part => CanHaveOnly(part, test)),
        };

    /// <summary>The least set of categories that have a rule whose daughters are all given or in the set.</summary>
    public HashSet<Symbol> From(Func<Symbol, bool> isGiven)
    {
        HashSet<Symbol> found = [];
        bool IsAvailable(Daughter daughter)
        {
            var symbol = grammar[daughter.Symbol];
            return found.Contains(symbol) || isGiven(symbol);
        }

        var pending = new Queue<Rule>(grammar.Rules);
        while (pending.Count > 0)
        {
            var rule = pending.Dequeue();
            var mother = grammar[rule.Mother];
            if (found.Contains(mother) || !CanHaveOnly(rule.Body, IsAvailable))
            {
                continue;
            }

            found.Add(mother);
            foreach (var user in users[mother])
            {
                pending.Enqueue(user);
            }
        }

        return found;
    }
}
