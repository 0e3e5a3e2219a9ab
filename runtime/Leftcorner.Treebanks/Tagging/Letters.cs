using System.Globalization;

namespace Leftcorner.Treebanks;

/// <summary>Raw text as the segmenter sees it: its grapheme clusters, white space aside, and the known words that they spell.</summary>
internal sealed class Letters
{
    private const int LongestWord = 16;

    private readonly Letter[] letters;

    public Letters(string text, Lexicon lexicon)
    {
        var found = new List<Letter>();
        var folded = new List<string>();
        bool space = true;
        for (int at = 0, length; at < text.Length; at += length)
        {
            bool blank = char.IsWhiteSpace(text[at]);
            length = blank ? 1 : StringInfo.GetNextTextElementLength(text, at);

            // A few signs join the next character into their cluster, even when it is a space.
            for (int k = 1; k < length; k++)
            {
                length = char.IsWhiteSpace(text[at + k]) ? k : length;
            }

            if (!blank)
            {
                folded.Add(Hash.Fold(text.Substring(at, length)));
                found.Add(
                    new()
                    {
                        Start = at,
                        End = at + length,
                        Spaced = space,
                        Form = Hash.Text(folded[^1]),
                        Kind = Hash.Kind(text[at]) + 1,
                    }
                );
            }

            space = blank;
        }

        letters = [.. found];
        for (int first = 0; first < letters.Length; first++)
        {
            MarkWordsFrom(first, folded, lexicon);
        }
    }

    public int Count => letters.Length;

    public Letter this[int index] => (uint)index < (uint)letters.Length ? letters[index] : new() { Spaced = true };

    public ReadOnlySpan<uint> Describe(int i, Span<uint> buffer)
    {
        Letter letter = letters[i],
            before = this[i - 1],
            after = this[i + 1];
        uint spaces = Hash.Of(letter.Spaced) + (2 * Hash.Of(after.Spaced));
        var f = new FeatureList(buffer, spaces);
        for (int k = i - 2; k <= i + 2; k++)
        {
            Letter a = this[k],
                b = this[k + 1],
                c = this[k - 1];
            uint gap = Hash.Of(b.Spaced),
                gaps = gap + (2 * Hash.Of(a.Spaced));
            f.Add(a.Form);
            f.Add(c.Form, a.Form, Hash.Of(a.Spaced));
            f.Add(c.Kind, a.Kind, b.Kind, gaps);
            if (Math.Abs(k - i) < 2)
            {
                f.Add(c.Form, a.Form, b.Form, gaps);
                f.Add(a.Form, b.Kind, gap);
                f.Add(c.Kind, a.Form, gaps);
            }
        }

        f.Add(letter.Starting, letter.Kind);
        f.Add(letter.Ending, letter.Kind);
        f.Add(letter.Inside, letter.Kind);
        f.Add(letter.Starting, letter.Ending, letter.Inside);
        f.Add(letter.Starting, before.Ending, letter.Crossed);
        f.Add(letter.Ending, after.Starting, after.Crossed);
        f.Add(letter.WordStarting);
        f.Add(letter.WordEnding);
        f.Add(before.WordEnding);
        f.Add(after.WordStarting);
        f.Add(letter.WordInside);
        f.Add(letter.TagsStarting, before.TagsEnding, Math.Min(letter.Crossed, 1));
        f.Add(letter.TagsEnding, after.TagsStarting, Math.Min(after.Crossed, 1));
        f.Add(letter.Alone, letter.Kind);
        f.Add(letter.SinceSpace);
        f.Add(letter.UntilSpace);
        f.Add(before.SinceSpace, letter.Form);
        f.Add(after.UntilSpace, letter.Form);
        f.Add(letter.RunKinds, letter.Kind);
        f.Add(letter.RunKinds, before.Kind, letter.Kind, after.Kind);
        return f.Items;
    }

    private void MarkWordsFrom(int first, List<string> folded, Lexicon lexicon)
    {
        uint form = 1;
        ref var start = ref letters[first];
        for (
            int last = first;
            last < Math.Min(letters.Length, first + LongestWord) && (last == first || !letters[last].Spaced);
            last++
        )
        {
            ref var end = ref letters[last];
            form = Hash.Text(folded[last], form);
            end.SinceSpace = start.Spaced ? form : end.SinceSpace;
            start.UntilSpace = this[last + 1].Spaced ? form : 0;
            uint tags = lexicon.TagsOf(form),
                length = (uint)Math.Min(last - first + 1, 7);
            start.Alone = last == first ? tags : start.Alone;
            if (tags == 0 || last == first)
            {
                continue;
            }

            (start.Starting, start.WordStarting, start.TagsStarting) = (length, form, tags);
            if (length > end.Ending)
            {
                (end.Ending, end.WordEnding, end.TagsEnding) = (length, form, tags);
            }

            for (int k = first + 1; k <= last; k++)
            {
                ref var inner = ref letters[k];
                inner.Crossed = Math.Max(inner.Crossed, length);
                if (k < last && length > inner.Inside)
                {
                    (inner.Inside, inner.WordInside) = (length, form);
                }
            }
        }

        if (start.Spaced)
        {
            MarkRun(first);
        }
    }

    // Which signs a run between spaces holds tells an address or a number, which stays whole, from words with punctuation.
    private void MarkRun(int first)
    {
        uint kinds = 0;
        int end = first;
        do
        {
            kinds |= letters[end].Kind % 32 is >= 1 and <= 5 ? 1 : 2u << (int)(letters[end].Form % 31);
        } while (!this[++end].Spaced);

        foreach (ref var letter in letters.AsSpan(first..end))
        {
            letter.RunKinds = kinds;
        }
    }

    /// <summary>A grapheme cluster.</summary>
    internal struct Letter
    {
        public int Start,
            End;

        /// <summary>Whether white space, or nothing, precedes it.</summary>
        public bool Spaced;

        public uint Form,
            Kind,
            RunKinds;

        /// <summary>The lengths of the longest known words that start here, end here, have this inside, and join this to the letter before.</summary>
        public uint Starting,
            Ending,
            Inside,
            Crossed;

        /// <summary>Those words, their tags, and the tags of the letter as a word.</summary>
        public uint WordStarting,
            WordEnding,
            WordInside,
            TagsStarting,
            TagsEnding,
            Alone;

        /// <summary>The text from the last space to here, and from here to the next, where it is short.</summary>
        public uint SinceSpace,
            UntilSpace;
    }
}
