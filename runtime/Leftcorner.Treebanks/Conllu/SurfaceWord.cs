namespace Leftcorner.Treebanks;

/// <summary>A stretch of raw text that a segmenter should find as one token.</summary>
/// <param name="Text">What is written.</param>
/// <param name="SpaceAfter">Whether a space follows.</param>
/// <param name="Index">The index of its word; of the first, for a contraction that its words do not spell.</param>
internal readonly record struct SurfaceWord(string Text, bool SpaceAfter, int Index)
{
    public static IEnumerable<SurfaceWord> Of(ConlluSentence sentence)
    {
        var words = sentence.Words;
        var ranges = sentence.Others.Where(line => line.Multiword is not null).ToDictionary(line => line.WordsBefore);
        for (int i = 0; i < words.Count; )
        {
            var (whole, count) = ranges.TryGetValue(i, out var range)
                ? (range.Multiword!, range.Covers)
                : (words[i], 1);
            bool space = !whole.Has(ConlluWord.NoSpace);
            if (count > 1 && string.Concat(Enumerable.Range(i, count).Select(k => words[k].Form)) == whole.Form)
            {
                for (int k = 0; k < count; k++)
                {
                    yield return new(words[i + k].Form, space && k == count - 1, i + k);
                }
            }
            else
            {
                yield return new(whole.Form, space, i);
            }

            i += count;
        }
    }
}
