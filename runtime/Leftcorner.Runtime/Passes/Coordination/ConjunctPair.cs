using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>
/// Two neighbouring conjuncts, and how far they fall short of the preferences that need nothing else to be measured.
/// The preferences follow Noriko Takeda, "Detection of Coordinate Relations in English-Japanese Machine Translation",
/// and docs/coordination.md gives the rule of that paper for each.
/// </summary>
internal readonly ref struct ConjunctPair
{
    /// <summary>How many of a conjunct's first words are its opening.</summary>
    private const int OpeningLength = 3;

    private const double Half = 0.5;

    /// <summary>A separator before the conjunction of two words is so many times worse than of two phrases.</summary>
    private const double CommaBetweenWords = 3;

    private readonly SentenceWords words;
    private readonly Outline left;
    private readonly Outline right;
    private readonly ConjunctLevel level;
    private readonly bool leftIsFirst;
    private readonly Word? leftFunction;
    private readonly Word? rightFunction;

    // Both are null unless there are two heads to compare.
    private readonly Word? leftHead;
    private readonly Word? rightHead;

    public ConjunctPair(SentenceWords words, in Outline left, in Outline right, ConjunctLevel level, bool leftIsFirst)
    {
        this.words = words;
        this.left = left;
        this.right = right;
        this.level = level;
        this.leftIsFirst = leftIsFirst;
        LeftWords = words.Between(left.Start, left.End);
        RightWords = words.Between(right.Start, right.End);
        SharesOpening = ShareOpening(LeftWords, RightWords);

        // A gapped conjunct shares the very head of the full one, and all that goes with it.
        if (IsGapped)
        {
            return;
        }

        leftFunction = words.OfArc(left.FunctionWord);
        rightFunction = words.OfArc(right.FunctionWord);
        if (left.HeadWord.Exists && right.HeadWord.Exists)
        {
            leftHead = words.OfArc(left.HeadWord);
            rightHead = words.OfArc(right.HeadWord);
        }
    }

    public ReadOnlySpan<Word> LeftWords { get; }

    public ReadOnlySpan<Word> RightWords { get; }

    /// <summary>Whether their openings have a word in common, other than an article.</summary>
    public bool SharesOpening { get; }

    public bool IsGapped => right.Has(OutlineTraits.Gapped);

    /// <summary>Words are preferred to predicates, and those to phrases.</summary>
    public double DistanceFromWords =>
        level switch
        {
            ConjunctLevel.Phrase => 1,
            ConjunctLevel.Predicate => Half,
            _ => 0,
        };

    /// <summary>The log of the first conjunct's length. The lengths of later ones do not count.</summary>
    public double FirstLength => leftIsFirst ? Math.Log(Math.Max(1, LeftWords.Length)) : 0;

    public double Imbalance => Math.Abs(LogOfRatio(LeftWords.Length, RightWords.Length));

    public double FunctionWordDifference =>
        leftFunction is null || rightFunction is null ? 0 : Difference(leftFunction, rightFunction);

    public bool DiffersInShape => !IsGapped && left.Modifier != right.Modifier;

    /// <summary>
    /// 1 unless both have modifiers of one category, and then a half unless their function words go together.
    /// </summary>
    public double ModifierDifference
    {
        get
        {
            bool areBothModified = left.Modifier.Exists && !DiffersInShape;
            if (!areBothModified)
            {
                return 1;
            }

            var leftMarker = words.OfArc(left.ModifierFunctionWord);
            return GoTogether(leftMarker, words.OfArc(right.ModifierFunctionWord)) ? 0 : Half;
        }
    }

    public bool DiffersInHead => leftHead?.Lemma != rightHead?.Lemma;

    public bool HasUnrelatedHeads =>
        leftHead is not null
        && rightHead is not null
        && !GoTogether(leftHead, rightHead)
        && !leftHead.SharesClassWith(rightHead);

    /// <summary>An auxiliary governs the form, so forms are compared only where both have one or neither has.</summary>
    public bool DiffersInForm => !HasOneForm && (leftFunction is null) == (rightFunction is null);

    /// <summary>As in "[will come] and [go]", where the auxiliary could reach over both.</summary>
    public bool CutsScopeShort => leftFunction is not null && rightFunction is null && HasOneForm;

    /// <summary>As in "[A, B and C], and D", which is likelier "A, [B and C], and D".</summary>
    public bool FollowsPlainList =>
        HasSerialComma && level < ConjunctLevel.Predicate && left.Has(OutlineTraits.EndsInPlainList);

    /// <summary>How odd a separator is before the conjunction of only two conjuncts, as in "tea, and milk".</summary>
    public double NeedlessComma
    {
        get
        {
            if (!HasSerialComma || !leftIsFirst)
            {
                return 0;
            }

            return level switch
            {
                ConjunctLevel.Word => CommaBetweenWords,
                ConjunctLevel.Phrase when !left.Has(OutlineTraits.EndsInCoordination) => 1,
                _ => 0,
            };
        }
    }

    /// <summary>
    /// As in "[I saw Ann come] and [Bob go]", whose second clause is likelier an object and a bare verb.
    /// </summary>
    public bool TakesComplementForClause
    {
        get
        {
            if (level != ConjunctLevel.Clause || leftHead is not { TakesComplement: true })
            {
                return false;
            }

            var firstVerb = rightFunction ?? rightHead;
            bool hasSubject = firstVerb?.From > right.Start;
            return hasSubject;
        }
    }

    /// <summary>Whether a separator comes before the conjunction.</summary>
    private bool HasSerialComma => right.Has(OutlineTraits.Separated | OutlineTraits.Conjoined);

    /// <summary>By the grammar's features if both have some, and otherwise by the tags of the heads.</summary>
    private bool HasOneForm
    {
        get
        {
            if (leftHead is null || rightHead is null)
            {
                return true;
            }

            bool haveForms = left.Form != CoordinationTables.NoForm && right.Form != CoordinationTables.NoForm;
            return haveForms ? left.Form == right.Form : leftHead.AllTags == rightHead.AllTags;
        }
    }

    /// <summary>Of two lengths in words. An empty conjunct counts as one word.</summary>
    public static double LogOfRatio(int length, int other) => Math.Log(Math.Max(1.0, length) / Math.Max(1, other));

    /// <summary>
    /// How poorly a gapped conjunct mirrors the one before. It is 0 if the function word of its last remnant follows
    /// the head there. Otherwise it is 1, and 1 more each if that word is nowhere there and if the openings differ.
    /// </summary>
    public double GapRemoteness()
    {
        var function = words.OfArc(right.ModifierFunctionWord);
        if (!IsGapped || GoTogether(WordAfterLeftHead(), function))
        {
            return 0;
        }

        int remoteness = 1;
        if (function is not null && !LeftHasWordLike(function))
        {
            remoteness++;
        }

        if (!SharesOpening)
        {
            remoteness++;
        }

        return remoteness;
    }

    /// <summary>0 for the same word, a half for paired ones, and otherwise 1.</summary>
    private static double Difference(Word one, Word other)
    {
        if (one.Lemma == other.Lemma)
        {
            return 0;
        }

        return one.IsPairedWith(other) ? Half : 1;
    }

    /// <summary>Whether both words exist, and are the same or paired.</summary>
    private static bool GoTogether(Word? one, Word? other) =>
        one is not null && other is not null && Difference(one, other) < 1;

    private static bool ShareOpening(ReadOnlySpan<Word> left, ReadOnlySpan<Word> right)
    {
        foreach (var one in OpeningOf(left))
        {
            foreach (var other in OpeningOf(right))
            {
                if (one.Lemma == other.Lemma && !one.IsArticle)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static ReadOnlySpan<Word> OpeningOf(ReadOnlySpan<Word> conjunct) =>
        conjunct.Slice(0, Math.Min(OpeningLength, conjunct.Length));

    /// <summary>If the left conjunct is gapped too, this is the function word of its last remnant.</summary>
    private Word? WordAfterLeftHead()
    {
        if (left.Has(OutlineTraits.Gapped))
        {
            return words.OfArc(left.ModifierFunctionWord);
        }

        if (words.OfArc(left.HeadWord) is not { } head)
        {
            return null;
        }

        var fromHead = words.Between(head.From, left.End);
        return fromHead.Length > 1 ? fromHead[1] : null;
    }

    private bool LeftHasWordLike(Word function)
    {
        foreach (var word in LeftWords)
        {
            if (GoTogether(word, function))
            {
                return true;
            }
        }

        return false;
    }
}
