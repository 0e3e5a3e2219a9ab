using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// The words of a grammar, or the entries of a word list as it is now, sorted so that a binary search finds those with
/// a beginning. Each order is made when it is first needed, and threads that race make the same.
/// </summary>
internal sealed class WordIndex
{
    private readonly GrammarTables grammar;
    private Filed[]? byKey;
    private Filed[]? byLetters;

    public WordIndex(GrammarTables tables, ListedWord[] words)
    {
        grammar = tables;
        Words = words;
    }

    /// <summary>A grammar's are in the order of their symbols, and a list's in that of their phrases.</summary>
    public ListedWord[] Words { get; }

    /// <summary>The index of a list for an open word. It lasts until the list changes.</summary>
    public static WordIndex Of(WordList list, int symbol, GrammarTables grammar)
    {
        var sorted = list.Sorted;
        if (sorted.Index is WordIndex known)
        {
            return known;
        }

        List<ListedWord> entries = [];
        foreach (var phrase in sorted.Phrases)
        {
            entries.Add(new(symbol, phrase.Spelling, phrase.Note) { Key = phrase.Key });
        }

        var index = new WordIndex(grammar, StableSort.Sorted(entries, ListedWord.BySpelling));
        sorted.Index = index;
        return index;
    }

    /// <summary>A loose key without its gaps.</summary>
    public static string LettersOf(string looseKey, LooseSpelling spelling)
    {
        var letters = new Pool<char>(looseKey.Length);
        foreach (char character in looseKey)
        {
            if (!spelling.IsGap(character))
            {
                letters.Add(character);
            }
        }

        return letters.Count == looseKey.Length ? looseKey : letters.Span.ToString();
    }

    /// <summary>The words whose key begins with a text or, if it is loose, whose letters do.</summary>
    public ReadOnlySpan<Filed> BeginningWith(string text, bool isLoose)
    {
        var sorted = isLoose ? byLetters ??= Sort(isLoose) : byKey ??= Sort(isLoose);
        int first = 0;
        int end = sorted.Length;
        while (first < end)
        {
            int middle = (first + end) >>> 1;
            if (string.CompareOrdinal(sorted[middle].Heading, text) < 0)
            {
                first = middle + 1;
            }
            else
            {
                end = middle;
            }
        }

        while (end < sorted.Length && sorted[end].Heading.StartsWith(text, StringComparison.Ordinal))
        {
            end++;
        }

        return new(sorted, first, end - first);
    }

    private Filed[] Sort(bool isLoose)
    {
        var spelling = new LooseSpelling(grammar);
        var folding = new LooseFolding();
        var folded = new Pool<char>(32);
        List<Filed> filed = new(Words.Length);
        foreach (var word in Words)
        {
            string key = word.Key;
            if (isLoose)
            {
                folded.Count = 0;
                spelling.Fold(key.AsSpan(), folding, ref folded);
                key = folded.Span.ToString();
            }

            filed.Add(new(word, filed.Count, key, isLoose ? LettersOf(key, spelling) : key));
        }

        return StableSort.Sorted(filed, static (left, right) => string.CompareOrdinal(left.Heading, right.Heading));
    }

    /// <summary>A word, its place among the words, its exact or loose key, and what it is sorted by.</summary>
    internal sealed class Filed(ListedWord word, int place, string key, string heading)
    {
        public readonly ListedWord Word = word;
        public readonly int Place = place;
        public readonly string Key = key;
        public readonly string Heading = heading;
    }
}
