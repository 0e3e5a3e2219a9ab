namespace Leftcorner.Treebanks;

/// <summary>Makes a unit of each word, for a model whose arcs join words.</summary>
internal static class WordUnits
{
    /// <summary>How many words back a marker or a separator may be.</summary>
    private const int Reach = 8;

    /// <summary>The root, and then the words.</summary>
    public static Unit[] Of(Word[] words)
    {
        var units = new Unit[words.Length + 1];
        units[0] = Unit.Root;
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        for (int i = 0; i < words.Length; i++)
        {
            var word = words[i];
            var features = Unit.StartFeatures(word, buffer);
            features.Add(word.Suffix(3));
            features.Add(word.Prefix(4));

            var (marker, separator) = FunctionWordsBefore(words, i);
            units[i + 1] = new Unit(
                word,
                marker,
                separator,
                Detail: word.Shape,
                Ending: word.Suffix(2),
                Category: word.Upos,
                features.Items.ToArray()
            );
        }

        return units;
    }

    /// <summary>
    /// Looks back for the words that open a word's phrase: for "house" in "and in the old house", the marker "in" and
    /// the separator "and". It looks past no verb or separator, and only one word past a marker.
    /// </summary>
    private static (uint Marker, uint Separator) FunctionWordsBefore(Word[] words, int index)
    {
        uint marker = 0;
        int farthest = Math.Max(0, index - Reach);
        for (int i = index - 1; i >= farthest; i--)
        {
            var wordClass = words[i].Class;
            if (wordClass is WordClass.Conjunction or WordClass.Punctuation)
            {
                return (marker, words[i].Form);
            }

            if (wordClass == WordClass.Verb || marker != 0)
            {
                break;
            }

            if (wordClass == WordClass.Marker)
            {
                marker = words[i].Form;
            }
        }

        return (marker, 0);
    }
}
