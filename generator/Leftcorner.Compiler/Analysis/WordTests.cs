using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Analysis;

/// <summary>The keys of a daughter's first and second word test, and the lemma of a word. 0 stands for none.</summary>
internal readonly record struct WordKeys(int Key, int SecondKey, int Lemma);

/// <summary>
/// Numbers the words and classes that rules test for, as in <c>V@take</c> and <c>PP~for</c>. It also finds the
/// categories that must carry their head or function word, since carrying one keeps their edges from being packed.
/// </summary>
internal sealed class WordTests
{
    private readonly Grammar grammar;
    private readonly Dictionary<string, int> numbers;
    private readonly HashSet<CarriedWord> carried;

    public WordTests(Grammar grammar, Automata automata)
    {
        this.grammar = grammar;
        var tests = FindTests().ToList();
        HashSet<string> testedKeys = [.. tests.Select(test => KeyOf(test.Test))];
        var classesOfWord = ClassesOfWords(testedKeys.Where(WordClasses.IsClass));
        var keys = testedKeys.Union(classesOfWord.Select(word => word.Key));
        Lemmas = ["", .. keys.OrderBy(key => key, StringComparer.Ordinal)];
        numbers = Numbering.Of(Lemmas);
        foreach (string lemma in Lemmas)
        {
            Classes.Add([.. classesOfWord[lemma].Select(name => numbers[name]).OrderBy(number => number)]);
        }

        var automataOf = automata.All.ToLookup(automaton => (Symbol)automaton.Mother);
        carried = Graph.Reach(tests.Select(test => test.Word), word => SourcesOf(word, automataOf[word.Symbol]));
    }

    /// <summary>The keys of words and classes, in ordinal order. The first is empty, and stands for none.</summary>
    public List<string> Lemmas { get; }

    /// <summary>For each lemma, the numbers of the tested classes that it is in, through whatever others.</summary>
    public List<int[]> Classes { get; } = [];

    public bool AreUsed => Lemmas.Count > 1;

    /// <summary>The words that a category's phrases must carry.</summary>
    public CategoryTraits NeedsOf(Category category)
    {
        var needs = CategoryTraits.None;
        if (carried.Contains(new(category, IsFunctionWord: false)))
        {
            needs |= CategoryTraits.NeedsHeadWord;
        }

        if (carried.Contains(new(category, IsFunctionWord: true)))
        {
            needs |= CategoryTraits.NeedsFunctionWord;
        }

        return needs;
    }

    public WordKeys KeysOf(in Transition transition)
    {
        if (!AreUsed || transition.Label.Element is not Daughter daughter)
        {
            return default;
        }

        if (transition.Symbol is Terminal word)
        {
            string lemma = daughter.HeadWord is null ? word.Key : KeyOf(daughter.HeadWord);
            bool isTested = numbers.TryGetValue(lemma, out int number);
            return isTested ? new(Key: 0, SecondKey: 0, number) : default;
        }

        int headKey = TestKeyOf(daughter.HeadWord, ofFunctionWord: false);
        int functionKey = TestKeyOf(daughter.FunctionWord, ofFunctionWord: true);
        return headKey == 0 ? new(functionKey, SecondKey: 0, Lemma: 0) : new(headKey, functionKey, Lemma: 0);
    }

    /// <summary>
    /// The words of daughters from which a mother takes one of hers. Her head word is her head's. Her function word is
    /// the head word of her function daughter, or else the function word of her head.
    /// </summary>
    private static IEnumerable<CarriedWord> SourcesOf(CarriedWord word, IEnumerable<Automaton> automata)
    {
        var states = automata.SelectMany(automaton => automaton.States);
        foreach (var transition in states.SelectMany(state => state.Transitions))
        {
            if (transition.Symbol is not Category daughter)
            {
                continue;
            }

            var marks = transition.Label.Marks;
            if (word.IsFunctionWord && marks.HasFlag(DaughterMarks.Function))
            {
                yield return new(daughter, IsFunctionWord: false);
            }
            else if (marks.HasFlag(DaughterMarks.Head))
            {
                yield return new(daughter, word.IsFunctionWord);
            }
        }
    }

    private IEnumerable<(CarriedWord Word, WordTest Test)> FindTests()
    {
        // After a quoted word, @ gives its lemma and tests nothing.
        var daughters = grammar.Rules.SelectMany(rule => rule.Daughters);
        foreach (var daughter in daughters.Where(daughter => daughter.Symbol.Kind != SymbolKind.Word))
        {
            if (daughter.HeadWord is { } headTest)
            {
                yield return (new(grammar[daughter.Symbol], IsFunctionWord: false), headTest);
            }

            if (daughter.FunctionWord is { } functionTest)
            {
                yield return (new(grammar[daughter.Symbol], IsFunctionWord: true), functionTest);
            }
        }
    }

    private ILookup<string, string> ClassesOfWords(IEnumerable<string> classKeys) =>
        classKeys
            .SelectMany(grammar.Classes.WordsOf, (classKey, word) => (Word: word, Class: classKey))
            .ToLookup(member => member.Word, member => member.Class);

    private int TestKeyOf(WordTest? test, bool ofFunctionWord) =>
        test is null ? 0 : TableFormat.TestKey(numbers[KeyOf(test)], ofFunctionWord);

    private string KeyOf(WordTest test) => grammar.Classes.KeyOf(test);

    /// <summary>The head word or the function word of a symbol's phrases.</summary>
    private readonly record struct CarriedWord(Symbol Symbol, bool IsFunctionWord);
}
