namespace Leftcorner.Treebanks;

/// <summary>A stretch of raw text that a segmenter should find as one token.</summary>
/// <param name="Text">What is written.</param>
/// <param name="SpaceAfter">Whether a space follows.</param>
/// <param name="Index">The index of its word; of the first, for a contraction that its words do not spell.</param>
internal readonly record struct SurfaceWord(string Text, bool SpaceAfter, int Index)
{
    public string TextWithSpace => SpaceAfter ? Text + " " : Text;

    /// <summary>
    /// A multiword token is split where its words spell it, as "do" and "n't" spell "don't". Otherwise it stays whole,
    /// as French "du" does for "de" and "le".
    /// </summary>
    public static IEnumerable<SurfaceWord> Of(ConlluSentence sentence)
    {
        var words = sentence.Words;
        var multiwords = MultiwordsByFirstWord(sentence);
        int index = 0;
        while (index < words.Count)
        {
            var multiword = multiwords.GetValueOrDefault(index);
            var written = multiword?.Whole ?? words[index];
            int count = multiword?.WordCount ?? 1;
            bool spaceAfter = !written.HasMisc(ConlluWord.NoSpace);
            if (count > 1 && Spell(words, index, count) == written.Form)
            {
                int last = index + count - 1;
                for (int i = index; i <= last; i++)
                {
                    yield return new SurfaceWord(words[i].Form, spaceAfter && i == last, i);
                }
            }
            else
            {
                yield return new SurfaceWord(written.Form, spaceAfter, index);
            }

            index += count;
        }
    }

    private static Dictionary<int, MultiwordToken> MultiwordsByFirstWord(ConlluSentence sentence)
    {
        var multiwords = new Dictionary<int, MultiwordToken>();
        foreach (var line in sentence.Others)
        {
            if (line.Multiword is not null)
            {
                multiwords.Add(line.WordsBefore, line.Multiword);
            }
        }

        return multiwords;
    }

    private static string Spell(IReadOnlyList<ConlluWord> words, int start, int count) =>
        string.Concat(Enumerable.Range(start, count).Select(i => words[i].Form));
}
