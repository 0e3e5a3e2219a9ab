using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// The segmenter's feature templates. Every feature includes whether there is a space on each side of the grapheme.
/// The order of the templates is part of the model format: see <see cref="FeatureList"/>.
/// </summary>
internal static class SegmenterFeatures
{
    /// <summary>N-grams are centred up to this far from the grapheme.</summary>
    private const int Window = 2;

    public static ReadOnlySpan<uint> FeaturesAt(this GraphemeText text, int position, Span<uint> buffer)
    {
        ref readonly var before = ref text[position - 1];
        ref readonly var current = ref text[position];
        ref readonly var after = ref text[position + 1];
        var features = new FeatureList(buffer, Bits.Of(current.FollowsSpace, after.FollowsSpace));
        for (int offset = -Window; offset <= Window; offset++)
        {
            AddNgrams(ref features, text, position + offset, isNear: Math.Abs(offset) < Window);
        }

        AddKnownWords(ref features, before, current, after);
        AddRun(ref features, before, current, after);
        return features.Items;
    }

    /// <summary>
    /// The spellings and kinds of up to three graphemes around a centre, with the spaces between them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddNgrams(ref FeatureList features, GraphemeText text, int centre, bool isNear)
    {
        ref readonly var left = ref text[centre - 1];
        ref readonly var middle = ref text[centre];
        ref readonly var right = ref text[centre + 1];
        uint spaces = Bits.Of(right.FollowsSpace, middle.FollowsSpace);
        features.Add(middle.Form);
        features.Add(left.Form, middle.Form, Bits.Of(middle.FollowsSpace));
        features.Add(left.Kind, middle.Kind, right.Kind, spaces);
        if (isNear)
        {
            features.Add(left.Form, middle.Form, right.Form, spaces);
            features.Add(middle.Form, right.Kind, Bits.Of(right.FollowsSpace));
            features.Add(left.Kind, middle.Form, spaces);
        }
    }

    /// <summary>The lexicon's words that start, end or go on here: their lengths, spellings and tags.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddKnownWords(
        ref FeatureList features,
        in Grapheme before,
        in Grapheme current,
        in Grapheme after
    )
    {
        features.Add(current.Starting.Length, current.Kind);
        features.Add(current.Ending.Length, current.Kind);
        features.Add(current.EnclosingLength, current.Kind);
        features.Add(current.Starting.Length, current.Ending.Length, current.EnclosingLength);
        features.Add(current.Starting.Length, before.Ending.Length, current.JoiningLength);
        features.Add(current.Ending.Length, after.Starting.Length, after.JoiningLength);

        features.Add(current.Starting.Form);
        features.Add(current.Ending.Form);
        features.Add(before.Ending.Form);
        features.Add(after.Starting.Form);
        features.Add(current.EnclosingForm);

        features.Add(current.Starting.Tags, before.Ending.Tags, Bits.Of(current.JoiningLength > 0));
        features.Add(current.Ending.Tags, after.Starting.Tags, Bits.Of(after.JoiningLength > 0));
        features.Add(current.TagsAlone, current.Kind);
    }

    /// <summary>The text between the spaces on either side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRun(ref FeatureList features, in Grapheme before, in Grapheme current, in Grapheme after)
    {
        features.Add(current.SinceSpace);
        features.Add(current.UntilSpace);
        features.Add(before.SinceSpace, current.Form);
        features.Add(after.UntilSpace, current.Form);
        features.Add(current.RunSigns.Mask, current.Kind);
        features.Add(current.RunSigns.Mask, before.Kind, current.Kind, after.Kind);
    }
}
