using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>The two words of a phrase that a rule can test or translate.</summary>
internal enum WordRole
{
    /// <summary>The word at the end of its chain of heads, which <c>@</c> names.</summary>
    Head,

    /// <summary>The head word of its <c>~</c> daughter, or the function word of its head.</summary>
    Function,
}

/// <summary>Works out which words can be the head word or the function word of a category.</summary>
internal sealed class HeadWords(Grammar grammar)
{
    private readonly Dictionary<(Category, WordRole), HashSet<string>?> lemmas = [];
    private readonly Dictionary<Category, bool> headed = [];

    /// <summary>Whether a symbol can have such a word at all. An undefined category is taken to.</summary>
    public bool CanHave(Symbol symbol, WordRole role) =>
        symbol switch
        {
            Category { IsDefined: false } => true,
            Category category when role == WordRole.Head => IsHeaded(category),
            Category category => LemmasOf(category, role) is not { Count: 0 },
            _ => role == WordRole.Head,
        };

    /// <summary>The keys of the lemmas that such a word can have, or null if an open word lets it have any.</summary>
    public HashSet<string>? LemmasOf(Category category, WordRole role)
    {
        if (!lemmas.TryGetValue((category, role), out var keys))
        {
            keys = FindLemmas(category, role);
            lemmas.Add((category, role), keys);
        }

        return keys;
    }

    private static bool CanHaveHead(Rule rule)
    {
        if (rule.Daughters.Any(daughter => daughter.IsHead))
        {
            return true;
        }

        bool canHaveOnlyDaughter = DaughterNames.Count(rule.Body, _ => true) is { Least: <= 1, Most: >= 1 };
        return canHaveOnlyDaughter || DaughterNames.IsLexical(rule);
    }

    /// <summary>
    /// The daughters that can be a rule's head. Without a sure <c>^</c>, whichever is first stands in.
    /// </summary>
    private static IEnumerable<Daughter> PossibleHeads(Rule rule)
    {
        bool alwaysHasHead = DaughterNames.Count(rule.Body, daughter => daughter.IsHead).Least > 0;
        return alwaysHasHead ? rule.Daughters.Where(daughter => daughter.IsHead) : rule.Daughters;
    }

    /// <summary>The daughters from which a category takes a word, each with the role that the word has there.</summary>
    private static IEnumerable<(Daughter Daughter, WordRole Role)> SourcesOf((Category Category, WordRole Role) word)
    {
        foreach (var rule in word.Category.Rules)
        {
            foreach (var head in PossibleHeads(rule))
            {
                yield return (head, word.Role);
            }

            foreach (
                var marker in rule.Daughters.Where(daughter => word.Role == WordRole.Function && daughter.IsFunction)
            )
            {
                yield return (marker, WordRole.Head);
            }
        }
    }

    private bool IsHeaded(Category category)
    {
        if (!headed.TryGetValue(category, out bool isHeaded))
        {
            isHeaded = category.Rules.Exists(CanHaveHead);
            headed.Add(category, isHeaded);
        }

        return isHeaded;
    }

    private HashSet<string>? FindLemmas(Category category, WordRole role)
    {
        var sources = Graph.Reach([(category, role)], CategoriesBelow).SelectMany(SourcesOf);
        HashSet<string> keys = [];
        foreach (var (daughter, _) in sources.Where(source => source.Role == WordRole.Head))
        {
            if (daughter.Symbol.Kind == SymbolKind.OpenWord)
            {
                return null;
            }

            if (daughter.IsQuoted)
            {
                keys.Add(grammar.KeyOf(daughter.Lemma));
            }
        }

        return keys;
    }

    private IEnumerable<(Category, WordRole)> CategoriesBelow((Category, WordRole) word) =>
        SourcesOf(word)
            .Where(source => source.Daughter.Symbol.IsCategory)
            .Select(source => ((Category)grammar[source.Daughter.Symbol], source.Role));
}
