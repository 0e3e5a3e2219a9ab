using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Values = System.Collections.Generic.HashSet<string>;

namespace Leftcorner.Compiler.Model.Features;

/// <summary>
/// Finds the daughters that no phrase can fit. It works out, from the words upward, which values each field of each category can
/// have, where null stands for any. The sets are never too small, so a warning is never false.
/// </summary>
internal sealed class UnificationChecks(Grammar grammar, Declarations declarations, DiagnosticBag diagnostics)
{
    private readonly Dictionary<(string Category, string Field), Values?> possible = [];
    private readonly Dictionary<Symbol, List<Structure>> mothers = [];

    // A written daughter may stand in several derived rules, and is at fault only if it fits in none. Null means that it fits.
    private readonly Dictionary<Location, string?> faults = [];

    public static void Run(Grammar grammar, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        if (!diagnostics.HasErrors && grammar.Statements.OfType<FeatureStatement>().Any())
        {
            new UnificationChecks(grammar, new(grammar.Statements, diagnostics), diagnostics).Run(cancellation);
        }
    }

    private void Run(CancellationToken cancellation)
    {
        var users = grammar
            .Rules.SelectMany(rule =>
                rule.Daughters.Select(daughter => daughter.Symbol.Name).Distinct().Select(name => (name, rule))
            )
            .ToLookup(use => use.name, use => use.rule);
        for (List<Rule> pending = [.. grammar.Rules]; pending.Count > 0; )
        {
            cancellation.ThrowIfCancellationRequested();
            pending =
            [
                .. pending
                    .Where(Widen)
                    .Select(rule => rule.Mother.Name)
                    .Distinct()
                    .ToList()
                    .SelectMany(name => users[name]),
            ];
        }

        foreach (var rule in grammar.Rules)
        {
            cancellation.ThrowIfCancellationRequested();
            Narrow(rule.Body, [], reports: true);
        }

        Narrow(new Daughter(grammar.Start, grammar.Start.Location), [], reports: true);
        foreach (var fault in faults.Where(fault => fault.Value is not null))
        {
            diagnostics.Report(
                Descriptors.NeverUnifies,
                fault.Key,
                $"'{fault.Key.Excerpt}' can never unify: {fault.Value}. Correct the value, or add a rule that gives it."
            );
        }
    }

    private static Values? Meet(Values? a, Values? b) =>
        a is null ? b
        : b is null ? a
        : [.. a.Where(b.Contains)];

    private static string Listed(Values values) =>
        string.Join(" or ", values.OrderBy(value => value, StringComparer.Ordinal).Take(12))
        + (values.Count > 12 ? " or …" : "");

    /// <summary>What a term can be, given what the daughters so far allow its variables.</summary>
    private static Values? Of(Term? term, Dictionary<string, Values> variables) =>
        term switch
        {
            Variable variable => variables.TryGetValue(variable.Name, out var values) ? values : null,
            Both both => Meet(Of(both.First, variables), Of(both.Second, variables)),
            _ => term is not null && Declarations.NameOf(term) is { } name ? [name] : null,
        };

    private IEnumerable<(string Name, Term? Value)> FieldsOf(SymbolUse use) =>
        grammar[use].Functor is var functor && use.Kind != SymbolKind.Category
            ? []
            : Enumerable
                .Range(0, functor.Arguments)
                .Select(i => ($"argument {i + 1}", use.Arguments?[i]))
                .Concat((functor.Features ?? []).Select(feature => (feature, use.ValueOf(feature))));

    /// <summary>Adds what a rule can give its mother, and says whether any of that is new.</summary>
    private bool Widen(Rule rule)
    {
        var variables = Narrow(rule.Body, [], reports: false);
        bool changed = false;
        foreach (var (field, value) in FieldsOf(rule.Mother))
        {
            var given = Of(value, variables) ?? declarations.ValuesOf(field);
            if (Possible(rule.Mother, field) is { } known && (given is null || !given.IsSubsetOf(known)))
            {
                known.UnionWith(given ?? []);
                (possible[(rule.Mother.Name, field)], changed) = (given is null ? null : known, true);
            }
        }

        return changed;
    }

    private Values? Possible(SymbolUse use, string field) =>
        possible.TryGetValue((use.Name, field), out var values) ? values : [];

    /// <summary>What the variables can be after an element.</summary>
    private Dictionary<string, Values> Narrow(Element element, Dictionary<string, Values> before, bool reports)
    {
        if (element is Daughter daughter)
        {
            return Narrow(daughter.Symbol, before, reports);
        }

        if (element is Sequence or Repetition { AtLeastOnce: true })
        {
            // What may be left out narrows nothing, so it comes last and is checked against all else.
            return element
                .Parts.OrderBy(part => part is Optional or Repetition)
                .Aggregate(before, (variables, part) => Narrow(part, variables, reports));
        }

        var ways = element.Parts.Select(part => Narrow(part, before, reports)).ToList();
        return element is not Choice
            ? before
            : ways[0]
                .Keys.Where(name => ways.TrueForAll(way => way.ContainsKey(name)))
                .ToDictionary(name => name, name => new Values(ways.SelectMany(way => way[name])));
    }

    private Dictionary<string, Values> Narrow(SymbolUse use, Dictionary<string, Values> before, bool reports)
    {
        Dictionary<string, Values> after = new(before);
        string? fault = null;
        foreach (var (field, value) in FieldsOf(use).Where(field => field.Value is not null))
        {
            var (offered, wanted) = (Possible(use, field), Of(value, after));
            var both = Meet(offered, wanted);
            fault ??=
                reports && both is { Count: 0 } && offered is { Count: > 0 } && wanted is { Count: > 0 }
                    ? $"the {field} of '{use.Name}' is always {Listed(offered)}, and here it must be {Listed(wanted)}"
                    : null;
            foreach (
                var variable in both is null
                    ? []
                    : RuleChecks.VariablesOf(
                        Walk.Down(value!, term => term is Both ? term.Parts : []).OfType<Variable>()
                    )
            )
            {
                after[variable.Name] = both!;
            }
        }

        if (reports && (!faults.TryGetValue(use.Location, out string? earlier) || earlier is not null))
        {
            fault ??= FitsSomeMother(use) ? null : $"no rule for '{use.Name}' gives it all of {SyntaxText.Of(use)}";
            faults[use.Location] = fault is null ? null : earlier ?? fault;
        }

        return after;
    }

    private bool FitsSomeMother(SymbolUse use)
    {
        if (grammar[use] is not Category { Rules.Count: > 0 } category || !use.Values.Any(value => value.IsBound()))
        {
            return true;
        }

        var wanted = new Lowering(grammar).Of(use);
        return (
            mothers.TryGetValue(category, out var known)
                ? known
                : mothers[category] = [
                    .. category
                        .Rules.GroupBy(rule => SyntaxText.Of(rule.Mother))
                        .Select(same => new Lowering(grammar).Of(same.First().Mother)),
                ]
        ).Exists(mother => Pattern.Fits(mother, wanted) != Fit.Never);
    }
}
