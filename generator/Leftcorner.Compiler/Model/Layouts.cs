using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>
/// Gives every category and nested record a fixed list of fields, so that features unify as arguments do. A feature that is left
/// out is a field with a fresh variable.
/// </summary>
internal sealed class Layouts
{
    private readonly Dictionary<(string, int), Functor> compounds = [];
    private readonly Dictionary<string, Functor> records;

    // A record without a name unifies with any other. If there is one, all records share a layout, with their name as a feature.
    private readonly bool shared;

    public Layouts(Grammar grammar, DiagnosticBag diagnostics)
    {
        List<SymbolUse> uses =
        [
            .. grammar
                .Rules.SelectMany(rule => rule.Uses)
                .Append(grammar.Start)
                .Concat(grammar.Orders.SelectMany(o => o.Terms).OfType<Daughter>().Select(d => d.Symbol))
                .Where(use => use.Arguments is not null || use.Features.Count > 0),
        ];
        foreach (var open in grammar.OpenWords)
        {
            open.Functor = new(open.Name, 1, null);
        }

        foreach (var group in uses.GroupBy(use => grammar[use]))
        {
            Lay(group.Key, [.. group], diagnostics);
        }

        var values = uses.SelectMany(use => use.Values)
            .Concat(grammar.Rules.SelectMany(rule => rule.Extras))
            .Concat(
                grammar
                    .Rules.SelectMany(rule => rule.Conditions)
                    .SelectMany(condition => condition.Goals)
                    .SelectMany(goal => goal.Arguments)
            );
        List<Record> all =
        [
            .. values
                .Where(term => term is not (Constant or Variable))
                .SelectMany(term => term.DescendantsAndSelf())
                .OfType<Record>(),
        ];
        shared = all.Exists(record => record.Type is not Constant);
        bool named = shared && all.Exists(record => record.Type is not null);
        records = all.GroupBy(NameOf)
            .ToDictionary(
                group => group.Key,
                group =>
                    Checked(
                        new(
                            group.Key,
                            0,
                            Sorted(
                                group
                                    .SelectMany(record => record.Features)
                                    .Select(f => f.Name)
                                    .Concat(named ? [Grammar.TypeFeature] : [])
                            )
                        ),
                        group.First().Location
                    )
            );
    }

    public Functor Of(Compound term) =>
        compounds.TryGetValue((term.Name, term.Arguments.Count), out var functor)
            ? functor
            : compounds[(term.Name, term.Arguments.Count)] = Checked(
                new(term.Name, term.Arguments.Count, null),
                term.Location
            );

    public Functor Of(Record record) => records[NameOf(record)];

    /// <summary>A record's features, and its name if that is one.</summary>
    public IEnumerable<Feature> FeaturesOf(Record record) =>
        shared && record.Type is { } type
            ? record.Features.Append(new(Grammar.TypeFeature, type, type.Location))
            : record.Features;

    /// <summary>The number of arguments that most uses have is taken for the right one.</summary>
    private static void Lay(Symbol symbol, List<SymbolUse> uses, DiagnosticBag diagnostics)
    {
        var usual = uses.Where(use => use.Arguments is not null)
            .GroupBy(use => use.Arguments!.Count)
            .OrderByDescending(group => group.Count())
            .FirstOrDefault()
            ?.First();
        int arguments = symbol is OpenWord ? 1 : usual?.Arguments!.Count ?? 0;
        foreach (
            var use in uses.Where(use =>
                (use.Arguments?.Count ?? arguments) != arguments || (symbol is OpenWord && use.Features.Count > 0)
            )
        )
        {
            diagnostics.Report(
                Descriptors.ArgumentCount,
                use.Location,
                symbol is OpenWord
                    ? $"'{use.Name}' takes one argument, its value, and no features. Write {use.Name}(Value), or leave it bare."
                    : $"'{use.Name}' has {Wording.Count(use.Arguments!.Count, "argument")} here but {arguments} at {usual!.Location}. Give it {arguments}, with _ for any value, or write it bare."
            );
        }

        if (symbol is Category)
        {
            symbol.Functor = Checked(
                new(
                    symbol.Name,
                    arguments,
                    Sorted(uses.SelectMany(use => use.Features).Select(feature => feature.Name))
                ),
                uses[0].Location
            );
        }
    }

    private static List<string> Sorted(IEnumerable<string> names) =>
        [.. names.Distinct().OrderBy(name => name, StringComparer.Ordinal)];

    private static Functor Checked(Functor functor, Location location) =>
        functor.Arity <= Cell.MostFields
            ? functor
            : throw new LimitException(
                location,
                "Fields",
                Cell.MostFields,
                $"'{functor.Name}' has too many arguments and features",
                "Group some in a nested value."
            );

    private string NameOf(Record record) => shared ? "" : ((Constant)record.Type!).Text;
}
