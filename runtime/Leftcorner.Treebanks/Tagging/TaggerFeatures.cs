using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// The tagger's feature templates for one sentence. Their order is part of the model format: see
/// <see cref="FeatureList"/>.
/// </summary>
internal sealed class TaggerFeatures(Word[] words, Lexicon lexicon)
{
    /// <summary>Features do not tell apart words of this length and longer ones.</summary>
    private const int LongWord = 8;

    private const int LongestAffix = 4;

    public ReadOnlySpan<uint> Of(int position, Span<uint> buffer)
    {
        var features = new FeatureList(buffer);
        AddForms(ref features, position);
        uint tags = TagsAt(position);
        AddAmbiguityClasses(ref features, position, tags);
        AddSpellings(ref features, position, tags);
        AddAffixes(ref features, words[position]);
        return features.Items;
    }

    /// <summary>The word and two on either side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddForms(ref FeatureList features, int position)
    {
        var word = words[position];
        uint twoBefore = Word.At(words, position - 2).Form;
        uint before = Word.At(words, position - 1).Form;
        uint after = Word.At(words, position + 1).Form;
        uint twoAfter = Word.At(words, position + 2).Form;

        // Every word has the first feature, so its weights are the labels' biases.
        features.Add(0);
        features.Add(word.Form);
        features.Add(word.Form, word.Shape);
        features.Add(before);
        features.Add(after);
        features.Add(twoBefore);
        features.Add(twoAfter);
        features.Add(word.Form, before);
        features.Add(word.Form, after);
        features.Add(after, twoAfter);
    }

    /// <summary>The tags that the lexicon has for those words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddAmbiguityClasses(ref FeatureList features, int position, uint tags)
    {
        var word = words[position];
        uint tagsBefore = TagsAt(position - 1);
        uint tagsAfter = TagsAt(position + 1);
        features.Add(tags);
        features.Add(tags, word.Shape, Bits.Of(position == 0));
        features.Add(tagsBefore);
        features.Add(tagsAfter);
        features.Add(tags, tagsBefore);
        features.Add(tags, tagsAfter);
        features.Add(tags, Word.At(words, position - 1).Form);
        features.Add(tags, Word.At(words, position + 1).Form);
        features.Add(word.Form, tagsAfter);
        features.Add(word.Form, tagsBefore);
        features.Add(tagsAfter, TagsAt(position + 2));
        features.Add(tagsBefore, TagsAt(position - 2));
    }

    /// <summary>The shapes and endings of the word and its neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddSpellings(ref FeatureList features, int position, uint tags)
    {
        var word = words[position];
        var before = Word.At(words, position - 1);
        var after = Word.At(words, position + 1);
        features.Add(word.Shape, (uint)Math.Min(word.Folded.Length, LongWord));
        features.Add(word.Shape, before.Shape, after.Shape);
        features.Add(before.Suffix(2));
        features.Add(after.Suffix(2));
        features.Add(word.Suffix(1), after.Form);
        features.Add(word.Suffix(2), word.Shape, Bits.Of(tags == Lexicon.Unknown));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddAffixes(ref FeatureList features, Word word)
    {
        for (int length = 1; length <= LongestAffix; length++)
        {
            uint suffix = word.Suffix(length);
            features.Add(word.Prefix(length));
            features.Add(suffix);

            // An unknown word may be a known one with an ending.
            int stemLength = word.Folded.Length - length;
            uint stemTags = stemLength > 0 ? lexicon.TagsOf(word.Prefix(stemLength)) : Lexicon.Unknown;
            features.Add(stemTags, suffix);
        }
    }

    private uint TagsAt(int position)
    {
        bool isInSentence = position >= 0 && position < words.Length;
        return isInSentence ? lexicon.TagsOf(words[position].Form) : Lexicon.NoWord;
    }
}
