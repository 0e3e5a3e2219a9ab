using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>Checks classes, and the rules that test or translate a daughter's head or function word.</summary>
internal sealed class PatternChecks(Grammar grammar, DiagnosticBag diagnostics)
{
    // Null where an open word can be that word, so that any can.
    private readonly Dictionary<(Symbol, bool Function), HashSet<string>?> lemmas = [];
    private readonly Dictionary<Symbol, bool> headed = [];

    public void Run()
    {
        CheckClasses();
        foreach (var rule in grammar.Rules)
        {
            foreach (
                var daughter in rule.Daughters.Where(daughter =>
                    daughter.HeadWord is not null || daughter.FunctionWord is not null
                )
            )
            {
                CheckTest(daughter, daughter.HeadWord, function: false);
                CheckTest(daughter, daughter.FunctionWord, function: true);
            }

            foreach (
                var piece in (rule.Target?.Pieces ?? []).Where(piece =>
                    piece.Daughter is not null && (piece.Word ?? piece.FunctionWord) is not null
                )
            )
            {
                foreach (var daughter in DaughterNames.Resolve(rule, piece.Daughter!).Daughters)
                {
                    _ =
                        (piece.Word is null || Has(daughter, function: false, piece.Location))
                        && piece.FunctionWord is not null
                        && Has(daughter, function: true, piece.Location);
                }
            }
        }

        CheckTies();
    }

    private static IEnumerable<WordTest> TestsOf(Rule rule) =>
        rule
            .Daughters.Where(d => d.Symbol.Kind != SymbolKind.Word)
            .SelectMany(d => new[] { d.HeadWord, d.FunctionWord })
            .OfType<WordTest>();

    /// <summary>The daughters that can be a rule's head. Without a sure <c>^</c>, whichever comes first stands in.</summary>
    private static IEnumerable<Daughter> Heads(Rule rule) =>
        DaughterNames.Count(rule.Body, d => d.IsHead).Least > 0 ? rule.Daughters.Where(d => d.IsHead) : rule.Daughters;

    private void CheckClasses()
    {
        var statements = grammar.Statements.OfType<ClassStatement>().ToList();
        HashSet<string> names = [.. grammar.Classes.Names];
        foreach (
            var test in statements
                .SelectMany(c => c.Members)
                .Concat(grammar.Rules.SelectMany(TestsOf))
                .Where(test => test.IsClass && !names.Contains(test.Text))
        )
        {
            diagnostics.Report(
                Descriptors.UndefinedClass,
                test.Location,
                $"There is no class '{test.Text}'.{Wording.Suggest(test.Text, names, $"Declare it, as in: class {test.Text}: word, word.")}"
            );
        }

        HashSet<string> reported = [];
        foreach (var statement in statements.Where(c => c.Members.Any(member => member.IsClass)))
        {
            string key = WordClasses.KeyOf(statement.Name.Text);
            if (
                !reported.Contains(key)
                && Graph.Path(key, key, other => grammar.Classes.MembersOf(other).Where(WordClasses.IsClass))
                    is { } cycle
            )
            {
                reported.UnionWith(cycle);
                diagnostics.Report(
                    Descriptors.CircularClass,
                    statement.Name.Location,
                    $"The class '{statement.Name.Text}' contains itself:{string.Join(" contains", cycle)}. Remove one of these members."
                );
            }
        }
    }

    private void CheckTest(Daughter daughter, WordTest? test, bool function)
    {
        if (test is { IsClass: true } && daughter.Symbol.Kind == SymbolKind.Word)
        {
            diagnostics.Report(
                Descriptors.Syntax,
                test.Location,
                $"After a quoted word, @ gives its lemma and cannot name a class. List the word in 'class {test.Text}:' instead."
            );
        }
        else if (
            test is not null
            && Has(daughter, function, test.Location)
            && daughter.Symbol.Kind == SymbolKind.Category
            && LemmasOf(grammar[daughter.Symbol], function) is { } possible
            && grammar.Classes.WordsOf(grammar.Classes.KeyOf(test)) is { Count: > 0 } wanted
            && !wanted.Any(possible.Contains)
        )
        {
            string advice =
                test.IsClass || diagnostics.IsFull(Descriptors.NeverMatches)
                    ? " Add such a word to the lexicon."
                    : Wording.Suggest(
                        test.Text,
                        possible,
                        $"Add the word to the lexicon, or give a form that lemma, as in \"form\"@{test.Text}."
                    );
            diagnostics.Report(
                Descriptors.NeverMatches,
                test.Location,
                $"This rule can never match: no '{daughter.Symbol.Name}' has {test.Location.Excerpt} as its {(function ? "function" : "head")} word.{advice}"
            );
        }
    }

