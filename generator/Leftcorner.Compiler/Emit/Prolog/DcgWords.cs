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

    public bool AreCarriedBy(Category category) => tests.Needs(category) != 0;

    public string LemmaOf(Terminal word, Daughter written) =>
        PrologText.Atom(written.HeadWord is { } lemma ? grammar.KeyOf(lemma.Text) : word.Key);

    public string? Test(WordTest? test, string word) =>
        test is null ? null
        : test.IsClass ? $"'lc:class'({PrologText.Atom(test.Text)}, {word})"
        : $"{word} == {PrologText.Atom(grammar.KeyOf(test.Text))}";

    /// <summary>The body that reads a word. An open word binds its value and its lemma.</summary>
    public string Match(Symbol word, string[] fields, string lemma) =>
        Skip
        + (
            word is not OpenWord open
                ? Spellings(word)
                : open.Kind switch
                {
                    OpenWordKind.Pattern =>
                        $"'lc:pattern'({PrologText.Quote($@"{(grammar.Case == CaseRule.Sensitive ? "" : "(?i)")}\A(?:{open.Declaration!.Texts[0].Text})\z", '"')}, {fields[0]}, {lemma})",
                    OpenWordKind.Tag =>
                        $"'lc:tagged'({PrologText.List(open.Declaration!.Texts.Select(tag => PrologText.Quote(tag.Text, '"')))}, {fields[0]}, {lemma})",
                    OpenWordKind.List =>
                        $"'lc:listed'({PrologText.Atom(open.Name.Substring(1))}, {fields[0]}, {lemma})",
                    _ => $"'lc:{open.Name.Substring(1)}'({fields[0]}, {lemma})",
                }
        );

    /// <summary>What the library's predicates need to know of this grammar.</summary>
    public IEnumerable<string> Facts()
    {
        yield return grammar.Case == CaseRule.Sensitive
            ? "'lc:fold'(Word, Word)."
            : "'lc:fold'(Word, Folded) :- system:downcase_atom(Word, Folded).";
        var classes = tests.Lemmas.SelectMany(
            (lemma, i) =>
                tests
                    .Classes[i]
                    .Select(name =>
                        $"'lc:class'({PrologText.Atom(tests.Lemmas[name].Substring(1))}, {PrologText.Atom(lemma)})."
                    )
        );
        var skips = ignored
            .Select(word => $"'lc:skip' --> {Spellings(word)}, 'lc:skip'.")
            .Concat(ignored.Take(1).Select(_ => "'lc:skip' --> []."));
        var known = grammar.OpenWords.Any(open => open.Kind == OpenWordKind.Unknown) ? Known() : [];
        var marks =
            grammar.OpenWords.Count == 0
                ? []
                : (string[])[$"'lc:marks'(0'{grammar.DecimalMark}, 0'{(grammar.DecimalMark == '.' ? ',' : '.')})."];
        foreach (string fact in classes.Concat(skips).Concat(known).Concat(marks))
        {
            yield return fact;
        }
    }

    private static string Atoms(string phrase) =>
        PrologText.List(phrase.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(PrologText.Atom));

    /// <summary>A word is known if the grammar lists it, or it is a number, or fits a pattern, a list or a tag that the grammar uses.</summary>
    private IEnumerable<string> Known() =>
        grammar
            .Terminals.Select(word => $"'lc:known'({PrologText.Atom(Fold(word.Name))}).")
            .Concat(
                grammar
                    .OpenWords.Where(open =>
                        open.Kind is not (OpenWordKind.Word or OpenWordKind.Unknown or OpenWordKind.Text)
                    )
                    .Select(open => $"'lc:known'(Word) :- phrase(({Match(open, ["_"], "_")}), [Word]).")
            );

    private string Fold(string word) => grammar.Case == CaseRule.Sensitive ? word : word.ToLowerInvariant();

    /// <summary>Where case does not matter, a word is matched as it is written and in lower case.</summary>
    private string Spellings(Symbol word) =>
        Fold(word.Name) is var folded && folded == word.Name
            ? Atoms(folded)
            : $"({Atoms(word.Name)} ; {Atoms(folded)})";
}
