using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// The words and phrases that a repair may put in: those that a grammar's rules spell out. An ignored word is not among
/// them, since it would be passed over with its violation. They are sorted once for each grammar.
/// </summary>
internal sealed class ListedPhrases
{
    private static readonly ConditionalWeakTable<GrammarTables, ListedPhrases> Known = new();

    private ListedPhrases(GrammarTables grammar)
    {
        var phrases = Enumerable
            .Range(grammar.CategoryCount, grammar.FirstOpenWord - grammar.CategoryCount)
            .Where(symbol => grammar.ClassOf(symbol).Members != TableFormat.None)
            .Where(symbol => !WordKinds.IsIgnored(grammar, symbol))
            .Select(symbol => PhraseOf(grammar, symbol))
            .ToList();
        Whole = new(phrases);
        Shortened = new(phrases.SelectMany(LessOneWord));
    }

    public SortedPhrases Whole { get; }

    /// <summary>Each phrase under its keys that lack one word, as "stop the music" is under "stop music".</summary>
    public SortedPhrases Shortened { get; }

    public static ListedPhrases Of(GrammarTables grammar) => Known.GetValue(grammar, tables => new(tables));

    private static Phrase PhraseOf(GrammarTables grammar, int symbol)
    {
        var word = grammar.Terminal(symbol);
        return new(grammar.String(word.Key), grammar.String(word.Spelling)) { Symbol = symbol };
    }

    /// <summary>What is left must be the greater part, so "the" is not taken for "the music".</summary>
    private static IEnumerable<Phrase> LessOneWord(Phrase phrase)
    {
        string[] words = phrase.Key.Split(' ');
        for (int omitted = 0; omitted < words.Length; omitted++)
        {
            string key = string.Join(" ", words.Where((_, index) => index != omitted));
            if (key.Length >= words[omitted].Length && !words[omitted].Any(char.IsDigit))
            {
                yield return phrase with
                {
                    Key = key,
                    OmittedWord = omitted,
                };
            }
        }
    }
}