    /// <summary>Whether a daughter can have a head or function word at all. It is an error if not.</summary>
    private bool Has(Daughter daughter, bool function, Location location)
    {
        var symbol = grammar[daughter.Symbol];
        bool has = symbol is not Category category
            ? !function
            : category.Rules.Count == 0
                || (function ? LemmasOf(symbol, function) is not { Count: 0 } : IsHeaded(category));
        if (!has)
        {
            diagnostics.Report(
                Descriptors.NoHead,
                location,
                function
                    ? $"'{symbol.Name}' has no function word. Mark one with ~ in its rule, or in that of its head."
                    : $"'{symbol.Name}' has no head word, because none of its rules has a head. Mark one daughter with ^."
            );
        }

        return has;
    }

    private bool IsHeaded(Category category) =>
        headed.TryGetValue(category, out bool known)
            ? known
            : headed[category] = category.Rules.Exists(rule =>
                rule.Daughters.Any(daughter => daughter.IsHead)
                || DaughterNames.Count(rule.Body, _ => true) is { Least: < 2, Most: > 0 }
                || DaughterNames.IsLexical(rule)
            );

    private HashSet<string>? LemmasOf(Symbol symbol, bool function)
    {
        if (lemmas.TryGetValue((symbol, function), out var known))
        {
            return known;
        }

        // A function word is the head word of a ~ daughter, or the function word of the head.
        IEnumerable<(Daughter Daughter, bool Function)> Below((Symbol Symbol, bool Function) need) =>
            ((need.Symbol as Category)?.Rules ?? []).SelectMany(rule =>
                Heads(rule)
                    .Select(d => (d, need.Function))
                    .Concat(rule.Daughters.Where(d => need.Function && d.IsFunction).Select(d => (d, false)))
            );

        var words = Graph
            .Reach([(symbol, function)], need =>
                Below(need)
                    .Where(b => b.Daughter.Symbol.Kind == SymbolKind.Category)
                    .Select(b => (grammar[b.Daughter.Symbol], b.Function))
            )
            .SelectMany(Below)
            .Where(b => !b.Function && b.Daughter.Symbol.Kind != SymbolKind.Category)
            .Select(b => b.Daughter)
            .ToList();
        return lemmas[(symbol, function)] = words.Exists(word => word.Symbol.Kind == SymbolKind.OpenWord)
            ? null
            : [.. words.Select(word => grammar.KeyOf(word.HeadWord?.Text ?? word.Symbol.Name))];
    }

    /// <summary>Two patterns tie if they can match the same words with the same score and cost.</summary>
    private void CheckTies()
    {
        WordTest? Blurred(WordTest? test) =>
            test is null ? null : test with { Text = test.IsClass ? "" : grammar.KeyOf(test.Text) };

        string Shape(Rule rule) =>
            string.Join(
                " ",
                rule.Body.DescendantsAndSelf()
                    .Select(element =>
                        element switch
                        {
                            Daughter d => SyntaxText.Of(
                                d with
                                {
                                    Label = null,
                                    HeadWord = Blurred(d.HeadWord),
                                    FunctionWord = Blurred(d.FunctionWord),
                                }
                            ),
                            Condition => SyntaxText.Of(element),
                            _ => element.GetType().Name + element.Parts.Count,
                        }
                    )
            );

        string Words(Rule rule) => string.Join("\n", rule.Target!.Words.Select(word => word.Text));

        bool Overlap(WordTest a, WordTest b) =>
            !a.IsClass
            || grammar
                .Classes.WordsOf(grammar.Classes.KeyOf(a))
                .Overlaps(grammar.Classes.WordsOf(grammar.Classes.KeyOf(b)));

        var patterns = grammar.Rules.Where(rule =>
            rule.Target is not null && rule.Origin is null && TestsOf(rule).Any()
        );
        foreach (
            var alike in patterns
                .GroupBy(rule => (SyntaxText.Of(rule.Mother), Shape(rule), rule.Cost))
                .Select(group => group.ToList())
        )
        {
            foreach (var (rule, index) in alike.Select((rule, index) => (rule, index)))
            {
                if (
                    alike
                        .Take(index)
                        .FirstOrDefault(other =>
                            TestsOf(rule).Zip(TestsOf(other), Overlap).All(overlaps => overlaps)
                            && Words(other) != Words(rule)
                        ) is
                    { } rival
                )
                {
                    diagnostics.Report(
                        Descriptors.TiedPatterns,
                        rule.Location,
                        $"This pattern and the one at {rival.Location} can match the same words with the same score, and translate them differently. Give one a cost, or remove it."
                    );
                }
            }
        }
    }
}
