using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>Lays out what the preferences need to know about a grammar.</summary>
internal sealed class CoordinationTableBuilder(Grammar grammar, Automata automata, TablePools pools)
{
    public string Weights()
    {
        double[] weights = [.. Preferences.Defaults.Select(preference => preference.Weight)];
        foreach (var given in grammar.Statements.OfType<CoordinationWeight>())
        {
            weights[given.Preference] = given.Weight;
        }

        return TablePools.Pack(weights);
    }

    public string Categories()
    {
        var rows = grammar
            .Statements.OfType<ConjunctCategory>()
            .ToDictionary(category => category.Name, category => category.Row);
        return TablePools.Pack(
            grammar.Categories.Select(category => rows.TryGetValue(category.Name, out var row) ? row : default)
        );
    }

    /// <summary>For each row of the finals table, a number for the constants that its mother has for the form features, or 0.</summary>
    public string Forms()
    {
        HashSet<string> features =
        [
            .. Settings(CoordinationWords.Form).SelectMany(words => words).Select(word => word.Text),
        ];
        Dictionary<string, int> numbers = new() { [""] = 0 };
        return features.Count == 0
            ? ""
            : TablePools.Pack(
                automata
                    .All.SelectMany(automaton => automaton.States)
                    .SelectMany(state => state.Finals)
                    .Select(final =>
                    {
                        var given = final
                            .Rule.Mother.Features.Where(feature =>
                                features.Contains(feature.Name) && feature.Value is Constant
                            )
                            .OrderBy(feature => feature.Name, StringComparer.Ordinal);
                        string form = string.Join(
                            ",",
                            given.Select(feature => $"{feature.Name}={SyntaxText.Of(feature.Value)}")
                        );
                        return numbers.TryGetValue(form, out int number) ? number : numbers[form] = numbers.Count;
                    })
            );
    }

    public string Words()
    {
        var pairs = Groups(Settings(CoordinationWords.Pair));
        var classed = Groups(
            grammar
                .Statements.OfType<ClassStatement>()
                .GroupBy(named => named.Name.Text)
                .Select(same => same.SelectMany(named => named.Members))
        );
        var articles = Groups(Settings(CoordinationWords.Articles));
        var complements = Groups(Settings(CoordinationWords.Complement));
        var lemmas = grammar
            .Rules.SelectMany(rule => rule.Daughters)
            .Where(word => word is { Symbol.Kind: SymbolKind.Word, HeadWord.IsClass: false })
            .ToLookup(word => grammar.KeyOf(word.Symbol.Name), word => grammar.KeyOf(word.HeadWord!.Text));
        var keys = new[] { pairs, classed, articles, complements }
            .SelectMany(groups => groups.Select(word => word.Key))
            .Union(lemmas.Select(word => word.Key));
        return TablePools.Pack(
            keys.OrderBy(key => key, StringComparer.Ordinal)
                .Select(key => new ConjunctWordRow(
                    pools.Text(key),
                    pools.Text(lemmas[key].FirstOrDefault() ?? key),
                    pools.List(pairs[key]),
                    pools.List(classed[key]),
                    (articles.Contains(key) ? ConjunctWordTraits.Article : 0)
                        | (complements.Contains(key) ? ConjunctWordTraits.TakesComplement : 0)
                ))
        );
    }

    private IEnumerable<IEnumerable<WordTest>> Settings(string kind) =>
        grammar
            .Statements.OfType<CoordinationWords>()
            .Where(setting => setting.Kind == kind)
            .Select(setting => setting.Words);

    /// <summary>For each word, the numbers of the groups that hold it, through whatever classes.</summary>
    private ILookup<string, int> Groups(IEnumerable<IEnumerable<WordTest>> groups) =>
        groups
            .SelectMany(
                (group, number) =>
                    group
                        .SelectMany(test => grammar.Classes.WordsOf(grammar.Classes.KeyOf(test)))
                        .Select(word => (Key: word, number))
            )
            .Distinct()
            .ToLookup(member => member.Key, member => member.number);
}
