using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Analysis;

/// <summary>Numbers the words and classes that rules test for, and finds the categories that must carry their head or function word.</summary>
internal sealed class WordTests
{
    private readonly Grammar grammar;
    private readonly Dictionary<string, int> numbers;
    private readonly HashSet<(Symbol Symbol, bool Function)> needs;

    public WordTests(Grammar grammar, Automata automata)
    {
        this.grammar = grammar;
        var tests = grammar
            .Rules.SelectMany(rule => rule.Daughters)
            .Where(d => d.Symbol.Kind != SymbolKind.Word)
            .SelectMany(d =>
                new[]
                {
                    (d.Symbol, Test: d.HeadWord, Function: false),
                    (d.Symbol, Test: d.FunctionWord, Function: true),
                }
            )
            .Where(t => t.Test is not null)
            .ToList();

        // A word lists every tested class that it is in, through whatever other classes.
        HashSet<string> tested = [.. tests.Select(t => KeyOf(t.Test!))];
        var classes = tested
            .Where(WordClasses.IsClass)
            .SelectMany(name => grammar.Classes.WordsOf(name).Select(word => (word, name)))
            .ToLookup(m => m.word, m => m.name);
        Lemmas = ["", .. tested.Union(classes.Select(word => word.Key)).OrderBy(key => key, StringComparer.Ordinal)];
        numbers = Lemmas.Select((key, i) => (key, i)).ToDictionary(lemma => lemma.key, lemma => lemma.i);
        Classes =
        [
            .. Lemmas.Select(key => classes[key].Select(name => numbers[name]).OrderBy(number => number).ToArray()),
        ];

        var automataOf = automata.All.ToLookup(automaton => (Symbol)automaton.Mother);
        needs = Graph.Reach(tests.Select(t => (grammar[t.Symbol], t.Function)), need =>
            automataOf[need.Item1]
                .SelectMany(a => a.States)
                .SelectMany(state => state.Transitions)
                .Where(t =>
                    t.Symbol is Category
                    && (t.Label.Marks & (DaughterMarks.Head | (need.Function ? DaughterMarks.Function : 0))) != 0
                )
                .Select(t => (t.Symbol!, need.Function && !t.Label.Marks.HasFlag(DaughterMarks.Function)))
        );
    }

    /// <summary>The keys of words and classes, in ordinal order.</summary>
    public List<string> Lemmas { get; }

    public List<int[]> Classes { get; }

    public CategoryTraits Needs(Category category) =>
        (needs.Contains((category, false)) ? CategoryTraits.NeedsHeadWord : 0)
        | (needs.Contains((category, true)) ? CategoryTraits.NeedsFunctionWord : 0);

    /// <summary>The key of a transition's first test and of its second, and the lemma of a word.</summary>
    public (int Key, int SecondKey, int Lemma) Of(in Transition transition)
    {
        if (Lemmas.Count == 1 || transition.Label.Element is not Daughter daughter)
        {
            return default;
        }

        if (transition.Symbol is Terminal word)
        {
            return (
                0,
                0,
                numbers.TryGetValue(daughter.HeadWord is { } lemma ? KeyOf(lemma) : word.Key, out int number)
                    ? number
                    : 0
            );
        }

        int head = daughter.HeadWord is null
            ? 0
            : TableFormat.TestKey(numbers[KeyOf(daughter.HeadWord)], ofFunctionWord: false);
        int function = daughter.FunctionWord is null
            ? 0
            : TableFormat.TestKey(numbers[KeyOf(daughter.FunctionWord)], ofFunctionWord: true);
        return head == 0 ? (function, 0, 0) : (head, function, 0);
    }

    private string KeyOf(WordTest test) => grammar.Classes.KeyOf(test);
}
