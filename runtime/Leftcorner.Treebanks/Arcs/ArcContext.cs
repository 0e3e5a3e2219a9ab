using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>An arc that a sentence could have, with the values that several of its feature templates share.</summary>
internal readonly struct ArcContext
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ArcContext(Unit[] units, int dependent, int head)
    {
        Dependent = units[dependent];
        BeforeDependent = At(units, dependent - 1);
        AfterDependent = At(units, dependent + 1);
        Head = units[head];
        BeforeHead = At(units, head - 1);
        AfterHead = At(units, head + 1);

        int left = Math.Min(dependent, head);
        int right = Math.Max(dependent, head);
        Distance = (uint)DistanceBands.Of(right - left);
        HeadIsLast = Bits.Of(head == units.Length - 1);
        UposPair = FeatureHash.Of(Dependent.Word.Upos, Head.Word.Upos);
        DependentMarking = FeatureHash.Of(Dependent.Marker, Dependent.Separator);
        HeadMarking = FeatureHash.Of(Head.Marker, Head.Separator);
        Between = CountsBetween.Of(units.AsSpan(left + 1, right - left - 1), Dependent, Head);
    }

    public Unit Dependent { get; }

    public Unit BeforeDependent { get; }

    public Unit AfterDependent { get; }

    public Unit Head { get; }

    public Unit BeforeHead { get; }

    public Unit AfterHead { get; }

    /// <summary>The arc's band of distance.</summary>
    public uint Distance { get; }

    /// <summary>1 if the head ends the sentence, and otherwise 0.</summary>
    public uint HeadIsLast { get; }

    /// <summary>The UPOS of both ends.</summary>
    public uint UposPair { get; }

    /// <summary>The dependent's marker and separator.</summary>
    public uint DependentMarking { get; }

    /// <summary>The head's marker and separator.</summary>
    public uint HeadMarking { get; }

    public CountsBetween Between { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Unit At(Unit[] units, int index) => (uint)index < (uint)units.Length ? units[index] : Unit.None;
}

/// <summary>How many units of some kinds an arc passes over. Each count stops at two or three.</summary>
/// <param name="Verbs">Verbs.</param>
/// <param name="Punctuation">Punctuation marks, and chunks that end with one.</param>
/// <param name="Conjunctions">Coordinating conjunctions.</param>
/// <param name="LikeHead">Units with the head's UPOS, which could be nearer heads.</param>
/// <param name="LikeDependent">Units of the dependent's category, which could have its place.</param>
internal readonly record struct CountsBetween(
    uint Verbs,
    uint Punctuation,
    uint Conjunctions,
    uint LikeHead,
    uint LikeDependent
)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CountsBetween Of(ReadOnlySpan<Unit> between, Unit dependent, Unit head)
    {
        uint verbs = 0;
        uint punctuation = 0;
        uint conjunctions = 0;
        uint likeHead = 0;
        uint likeDependent = 0;
        foreach (var unit in between)
        {
            // A word's category is its UPOS, and its separator is a unit of its own, which must not count twice.
            bool isPunctuatedChunk = unit.Separator != 0 && unit.Category != unit.Word.Upos;
            verbs += Bits.Of(unit.Word.Class == WordClass.Verb);
            punctuation += Bits.Of(unit.Word.Class == WordClass.Punctuation || isPunctuatedChunk);
            conjunctions += Bits.Of(unit.Word.Class == WordClass.Conjunction);
            likeHead += Bits.Of(unit.Word.Upos == head.Word.Upos);
            likeDependent += Bits.Of(unit.Category == dependent.Category);
        }

        return new CountsBetween(
            Math.Min(verbs, 2),
            Math.Min(punctuation, 3),
            Math.Min(conjunctions, 2),
            Math.Min(likeHead, 3),
            Math.Min(likeDependent, 2)
        );
    }
}
