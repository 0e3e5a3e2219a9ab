using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// Makes a unit of a chunk, for a model whose arcs join chunks. In 学校には、 the head word is 学校, the tail is には,
/// the marker is は and the separator is the comma.
/// </summary>
[SkipLocalsInit]
internal static class ChunkUnits
{
    /// <summary>Features do not tell apart head words that are this far into their chunks, or further.</summary>
    private const int FarHead = 4;

    /// <summary>
    /// The unit for a chunk's words, of which the one at index <paramref name="head"/> is the head word.
    /// </summary>
    public static Unit Of(ReadOnlySpan<Word> words, int head)
    {
        // From here on, the last word is the one before the punctuation that ends the chunk.
        int last = words.Length - 1;
        uint separator = 0;
        while (last > head && words[last].Class == WordClass.Punctuation)
        {
            separator = FeatureHash.Of(separator, words[last].Form);
            last--;
        }

        var headWord = words[head];
        var tailWords = words[(head + 1)..(last + 1)];
        uint tail = HashOfForms(tailWords);
        uint ending = FeatureHash.Of(headWord.Upos, headWord.Suffix(1));
        uint marker = MarkerOf(headWord, ending, tailWords);

        // How the chunk ends.
        var features = Unit.StartFeatures(headWord, stackalloc uint[FeatureList.Capacity]);
        features.Add(ending);
        features.Add(marker);
        features.Add(separator);
        features.Add(marker, separator);
        features.Add(tail);
        features.Add(words[last].FineTag);

        // How it starts, and what is around the head word.
        features.Add(words[0].FineTag);
        features.Add(head > 0 ? words[0].Form : 0);
        features.Add(Word.At(words, head - 1).FineTag);
        features.Add(Word.At(words, head + 1).Form);
        features.Add(headWord.Prefix(1));
        features.Add(headWord.Upos, tail, separator);
        features.Add(HashOfPunctuation(words[..last]));
        features.Add((uint)Math.Min(head, FarHead));

        // Each word between the head word and the marker.
        for (int i = head + 1; i < last; i++)
        {
            features.AddToLastTemplate(FeatureHash.Of(words[i].Form, words[i].Upos));
        }

        uint category = FeatureHash.Of(marker, separator);
        return new Unit(headWord, marker, separator, Detail: tail, ending, category, features.Items.ToArray());
    }

    /// <summary>
    /// Where no function word follows, a verb's inflection or another word's tag says how it attaches.
    /// </summary>
    private static uint MarkerOf(Word headWord, uint ending, ReadOnlySpan<Word> tailWords)
    {
        if (!tailWords.IsEmpty)
        {
            return FeatureHash.Of(tailWords[^1].Form, tailWords[^1].FineTag);
        }

        return headWord.Class == WordClass.Verb ? ending : headWord.FineTag;
    }

    private static uint HashOfForms(ReadOnlySpan<Word> words)
    {
        uint hash = 0;
        foreach (var word in words)
        {
            hash = FeatureHash.Of(hash, word.Form);
        }

        return hash;
    }

    private static uint HashOfPunctuation(ReadOnlySpan<Word> words)
    {
        uint hash = 0;
        foreach (var word in words)
        {
            if (word.Class == WordClass.Punctuation)
            {
                hash = FeatureHash.Of(hash, word.Form);
            }
        }

        return hash;
    }
}
