using Leftcorner.Compiler.Syntax;
using Values = System.Collections.Generic.HashSet<string>;
using Variables = System.Collections.Generic.Dictionary<string, System.Collections.Generic.HashSet<string>>;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>A field of a daughter for which no phrase offers any of the values that its rule wants.</summary>
internal sealed record Mismatch(string Field, Values Offered, Values Wanted);

/// <summary>
/// Which values each field of each category can have: a least fixed point, worked out from the words upward. A value
/// is known by its name alone, and a null set stands for any value. The sets are never too small.
/// </summary>
internal sealed class PossibleValues
{
    private readonly Grammar grammar;
    private readonly Declarations declarations;
    private readonly Dictionary<(string Category, string Field), Values?> possible = [];

    public PossibleValues(Grammar grammar, Declarations declarations, CancellationToken cancellation)
    {
        this.grammar = grammar;
        this.declarations = declarations;
        var users = grammar.Rules.SelectMany(NamesUsedBy).ToLookup(use => use.Name, use => use.Rule);
        var pending = grammar.Rules;
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            List<string> widened = [];
            foreach (var rule in pending)
            {
                if (Widen(rule))
                {
                    widened.Add(rule.Mother.Name);
                }
            }

            pending = [.. widened.Distinct().SelectMany(mother => users[mother])];
        }
    }

    /// <summary>Is told each daughter of a body, with its first mismatch if it has one.</summary>
    public delegate void Observer(SymbolUse daughter, Mismatch? mismatch);

    public void Inspect(Element body, Observer observe) => Narrow(body, [], observe);

    private static IEnumerable<(string Name, Rule Rule)> NamesUsedBy(Rule rule) =>
        rule.Daughters.Select(daughter => daughter.Symbol.Name).Distinct().Select(name => (name, rule));

    private static Values? Intersect(Values? first, Values? second)
    {
        if (first is null || second is null)
        {
            return first ?? second;
        }

        return [.. first.Where(second.Contains)];
    }

    /// <summary>What a term can be, given what the daughters so far allow its variables.</summary>
    private static Values? Evaluate(Term? term, Variables variables) =>
        term switch
        {
            Variable variable when variables.TryGetValue(variable.Name, out var values) => values,
            Both both => Intersect(Evaluate(both.First, variables), Evaluate(both.Second, variables)),
            _ when Declarations.NameOf(term) is { } name => [name],
            _ => null,
        };

    /// <summary>What the variables can be after any one of some alternatives.</summary>
    private static Variables Unite(List<Variables> alternatives)
    {
        var narrowedByAll = alternatives[0]
            .Keys.Where(name => alternatives.TrueForAll(after => after.ContainsKey(name)));
        return narrowedByAll.ToDictionary(
            name => name,
            name => new Values(alternatives.SelectMany(after => after[name]))
        );
    }

    /// <summary>Adds what a rule can give its mother, and says whether any of that is new.</summary>
    private bool Widen(Rule rule)
    {
        var variables = Narrow(rule.Body, [], observe: null);
        bool hasChanged = false;
        foreach (var (field, value) in FieldsOf(rule.Mother))
        {
            var given = Evaluate(value, variables) ?? declarations.ValuesOf(field);
            var known = Offered(rule.Mother, field);
            if (known is null || (given is not null && given.IsSubsetOf(known)))
            {
                continue;
            }

            known.UnionWith(given ?? []);
            possible[(rule.Mother.Name, field)] = given is null ? null : known;
            hasChanged = true;
        }

        return hasChanged;
    }

    /// <summary>What the variables can be after an element.</summary>
    private Variables Narrow(Element element, Variables before, Observer? observe)
    {
        if (element is Daughter daughter)
        {
            return Narrow(daughter.Symbol, before, observe);
        }

        if (element is Sequence or Repetition { AtLeastOnce: true })
        {
            // What may be left out narrows nothing, so it comes last and is checked against all else.
            var parts = element.Parts.OrderBy(part => part is Optional or Repetition);
            return parts.Aggregate(before, (variables, part) => Narrow(part, variables, observe));
        }

        var afterEach = element.Parts.Select(part => Narrow(part, before, observe)).ToList();
        return element is Choice ? Unite(afterEach) : before;
    }

    private Variables Narrow(SymbolUse daughter, Variables before, Observer? observe)
    {
        Variables after = new(before);
        Mismatch? mismatch = null;
        foreach (var (field, value) in FieldsOf(daughter))
        {
            if (value is null)
            {
                continue;
            }

            var offered = Offered(daughter, field);
            var wanted = Evaluate(value, after);
            if (Intersect(offered, wanted) is not { } common)
            {
                continue;
            }

            if (common.Count == 0 && offered is { Count: > 0 } && wanted is { Count: > 0 })
            {
                mismatch ??= new(field, offered, wanted);
            }

            foreach (var variable in value.Conjuncts().OfType<Variable>().Where(variable => !variable.IsAnonymous))
            {
                after[variable.Name] = common;
            }
        }

        observe?.Invoke(daughter, mismatch);
        return after;
    }

    private Values? Offered(SymbolUse use, string field) =>
        possible.TryGetValue((use.Name, field), out var values) ? values : [];

    /// <summary>Each field of a category by the name that a message gives it, with its value here.</summary>
    private IEnumerable<(string Name, Term? Value)> FieldsOf(SymbolUse use)
    {
        var functor = use.IsCategory ? grammar[use].Functor : Functor.None;
        for (int i = 0; i < functor.Arguments; i++)
        {
            yield return ($"argument {i + 1}", use.Arguments?[i]);
        }

        foreach (string feature in functor.Features ?? [])
        {
            yield return (feature, use.ValueOf(feature));
        }
    }
}
