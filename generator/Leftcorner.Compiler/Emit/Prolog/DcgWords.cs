using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>How a DCG matches and tests words. Its input is a list of atoms, split at white space.</summary>
internal sealed class DcgWords(Grammar grammar, Automata automata)
{
    private readonly WordTests tests = new(grammar, automata);
    private readonly List<Terminal> ignored = grammar.Terminals.FindAll(word => word.IsIgnored);

    /// <summary>What may stand before any word, and at the end.</summary>
    public string Skip => ignored.Count == 0 ? "" : "'lc:skip', ";

    private bool IsCaseSensitive => grammar.Case == CaseRule.Sensitive;

    /// <summary>Whether a category's nonterminal has arguments for its head word and its function word.</summary>
    public bool AreCarriedBy(Category category) => tests.NeedsOf(category) != CategoryTraits.None;

    public string LemmaOf(Terminal word, Daughter written) =>
        PrologText.Atom(written.HeadWord is { } lemma ? grammar.KeyOf(lemma.Text) : word.Key);

    /// <summary>The goal that a word passes a test.</summary>
    public string Test(WordTest test, string word) =>
        test.IsClass
            ? $"'lc:class'({PrologText.Atom(test.Text)}, {word})"
            : $"{word} == {PrologText.Atom(grammar.KeyOf(test.Text))}";

    /// <summary>The body that reads a word. An open word binds its value and its lemma.</summary>
    public string Match(Symbol word, string[] fields, string lemma) =>
        Skip + (word is OpenWord open ? MatchOpenWord(open, fields[0], lemma) : MatchListedWord(word));

    /// <summary>What the library's predicates need to know of this grammar.</summary>
    public List<string> Facts() => [FoldRule(), .. ClassFacts(), .. SkipRules(), .. KnownFacts(), .. NumberFacts()];

    private static string Atoms(string phrase)
    {
        string[] words = phrase.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return PrologText.List(words.Select(PrologText.Atom));
    }

    private string FoldRule() =>
        IsCaseSensitive ? "'lc:fold'(Word, Word)." : "'lc:fold'(Word, Folded) :- system:downcase_atom(Word, Folded).";

    private IEnumerable<string> ClassFacts()
    {
        for (int word = 0; word < tests.Lemmas.Count; word++)
        {
            foreach (int wordClass in tests.Classes[word])
            {
                // A class's key is its name after a space.
                string name = tests.Lemmas[wordClass].Substring(1);
                yield return $"'lc:class'({PrologText.Atom(name)}, {PrologText.Atom(tests.Lemmas[word])}).";
            }
        }
    }

    private IEnumerable<string> SkipRules()
    {
        foreach (var word in ignored)
        {
            yield return $"'lc:skip' --> {MatchListedWord(word)}, 'lc:skip'.";
        }

        if (ignored.Count > 0)
        {
            yield return "'lc:skip' --> [].";
        }
    }

    /// <summary>
    /// A word is known if the grammar lists it, or it is a number, or fits a pattern, a list or a tag that the grammar
    /// uses. Only <c>$unknown</c> asks.
    /// </summary>
    private IEnumerable<string> KnownFacts()
    {
        if (!grammar.OpenWords.Any(open => open.Kind == OpenWordKind.Unknown))
        {
            yield break;
        }

        foreach (var word in grammar.Terminals)
        {
            yield return $"'lc:known'({PrologText.Atom(Fold(word.Name))}).";
        }

        foreach (var open in grammar.OpenWords)
        {
            bool matchesAnyWord =
                open.Kind is OpenWordKind.Word or OpenWordKind.Unknown or OpenWordKind.Text or OpenWordKind.Token;
            if (!matchesAnyWord && open.Kind != OpenWordKind.Placeholder)
            {
                yield return $"'lc:known'(Word) :- phrase(({Match(open, ["_"], "_")}), [Word]).";
            }
        }
    }

    private IEnumerable<string> NumberFacts()
    {
        if (grammar.OpenWords.Count > 0)
        {
            char groupMark = grammar.DecimalMark == '.' ? ',' : '.';
            yield return $"'lc:marks'(0'{grammar.DecimalMark}, 0'{groupMark}).";
        }
    }

    private string Fold(string word) => IsCaseSensitive ? word : word.ToLowerInvariant();

    /// <summary>Where case does not matter, a word is matched as it is written and in lower case.</summary>
    private string MatchListedWord(Symbol word)
    {
        string folded = Fold(word.Name);
        return folded == word.Name ? Atoms(folded) : $"({Atoms(word.Name)} ; {Atoms(folded)})";
    }

    private string MatchOpenWord(OpenWord open, string value, string lemma)
    {
        string name = open.Name.Substring("$".Length);
        var texts = (open.Declaration?.Texts ?? []).Select(text => text.Text);
        return open.Kind switch
        {
            OpenWordKind.Pattern => $"'lc:pattern'({WholeMatch(texts.First())}, {value}, {lemma})",
            OpenWordKind.Tag => $"'lc:tagged'({PrologText.List(texts.Select(PrologText.Text))}, {value}, {lemma})",
            OpenWordKind.List => $"'lc:listed'({PrologText.Atom(name)}, {value}, {lemma})",
            OpenWordKind.Token => $"'lc:word'({value}, {lemma})",
            _ => $"'lc:{name}'({value}, {lemma})",
        };
    }

    private string WholeMatch(string expression)
    {
        string options = IsCaseSensitive ? "" : "(?i)";
        return PrologText.Text($@"{options}\A(?:{expression})\z");
    }
}
