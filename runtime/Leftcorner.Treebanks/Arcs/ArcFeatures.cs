using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// The feature templates of a sentence's arcs, for a first-order (arc-factored) model. Every feature includes the
/// arc's direction. The order of the templates is part of the model format: see <see cref="FeatureList"/>.
/// </summary>
internal sealed class ArcFeatures
{
    private readonly Unit[] units;

    /// <summary>For each unit, the nearest one before it that has its category, or 0.</summary>
    private readonly int[] previousOfCategory;

    public ArcFeatures(Unit[] units)
    {
        this.units = units;
        previousOfCategory = new int[units.Length];
        for (int i = 1; i < units.Length; i++)
        {
            int previous = i - 1;
            while (previous > 0 && units[previous].Category != units[i].Category)
            {
                previous--;
            }

            previousOfCategory[i] = previous;
        }
    }

    private enum Direction : uint
    {
        ToRoot = 1,
        Leftward = 2,
        Rightward = 3,
    }

    /// <summary>The features of the arc between two different units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<uint> Of(int dependent, int head, Span<uint> buffer)
    {
        var arc = new ArcContext(units, dependent, head);
        var features = new FeatureList(buffer, (uint)DirectionOf(dependent, head));
        AddEnds(ref features, arc);
        AddNeighbours(ref features, arc);
        AddCaseMarking(ref features, arc);
        AddConjunctLikeness(ref features, arc);
        AddCountsBetween(ref features, arc);
        AddCategoriesBetween(ref features, arc, Math.Min(dependent, head), Math.Max(dependent, head));
        return features.Items;
    }

    private static Direction DirectionOf(int dependent, int head)
    {
        if (head == ArcMatrix.Root)
        {
            return Direction.ToRoot;
        }

        return head < dependent ? Direction.Leftward : Direction.Rightward;
    }

    /// <summary>The words and tags of the two ends, with and without the distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddEnds(ref FeatureList features, in ArcContext arc)
    {
        var dependent = arc.Dependent;
        var head = arc.Head;
        features.Add(head.Word.Form, head.Word.Upos);
        features.Add(head.Word.FineTag, arc.Distance);
        features.Add(dependent.Word.FineTag, arc.Distance);
        features.Add(dependent.Word.Form, dependent.Word.Upos, arc.Distance);
        features.Add(head.Word.Form, dependent.Word.Upos, arc.Distance);
        features.Add(arc.UposPair);
        features.Add(arc.UposPair, arc.Distance);
        features.Add(dependent.Word.FineTag, head.Word.FineTag);
        features.Add(dependent.Word.FineTag, head.Word.FineTag, arc.Distance);
        features.Add(dependent.Word.Form, head.Word.FineTag);
        features.Add(dependent.Word.Form, arc.UposPair, arc.Distance);
        features.Add(dependent.Word.FineTag, head.Word.Form);
        features.Add(dependent.Word.Form, head.Word.Form);
        features.Add(dependent.Ending, head.Ending, arc.UposPair);
        features.Add(dependent.Detail, head.Detail, arc.UposPair);
        features.Add(dependent.Detail, dependent.Separator, head.Word.FineTag);
        features.Add(dependent.Detail, dependent.Word.Upos, arc.Distance);
        features.Add(dependent.Category, head.Detail, head.Word.Upos);
    }

    /// <summary>The two ends with the units on either side of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddNeighbours(ref FeatureList features, in ArcContext arc)
    {
        var dependent = arc.Dependent;
        var head = arc.Head;
        features.Add(arc.UposPair, arc.BeforeDependent.Category, arc.BeforeHead.Category);
        features.Add(arc.UposPair, arc.BeforeDependent.Category, arc.AfterHead.Category);
        features.Add(arc.UposPair, arc.AfterDependent.Category, arc.BeforeHead.Category);
        features.Add(arc.UposPair, arc.AfterDependent.Category, arc.AfterHead.Category);
        features.Add(dependent.Category, head.Word.FineTag, arc.BeforeHead.Word.FineTag);
        features.Add(dependent.Category, head.Word.FineTag, arc.AfterHead.Word.FineTag);
        features.Add(dependent.Word.FineTag, head.Category, arc.BeforeDependent.Word.FineTag);
        features.Add(dependent.Word.FineTag, head.Category, arc.AfterDependent.Word.FineTag);
        features.Add(dependent.Category, head.Word.Upos, arc.BeforeHead.Word.Form);
        features.Add(dependent.Category, head.Word.Upos, arc.AfterHead.Word.Form);
        features.Add(arc.UposPair, arc.BeforeDependent.Word.Form);
        features.Add(arc.UposPair, arc.AfterDependent.Word.Form);
        features.Add(dependent.Category, arc.AfterDependent.Category, head.Word.Upos, arc.Distance);
        features.Add(dependent.Category, head.Category, arc.AfterHead.Category);
    }

