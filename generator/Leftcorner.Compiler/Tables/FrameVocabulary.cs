using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>Numbers the symbols, classes and words that a grammar's frames ask about.</summary>
internal sealed class FrameVocabulary
{
    private readonly Grammar grammar;
    private readonly List<string> kinds;
    private readonly List<string> testedClasses;
    private readonly ILookup<string, int> testedClassesOfWord;
    private readonly HashSet<string> wordsInClasses = [];
    private readonly Dictionary<string, int> wordRows;

    /// <param name="grammar">The grammar.</param>
    /// <param name="frames">Its frames.</param>
    /// <param name="markers">The quoted markers of slots and actors.</param>
    /// <param name="lemmas">The keys of the lemmas that rules give their words.</param>
    public FrameVocabulary(
        Grammar grammar,
        List<FrameStatement> frames,
        IEnumerable<string> markers,
        IEnumerable<string> lemmas
    )
    {
        this.grammar = grammar;
        var ofSlots = frames.SelectMany(frame => frame.Slots).SelectMany(slot => slot.Condition);
        var ofTenses = grammar.Statements.OfType<TenseStatement>().SelectMany(tense => tense.Tests);
        List<HeadTest> conditions = [.. ofSlots, .. ofTenses];
        List<HeadTest> tests = [.. frames.SelectMany(frame => frame.Heads), .. conditions];
        kinds = [.. tests.Select(test => test.Symbol?.Text).OfType<string>().Distinct()];

        testedClasses = [.. WordKeysOf(conditions).Where(WordClasses.IsClass)];
        testedClassesOfWord = testedClasses
            .SelectMany((key, number) => grammar.Classes.WordsOf(key).Select(word => (Word: word, Class: number)))
            .ToLookup(member => member.Word, member => member.Class);
        if (testedClasses.Count > 0)
        {
            var allClasses = grammar.Classes.Names.Select(WordClasses.KeyOf);
            wordsInClasses.UnionWith(allClasses.SelectMany(grammar.Classes.WordsOf));
        }

        HashSet<string> words = ["", .. wordsInClasses, .. lemmas];
        words.UnionWith(markers.Distinct().Select(grammar.KeyOf).SelectMany(PartsOfMarker));
        words.UnionWith(WordKeysOf(tests).SelectMany(grammar.Classes.WordsOf));
        Words = [.. words.OrderBy(key => key, StringComparer.Ordinal)];
        wordRows = Numbering.Of(Words);
    }

    /// <summary>
    /// The keys of the words, in the order of their rows. The first is empty, and stands for any other.
    /// </summary>
    public List<string> Words { get; }

    public int RowOfKey(string key) => wordRows[key];

    public int RowOfWord(string word) => wordRows[grammar.KeyOf(word)];

    /// <summary>The number of a category or open word among those that frames test for, or none.</summary>
    public int KindOf(string? symbol) => symbol is null ? TableFormat.None : kinds.IndexOf(symbol);

    /// <summary>A test as the two members that it has in <see cref="SlotRow.Condition"/>.</summary>
    public int[] Encode(HeadTest test)
    {
        int word = test.Word switch
        {
            null => RowOfKey(""),
            { IsClass: true } => ~testedClasses.IndexOf(grammar.Classes.KeyOf(test.Word)),
            _ => RowOfWord(test.Word.Text),
        };
        return [KindOf(test.Symbol?.Text), word];
    }

    /// <summary>
    /// The tested classes that a word is in. One more number stands for all the classes that are not tested.
    /// </summary>
    public IEnumerable<int> ClassesOf(string key) =>
        wordsInClasses.Contains(key) ? testedClassesOfWord[key].DefaultIfEmpty(testedClasses.Count) : [];

    /// <summary>A marker such as "in front of" may be read a word at a time, from either end.</summary>
    private static IEnumerable<string> PartsOfMarker(string key)
    {
        string[] words = key.Split(' ');
        for (int i = 0; i < words.Length; i++)
        {
            yield return words[i];
            yield return string.Join(" ", words.Take(i + 1));
            yield return string.Join(" ", words.Skip(i));
        }
    }

    private IEnumerable<string> WordKeysOf(List<HeadTest> tests) =>
        tests.Select(test => test.Word).OfType<WordTest>().Select(grammar.Classes.KeyOf).Distinct();
}
