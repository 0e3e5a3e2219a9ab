using Leftcorner.Treebanks;

namespace Leftcorner.Samples.Japanese;

/// <summary>
/// The grammar and the model make the last conjunct of AとB the head, as Japanese syntax does. Universal Dependencies
/// wants the first.
/// </summary>
internal static class Conjuncts
{
    private const string Conj = "conj";

    /// <summary>
    /// The first conjunct takes the last one's place, with the other conjuncts and the modifiers that they share.
    /// </summary>
    public static ConlluSentence HeadFirst(ConlluSentence sentence)
    {
        var (heads, relations) = Columns(sentence);
        for (int word = heads.Length; word > 0; word--)
        {
            if (relations[word - 1] != Conj || heads[word - 1] < word)
            {
                continue;
            }

            int later = heads[word - 1];
            for (int other = 1; other <= heads.Length; other++)
            {
                heads[other - 1] =
                    heads[other - 1] == later && (other < word || relations[other - 1] == Conj)
                        ? word
                        : heads[other - 1];
            }

            Exchange(heads, relations, word, later);
        }

        return sentence.WithDependencies(heads, relations);
    }

    /// <summary>A treebank's sentence as the grammar sees it.</summary>
    public static ConlluSentence HeadLast(ConlluSentence sentence)
    {
        var (heads, relations) = Columns(sentence);
        for (int word = heads.Length; word > 0; word--)
        {
            if (relations[word - 1] == Conj && heads[word - 1] is > 0 and var first && first < word)
            {
                Exchange(heads, relations, word, first);
            }
        }

        return sentence.WithDependencies(heads, relations);
    }

    private static (int[] Heads, string?[] Relations) Columns(ConlluSentence sentence) =>
        ([.. sentence.Words.Select(word => word.Head ?? 0)], [.. sentence.Words.Select(word => word.Deprel)]);

    private static void Exchange(int[] heads, string?[] relations, int dependent, int head)
    {
        (heads[dependent - 1], relations[dependent - 1]) = (heads[head - 1], relations[head - 1]);
        (heads[head - 1], relations[head - 1]) = (dependent, Conj);
    }
}
