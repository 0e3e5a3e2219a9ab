namespace Leftcorner.Treebanks;

/// <summary>What arcs join: a word or a chunk. An array of units has the root at index 0.</summary>
/// <param name="Head">The word, or the chunk's head word.</param>
/// <param name="Marker">The function word that says how it attaches: an adposition before a word, or a chunk's last word.</param>
/// <param name="Joint">The conjunction or punctuation before a word's phrase, or the punctuation that ends a chunk.</param>
/// <param name="Detail">A word's shape, or all that follows a chunk's head.</param>
/// <param name="Ending">The end of a word, or of a chunk's head word, which shows inflection.</param>
/// <param name="Class">What the unit is to an arc that passes over it.</param>
/// <param name="Features">What the network is told about it.</param>
internal sealed record Unit(Word Head, uint Marker, uint Joint, uint Detail, uint Ending, uint Class, uint[] Features)
{
    private const int Reach = 8;

    public static Unit Root { get; } = new(new("", 1, 1, 1, 1, Role.Other), 1, 1, 1, 1, 1, [0]);

    public static Unit[] OfWords(Word[] words)
    {
        var units = new Unit[words.Length + 1];
        units[0] = Root;
        Span<uint> buffer = stackalloc uint[FeatureList.Capacity];
        for (int i = 0; i < words.Length; i++)
        {
            var word = words[i];
            uint marker = 0,
                joint = 0;
            for (int k = i - 1; k >= Math.Max(0, i - Reach) && joint == 0 && words[k].Role != Role.Verb; k--)
            {
                if (words[k].Role is Role.Conjunction or Role.Punctuation)
                {
                    joint = words[k].Form;
                }
                else if (marker != 0)
                {
                    break;
                }
                else if (words[k].Role == Role.Marker)
                {
                    marker = words[k].Form;
                }
            }

            var features = Describe(word, buffer);
            features.Add(Hash.Suffix(word.Folded, 3));
            features.Add(Hash.Prefix(word.Folded, 4));
            units[i + 1] = new(
                word,
                marker,
                joint,
                word.Shape,
                Hash.Suffix(word.Folded, 2),
                word.Coarse,
                features.Items.ToArray()
            );
        }

        return units;
    }

    public static Unit OfChunk(ReadOnlySpan<Word> words, int head)
    {
        int last = words.Length - 1;
        uint joint = 0,
            tail = 0,
            inner = 0;
        for (; last > head && words[last].Role == Role.Punctuation; last--)
        {
            joint = Hash.Of(joint, words[last].Form);
        }

        for (int k = head + 1; k <= last; k++)
        {
            tail = Hash.Of(tail, words[k].Form);
        }

        foreach (var word in words[..last])
        {
            inner = word.Role == Role.Punctuation ? Hash.Of(inner, word.Form) : inner;
        }

        uint ending = Hash.Of(words[head].Coarse, Hash.Suffix(words[head].Folded, 1));
        uint marker =
            last > head ? Hash.Of(words[last].Form, words[last].Fine)
            : words[head].Role == Role.Verb ? ending
            : words[head].Fine;
        var features = Describe(words[head], stackalloc uint[FeatureList.Capacity]);
        features.Add(ending);
        features.Add(marker);
        features.Add(joint);
        features.Add(marker, joint);
        features.Add(tail);
        features.Add(words[last].Fine);
        features.Add(words[0].Fine);
        features.Add(head > 0 ? words[0].Form : 0);
        features.Add(Word.At(words, head - 1).Fine);
        features.Add(Word.At(words, head + 1).Form);
        features.Add(Hash.Prefix(words[head].Folded, 1));
        features.Add(words[head].Coarse, tail, joint);
        features.Add(inner);
        features.Add((uint)Math.Min(head, 4));
        for (int k = head + 1; k < last; k++)
        {
            features.AddAnother(Hash.Of(words[k].Form, words[k].Coarse));
        }

        return new(words[head], marker, joint, tail, ending, Hash.Of(marker, joint), features.Items.ToArray());
    }

    private static FeatureList Describe(Word word, Span<uint> buffer)
    {
        var features = new FeatureList(buffer);
        features.Add(word.Form);
        features.Add(word.Coarse);
        features.Add(word.Fine);
        features.Add(word.Shape);
        return features;
    }
}
