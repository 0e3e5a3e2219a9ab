using Leftcorner.CodeGeneration;
using Leftcorner.Searches.Prediction;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Generation;

/// <summary>Words that are all alike to the grammar, and how many words long each is.</summary>
internal sealed record WordChoice(int Symbol, int Length, ArcNote? Note, string[] Spellings);

/// <summary>
/// Lists what sentences are made of: each class of the grammar's words, and samples of each open word.
/// </summary>
/// <param name="grammar">The grammar.</param>
/// <param name="vocabulary">Its words.</param>
/// <param name="random">How to sample a long word list. Without it, the first entries are taken.</param>
internal sealed class WordChoices(GrammarTables grammar, Vocabulary vocabulary, Random? random)
{
    private const int MostListEntries = 32;
    private const string AnyWord = "xyz";

    private static readonly string[] Numbers = ["1", "2", "3", "0", "7", "10", "12", "20", "50", "100", "500", "2000"];

    /// <summary>
    /// The Fisher-Yates shuffle, in place. Sorting by random keys would not do, since how many keys LINQ draws differs
    /// between runtimes.
    /// </summary>
    public static void Shuffle<T>(IList<T> items, Random random)
    {
        for (int i = items.Count - 1; i > 0; i--)
        {
            int other = random.Next(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }

    public List<WordChoice> All()
    {
        List<WordChoice> choices = [];
        foreach (int symbol in vocabulary.Representatives())
        {
            if (symbol < grammar.FirstOpenWord)
            {
                choices.Add(new(symbol, grammar.ClassOf(symbol).Length, null, vocabulary.SpellingsOfClass(symbol)));
            }
            else
            {
                choices.AddRange(SamplesOf(symbol).Select(ChoiceOf));
            }
        }

        return choices;
    }

    private static WordChoice ChoiceOf(ListedWord sample)
    {
        int length = sample.Spelling.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length;
        return new(sample.Symbol, Math.Max(1, length), sample.NoteWithToken(), [sample.Spelling]);
    }

    private IEnumerable<ListedWord> SamplesOf(int symbol)
    {
        var openWord = grammar.OpenWord(symbol);
        if (openWord.Kind == OpenWordKind.List)
        {
            var entries = vocabulary.Entries(symbol).ToArray();
            if (random is not null)
            {
                Shuffle(entries, random);
            }

            return entries.Take(MostListEntries);
        }

        string[] spellings = openWord.Kind switch
        {
            OpenWordKind.Number or OpenWordKind.Integer => Numbers,
            OpenWordKind.Pattern => ExamplesOf(openWord),

            // A tag cannot be written as text, and a placeholder is written by its category's rules.
            OpenWordKind.Tag or OpenWordKind.Placeholder => [],
            _ => [AnyWord],
        };
        return spellings.Select(spelling => new ListedWord(symbol, spelling));
    }

    private string[] ExamplesOf(OpenWordRow pattern)
    {
        var texts = grammar.List(pattern.Texts);
        string[] examples = new string[texts.Length / 2];
        for (int i = 0; i < examples.Length; i++)
        {
            examples[i] = grammar.Text(texts, i).ToString();
        }

        return examples;
    }
}
