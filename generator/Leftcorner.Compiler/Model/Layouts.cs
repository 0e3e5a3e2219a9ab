using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>
/// Gives every category and nested record a fixed list of fields, so that features unify as arguments do. A feature
/// that is left out is a field with a fresh variable.
/// </summary>
internal sealed class Layouts
{
    private readonly Dictionary<(string Name, int Arity), Functor> compounds = [];
    private readonly Dictionary<string, Functor> records = [];

    /// <summary>
    /// A record without a name unifies with any other. If there is one, all records share a layout, with their name
    /// as a feature.
    /// </summary>
    private readonly bool recordsShareLayout;

    public Layouts(Grammar grammar, DiagnosticBag diagnostics)
    {
        var uses = UsesWithValues(grammar);
        foreach (var open in grammar.OpenWords)
        {
            open.Functor = new(open.Name, arguments: 1, features: null);
        }

        foreach (var sameSymbol in uses.GroupBy(use => grammar[use]))
        {
            if (sameSymbol.Key is Category category)
            {
                category.Functor = LayOutCategory([.. sameSymbol], diagnostics);
            }
            else
            {
                CheckOpenWord(sameSymbol, diagnostics);
            }
        }

        var allRecords = RecordsIn(grammar, uses);
        recordsShareLayout = allRecords.Exists(record => record.Type is not Constant);
        foreach (var sameName in allRecords.GroupBy(LayoutNameOf))
        {
            var functor = new Functor(sameName.Key, arguments: 0, SortedNames(sameName.SelectMany(FeaturesOf)));
            records.Add(sameName.Key, WithinLimit(functor, sameName.First().Location));
        }
    }

    public Functor Of(Compound term)
    {
        var key = (term.Name, term.Arguments.Count);
        if (!compounds.TryGetValue(key, out var functor))
        {
            functor = WithinLimit(new(term.Name, term.Arguments.Count, features: null), term.Location);
            compounds.Add(key, functor);
        }

        return functor;
    }

    public Functor Of(Record record) => records[LayoutNameOf(record)];

    /// <summary>A record's features, and its name if that is one.</summary>
    public IEnumerable<Feature> FeaturesOf(Record record)
    {
        if (recordsShareLayout && record.Type is { } type)
        {
            return record.Features.Append(new(Grammar.TypeFeature, type, type.Location) { IsImplicit = true });
        }

        return record.Features;
    }

    private static List<SymbolUse> UsesWithValues(Grammar grammar)
    {
        var inRules = grammar.Rules.SelectMany(rule => rule.Uses);
        var inOrders = grammar.Orders.SelectMany(order => order.SymbolUses());
        return [.. inRules.Append(grammar.Start).Concat(inOrders).Where(use => !use.IsBare)];
    }

    private static List<Record> RecordsIn(Grammar grammar, List<SymbolUse> uses)
    {
        var values = uses.SelectMany(use => use.Values);
        var extras = grammar.Rules.SelectMany(rule => rule.Extras);
        var inGoals = grammar.Rules.SelectMany(rule => rule.Conditions).SelectMany(condition => condition.OwnTerms());
        var structured = values.Concat(extras).Concat(inGoals).Where(term => term is not (Constant or Variable));
        return [.. structured.SelectMany(term => term.DescendantsAndSelf()).OfType<Record>()];
    }

    private static Functor LayOutCategory(List<SymbolUse> uses, DiagnosticBag diagnostics)
    {
        int arguments = CountArguments(uses, diagnostics);
        var features = SortedNames(uses.SelectMany(use => use.Features));
        return WithinLimit(new(uses[0].Name, arguments, features), uses[0].Location);
    }

    /// <summary>The number of arguments that most uses have is taken for the right one.</summary>
    private static int CountArguments(List<SymbolUse> uses, DiagnosticBag diagnostics)
    {
        var withArguments = uses.FindAll(use => use.Arguments is not null);
        if (withArguments.Count == 0)
        {
            return 0;
        }

        var usual = withArguments.GroupBy(ArgumentsOf).OrderByDescending(same => same.Count()).First();
        foreach (var use in withArguments.Where(use => ArgumentsOf(use) != usual.Key))
        {
            string given = Wording.Count(ArgumentsOf(use), "argument");
            diagnostics.Report(
                Descriptors.ArgumentCount,
                use.Location,
                $"'{use.Name}' has {given} here but {usual.Key} at {usual.First().Location}. "
                    + $"Give it {usual.Key}, with _ for any value, or write it bare."
            );
        }

        return usual.Key;
    }

    private static int ArgumentsOf(SymbolUse use) => use.Arguments?.Count ?? 0;

    private static void CheckOpenWord(IEnumerable<SymbolUse> uses, DiagnosticBag diagnostics)
    {
        foreach (var use in uses.Where(use => ArgumentsOf(use) != 1 || use.Features.Count > 0))
        {
            diagnostics.Report(
                Descriptors.ArgumentCount,
                use.Location,
                $"'{use.Name}' takes one argument, its value, and no features. "
                    + $"Write {use.Name}(Value), or leave it bare."
            );
        }
    }

    private static List<string> SortedNames(IEnumerable<Feature> features) =>
        [.. features.Select(feature => feature.Name).Distinct().OrderBy(name => name, StringComparer.Ordinal)];

    private static Functor WithinLimit(Functor functor, Location location)
    {
        if (functor.Arity > Cell.MostFields)
        {
            throw new LimitException(
                location,
                "Fields",
                Cell.MostFields,
                $"'{functor.Name}' has too many arguments and features",
                "Group some in a nested value."
            );
        }

        return functor;
    }

    private string LayoutNameOf(Record record) => !recordsShareLayout && record.Type is Constant name ? name.Text : "";
}
