using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>Lays out what the runtime needs to know about a grammar in order to compare conjuncts.</summary>
internal sealed class CoordinationTableBuilder(Grammar grammar, Automata automata, TablePools pools)
{
    public static bool IsNeededBy(Grammar grammar) => grammar.Statements.OfType<ConjunctCategory>().Any();

    /// <summary>The tables, in the order in which generated code passes them.</summary>
    public List<PackedTable> Build() =>
        [
            PackedTable.Of("Weights", Weights()),
            PackedTable.Of("Categories", Categories()),
            PackedTable.Of("Forms", Forms()),
            PackedTable.Of("Words", Words()),
        ];

    /// <summary>The constants that a mother has for some features, as in <c>num=sg,vform=ing</c>.</summary>
    private static string FormOf(SymbolUse mother, HashSet<string> features)
    {
        var given = mother.Features.Where(feature => features.Contains(feature.Name) && feature.Value is Constant);
        var sorted = given.OrderBy(feature => feature.Name, StringComparer.Ordinal);
        return string.Join(",", sorted.Select(feature => $"{feature.Name}={SyntaxText.Of(feature.Value)}"));
    }

    private double[] Weights()
    {
        double[] weights = [.. Preferences.Defaults.Select(preference => preference.Weight)];
        foreach (var given in grammar.Statements.OfType<CoordinationWeight>())
        {
            weights[given.Preference] = given.Weight;
        }

        return weights;
    }

    private IEnumerable<ConjunctRow> Categories()
    {
        var generated = grammar.Statements.OfType<ConjunctCategory>().ToDictionary(category => category.Name);
        foreach (var category in grammar.Categories)
        {
            yield return generated.TryGetValue(category.Name, out var conjunct) ? conjunct.Row : default;
        }
    }

    /// <summary>For each row of the finals table, a number for its mother's form, or 0 if she has none.</summary>
    private List<int> Forms()
    {
        HashSet<string> features =
        [
            .. Settings(CoordinationWords.Form).SelectMany(names => names, (_, name) => name.Text),
        ];
        if (features.Count == 0)
        {
            return [];
        }

        var numbers = Numbering.Of([""]);
        return [.. automata.Finals.Select(final => numbers.NumberOf(FormOf(final.Rule.Mother, features)))];
    }

    private IEnumerable<ConjunctWordRow> Words()
    {
        var pairsOf = GroupsOfWords(Settings(CoordinationWords.Pair));
        var classesOf = GroupsOfWords(Classes());
        var articles = GroupsOfWords(Settings(CoordinationWords.Articles));
        var takingComplement = GroupsOfWords(Settings(CoordinationWords.Complement));
        var lemmaOf = Lemmas();

        var grouped = pairsOf.Concat(classesOf).Concat(articles).Concat(takingComplement);
        var keys = grouped.Select(word => word.Key).Union(lemmaOf.Keys);
        foreach (string key in keys.OrderBy(key => key, StringComparer.Ordinal))
        {
            var traits = ConjunctWordTraits.None;
            if (articles.Contains(key))
            {
                traits |= ConjunctWordTraits.Article;
            }

            if (takingComplement.Contains(key))
            {
                traits |= ConjunctWordTraits.TakesComplement;
            }

            string lemma = lemmaOf.TryGetValue(key, out string? given) ? given : key;
            yield return new(
                pools.Text(key),
                pools.Text(lemma),
                pools.List(pairsOf[key]),
                pools.List(classesOf[key]),
                traits
            );
        }
    }

    /// <summary>The first lemma that a rule gives each quoted word, as in <c>"took"@take</c>.</summary>
    private Dictionary<string, string> Lemmas()
    {
        Dictionary<string, string> lemmaOf = [];
        foreach (var daughter in grammar.Rules.SelectMany(rule => rule.Daughters))
        {
            if (daughter is not { Symbol.Kind: SymbolKind.Word, HeadWord: { IsClass: false } lemma })
            {
                continue;
            }

            string key = grammar.KeyOf(daughter.Symbol.Name);
            if (!lemmaOf.ContainsKey(key))
            {
                lemmaOf.Add(key, grammar.KeyOf(lemma.Text));
            }
        }

        return lemmaOf;
    }

    /// <summary>The members of each class. Statements with one name add up.</summary>
    private IEnumerable<IEnumerable<WordTest>> Classes() =>
        grammar
            .Statements.OfType<ClassStatement>()
            .GroupBy(statement => statement.Name.Text)
            .Select(statements => statements.SelectMany(statement => statement.Members));

    private IEnumerable<IEnumerable<WordTest>> Settings(string kind) =>
        grammar
            .Statements.OfType<CoordinationWords>()
            .Where(setting => setting.Kind == kind)
            .Select(setting => setting.Words);

    /// <summary>For each word, the numbers of the groups that hold it, through whatever classes.</summary>
    private ILookup<string, int> GroupsOfWords(IEnumerable<IEnumerable<WordTest>> groups) =>
        groups
            .SelectMany((group, number) => WordsOf(group).Select(word => (Word: word, Group: number)))
            .ToLookup(member => member.Word, member => member.Group);

    private IEnumerable<string> WordsOf(IEnumerable<WordTest> group) =>
        group.SelectMany(test => grammar.Classes.WordsOf(grammar.Classes.KeyOf(test))).Distinct();
}
