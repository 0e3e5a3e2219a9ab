using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>Checks the rules that test or translate a daughter's head word or function word.</summary>
internal sealed class PatternChecks(Grammar grammar, DiagnosticBag diagnostics)
{
    private readonly HeadWords headWords = new(grammar);

    public void Run()
    {
        foreach (var rule in grammar.Rules)
        {
            foreach (var daughter in rule.Daughters)
            {
                CheckTest(daughter, daughter.HeadWord, WordRole.Head);
                CheckTest(daughter, daughter.FunctionWord, WordRole.Function);
            }

            foreach (var piece in rule.Target?.Pieces ?? [])
            {
                CheckTranslation(rule, piece);
            }
        }
    }

    private void CheckTest(Daughter daughter, WordTest? test, WordRole role)
    {
        if (test is null)
        {
            return;
        }

        var symbol = grammar[daughter.Symbol];
        if (test.IsClass && daughter.IsQuoted)
        {
            diagnostics.Report(
                Descriptors.Syntax,
                test.Location,
                "After a quoted word, @ gives its lemma and cannot name a class. "
                    + $"List the word in 'class {test.Text}:' instead."
            );
        }
        else if (!headWords.CanHave(symbol, role))
        {
            ReportNoSuchWord(symbol, role, test.Location);
        }
        else if (symbol is Category category)
        {
            CheckCanMatch(category, test, role);
        }
    }

    private void CheckCanMatch(Category category, WordTest test, WordRole role)
    {
        var possible = headWords.LemmasOf(category, role);
        var wanted = grammar.Classes.WordsOf(test);
        if (possible is null || wanted.Count == 0 || wanted.Any(possible.Contains))
        {
            return;
        }

        string advice = " Add such a word to the lexicon.";
        if (!test.IsClass && !diagnostics.IsFull(Descriptors.NeverMatches))
        {
            advice = Wording.Suggest(
                test.Text,
                possible,
                $"Add the word to the lexicon, or give a form that lemma, as in \"form\"@{test.Text}."
            );
        }

        string word = role == WordRole.Head ? "head word" : "function word";
        diagnostics.Report(
            Descriptors.NeverMatches,
            test.Location,
            $"This rule can never match: no '{category.Name}' has {test.Location.Excerpt} as its {word}.{advice}"
        );
    }

    private void CheckTranslation(Rule rule, TargetPiece piece)
    {
        bool translatesWord = piece.Word is not null || piece.FunctionWord is not null;
        if (piece.Daughter is null || !translatesWord)
        {
            return;
        }

        foreach (var daughter in DaughterNames.Resolve(rule, piece.Daughter).Daughters)
        {
            var symbol = grammar[daughter.Symbol];
            if (piece.Word is not null && !headWords.CanHave(symbol, WordRole.Head))
            {
                ReportNoSuchWord(symbol, WordRole.Head, piece.Location);
            }
            else if (piece.FunctionWord is not null && !headWords.CanHave(symbol, WordRole.Function))
            {
                ReportNoSuchWord(symbol, WordRole.Function, piece.Location);
            }
        }
    }

    private void ReportNoSuchWord(Symbol symbol, WordRole role, Location location)
    {
        string message =
            role == WordRole.Head
                ? $"'{symbol.Name}' has no head word, because none of its rules has a head. Mark one daughter with ^."
                : $"'{symbol.Name}' has no function word. Mark one with ~ in its rule, or in that of its head.";
        diagnostics.Report(Descriptors.NoHead, location, message);
    }
}
