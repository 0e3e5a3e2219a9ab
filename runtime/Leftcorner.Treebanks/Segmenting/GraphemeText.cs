using System.Globalization;
using System.Runtime.CompilerServices;
using Leftcorner.Shared;

namespace Leftcorner.Treebanks;

/// <summary>
/// Raw text as the segmenter sees it: its grapheme clusters, white space and invisible characters aside, each marked
/// with the known words that it could belong to.
/// </summary>
internal sealed class GraphemeText
{
    /// <summary>No word of more graphemes is looked up.</summary>
    private const int LongestWord = 16;

    /// <summary>Features do not tell apart words of this length and longer ones.</summary>
    private const int LongWord = 7;

    private static readonly Grapheme Outside = new() { FollowsSpace = true };

    private readonly Grapheme[] graphemes;

    public GraphemeText(string text, Lexicon lexicon)
    {
        var folded = new List<string>();
        graphemes = Split(text, folded);
        for (int first = 0; first < graphemes.Length; first++)
        {
            MarkWordsFrom(first, folded, lexicon);
            if (graphemes[first].FollowsSpace)
            {
                MarkRunFrom(first);
            }
        }
    }

    public int Count => graphemes.Length;

    /// <summary>The grapheme at any index. One beyond the text follows a space, and is otherwise blank.</summary>
    public ref readonly Grapheme this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref (uint)index < (uint)graphemes.Length ? ref graphemes[index] : ref Outside;
    }

    /// <summary>Finds the graphemes, and adds the folded spelling of each to <paramref name="folded"/>.</summary>
    private static Grapheme[] Split(string text, List<string> folded)
    {
        var found = new List<Grapheme>();
        bool followsSpace = true;
        int start = 0;
        while (start < text.Length)
        {
            bool isSpace = Characters.KindAt(text, start, out int width) == Shared.CharacterKind.Space;
            if (isSpace || LooseFolding.IsInvisible(Characters.CodePointAt(text, start, out _)))
            {
                followsSpace |= isSpace;
                start += width;
                continue;
            }

            int end = EndOfCluster(text, start);
            string composed = Spelling.Compose(text[start..end]);
            string spelling = Spelling.Fold(composed);
            var grapheme = new Grapheme
            {
                Start = start,
                End = end,
                FollowsSpace = followsSpace,
                IsLetter = char.IsLetter(composed[0]),
                Form = FeatureHash.OfText(spelling),
                Kind = CharacterKind.Of(composed[0]).Code + 1,
            };
            found.Add(grapheme);
            folded.Add(spelling);
            followsSpace = false;
            start = end;
        }

        return [.. found];
    }

    private static int EndOfCluster(string text, int start)
    {
        // A few signs join the next character into their cluster, even when it is a space.
        int end = start + StringInfo.GetNextTextElementLength(text, start);
        for (int i = start + 1; i < end; i++)
        {
            if (char.IsWhiteSpace(text[i]))
            {
                return i;
            }
        }

        return end;
    }

    /// <summary>Looks up each stretch that starts at a grapheme and holds no space, shortest first.</summary>
    private void MarkWordsFrom(int first, List<string> folded, Lexicon lexicon)
    {
        ref var start = ref graphemes[first];
        uint form = FeatureHash.EmptyText;
        for (int last = first; last < first + LongestWord; last++)
        {
            form = FeatureHash.OfText(folded[last], before: form);
            if (start.FollowsSpace)
            {
                graphemes[last].SinceSpace = form;
            }

            uint tags = lexicon.TagsOf(form);
            if (last == first)
            {
                start.TagsAlone = tags;
            }
            else if (tags != Lexicon.Unknown)
            {
                uint length = (uint)Math.Min(last - first + 1, LongWord);
                MarkWord(first, last, new KnownWord(length, form, tags));
            }

            if (this[last + 1].FollowsSpace)
            {
                start.UntilSpace = form;
                return;
            }
        }
    }

    private void MarkWord(int first, int last, KnownWord word)
    {
        // The words that start at one place come shortest first.
        graphemes[first].Starting = word;
        if (word.Length > graphemes[last].Ending.Length)
        {
            graphemes[last].Ending = word;
        }

        for (int i = first + 1; i <= last; i++)
        {
            ref var grapheme = ref graphemes[i];
            grapheme.JoiningLength = Math.Max(grapheme.JoiningLength, word.Length);
            if (i < last && word.Length > grapheme.EnclosingLength)
            {
                grapheme.EnclosingLength = word.Length;
                grapheme.EnclosingForm = word.Form;
            }
        }
    }

    /// <summary>
    /// Marks a run of graphemes between spaces with the signs that it holds. Those tell an address or a number, which
    /// stays whole, from words with punctuation.
    /// </summary>
    private void MarkRunFrom(int first)
    {
        int end = first + 1;
        while (!this[end].FollowsSpace)
        {
            end++;
        }

        var run = graphemes.AsSpan(first..end);
        var signs = default(SignSet);
        foreach (ref readonly var grapheme in run)
        {
            signs = signs.With(grapheme);
        }

        foreach (ref var grapheme in run)
        {
            grapheme.RunSigns = signs;
        }
    }
}