    /// <summary>The dependent's marker with the head, and with its own object: "eat", "with" and "fork".</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddCaseMarking(ref FeatureList features, in ArcContext arc)
    {
        var dependent = arc.Dependent;
        var head = arc.Head;
        features.Add(arc.DependentMarking, arc.UposPair, arc.Distance);
        features.Add(dependent.Marker, dependent.Word.Upos, head.Word.Form);
        features.Add(dependent.Marker, dependent.Word.Form, head.Word.Upos);
        features.Add(dependent.Marker, dependent.Word.Form, head.Word.Form);
        features.Add(dependent.Marker, dependent.Word.Upos, head.Ending, head.Word.Upos);
        features.Add(arc.DependentMarking, dependent.Word.FineTag, head.Word.FineTag);
        features.Add(arc.DependentMarking, arc.HeadMarking, arc.UposPair);
        features.Add(dependent.Marker, head.Marker, arc.Distance);
        features.Add(arc.DependentMarking, arc.UposPair, arc.Between.LikeHead, arc.Between.Verbs);
        features.Add(arc.DependentMarking, head.Separator, arc.HeadIsLast, head.Word.Upos);
        features.Add(arc.DependentMarking, arc.HeadMarking, dependent.Word.FineTag);
    }

    /// <summary>
    /// How alike the two ends are, and how alike their surroundings are, as those of conjuncts tend to be.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddConjunctLikeness(ref FeatureList features, in ArcContext arc)
    {
        var dependent = arc.Dependent;
        var head = arc.Head;
        uint sameWords = Bits.Of(
            dependent.Word.FineTag == head.Word.FineTag,
            dependent.Word.Form == head.Word.Form,
            dependent.Ending == head.Ending,
            dependent.Word.Shape == head.Word.Shape
        );
        uint sameSurroundings = Bits.Of(
            dependent.Marker == head.Marker,
            arc.BeforeDependent.Word.FineTag == arc.BeforeHead.Word.FineTag,
            arc.AfterDependent.Word.FineTag == arc.AfterHead.Word.FineTag,
            arc.BeforeDependent.Word.Form == arc.BeforeHead.Word.Form
        );
        uint fineTagPair = FeatureHash.Of(dependent.Word.FineTag, head.Word.FineTag);

        features.Add(dependent.Separator, sameWords, dependent.Word.Upos);
        features.Add(arc.DependentMarking, sameWords);
        features.Add(dependent.Separator, sameSurroundings, arc.UposPair);
        features.Add(dependent.Separator, sameWords, sameSurroundings, arc.Between.Conjunctions);
        features.Add(dependent.Separator, fineTagPair, arc.Between.LikeHead, arc.Between.Conjunctions);
    }

    /// <summary>The two ends with how much the arc passes over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddCountsBetween(ref FeatureList features, in ArcContext arc)
    {
        var dependent = arc.Dependent;
        var head = arc.Head;
        var between = arc.Between;
        features.Add(arc.UposPair, between.Verbs, between.Punctuation, between.Conjunctions);
        features.Add(dependent.Category, arc.HeadMarking, between.Punctuation);
        features.Add(dependent.Word.FineTag, head.Word.FineTag, between.LikeHead, between.LikeDependent);
        features.Add(dependent.Word.Form, head.Word.Upos, between.LikeHead);
        features.Add(dependent.Category, head.Word.Upos, between.LikeDependent, arc.HeadIsLast);
    }

    /// <summary>The two ends with each category that the arc passes over, once each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddCategoriesBetween(ref FeatureList features, in ArcContext arc, int left, int right)
    {
        uint ends = FeatureHash.Of(arc.Dependent.Category, arc.Head.Word.Upos);
        features.Add(ends);
        for (int i = left + 1; i < right; i++)
        {
            bool isFirstOfCategory = previousOfCategory[i] <= left;
            if (isFirstOfCategory)
            {
                features.AddToLastTemplate(ends + units[i].Category);
            }
        }
    }
}
