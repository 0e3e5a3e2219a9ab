using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>Measures how far two neighbouring conjuncts fall short of each preference. It serves one forest, on one thread.</summary>
internal sealed class Judge
{
    /// <summary>How many of a conjunct's first words are its opening.</summary>
    private const int Opening = 3;

    private readonly CoordinationTables tables;
    private readonly SentenceWords words;
    private readonly Alignment alignment;
    private readonly double[] amounts = new double[Preferences.Count];

    // For the category and start of a last link, the farthest end that any analysis gives it.
    private readonly Dictionary<(int, int), int> farthest = [];

    public Judge(CoordinationPass pass, Input input, PackedForest forest)
    {
        (tables, words) = (pass.Tables, new(pass.Grammar, input, pass.Tables, forest.Words));
        alignment = new(words);
        Weights = pass.Weights;
        foreach (
            var node in forest.Nodes.Where(node =>
                node.Kind == NodeKind.Phrase && tables[node.Symbol].Role == ConjunctRole.Last
            )
        )
        {
            farthest[(node.Symbol, node.Start)] = Math.Max(
                node.End,
                farthest.TryGetValue((node.Symbol, node.Start), out int end) ? end : 0
            );
        }
    }

    public double[] Weights { get; }

    public double Cost(in Outline left, in Outline right, in Node node, bool leftIsFirst)
    {
        var measured = Measure(left, right, node, leftIsFirst);
        double cost = 0;
        for (int i = 0; i < measured.Length; i++)
        {
            cost += measured[i] * Weights[i];
        }

        return cost;
    }

    /// <summary>The amounts, in the order of <see cref="Preference"/>, where <paramref name="node"/> is the right conjunct's link. The next call overwrites them.</summary>
    public ReadOnlySpan<double> Measure(in Outline left, in Outline right, in Node node, bool leftIsFirst)
    {
        var link = tables[node.Symbol];
        var leftWords = words.Between(left.Start, left.End);
        var rightWords = words.Between(right.Start, right.End);
        var (leftHead, rightHead) = (WordOf(left.Head), WordOf(right.Head));
        var (leftFunction, rightFunction) = (WordOf(left.Function), WordOf(right.Function));
        bool isClause = link.Level == ConjunctLevel.Clause,
            isGapped = right.Has(OutlineTraits.Gapped);
        bool isSerial = right.Has(OutlineTraits.Separated | OutlineTraits.Conjoined);

        // A gapped conjunct shares the very head of the full one, and all that goes with it.
        bool headed = !isGapped && leftHead is not null && rightHead is not null;
        bool sameHead = !headed || leftHead!.Lemma == rightHead!.Lemma;
        bool sameForm =
            !headed
            || (
                left.Form != 0 && right.Form != 0 ? left.Form == right.Form : leftHead!.Tags.All == rightHead!.Tags.All
            );
        bool lacksFunction = !isGapped && leftFunction is not null && rightFunction is null;
        bool bothModified = left.Modifier != 0 && (isGapped || left.Modifier == right.Modifier);
        bool sameOpening = ShareOpening(leftWords, rightWords);
        var (similarity, surplus) = alignment.Compare(left.Start, left.End, right.Start, right.End);

        Set(Preference.Clause, !isClause);
        Set(
            Preference.Word,
            link.Level switch
            {
                ConjunctLevel.Phrase => 1,
                ConjunctLevel.Predicate => 0.5,
                _ => 0,
            }
        );
        Set(Preference.Near, leftIsFirst ? Math.Log(Math.Max(1, leftWords.Length)) : 0);
        Set(
            Preference.Reach,
            link.Role == ConjunctRole.Last
                ? Math.Log(
                    Math.Max(1.0, words.Between(right.Start, farthest[(node.Symbol, node.Start)]).Length)
                        / Math.Max(1, rightWords.Length)
                )
                : 0
        );
        Set(
            Preference.Function,
            leftFunction is null || rightFunction is null || isGapped ? 0 : Difference(leftFunction, rightFunction)
        );
        Set(Preference.Opening, !sameOpening);
        Set(Preference.Shape, !isGapped && left.Modifier != right.Modifier);
        Set(
            Preference.Modifier,
            !bothModified ? 1
                : Difference(WordOf(left.ModifierFunction), WordOf(right.ModifierFunction)) < 1 ? 0
                : 0.5
        );
        Set(Preference.Head, !sameHead);
        Set(Preference.Form, !sameForm && (leftFunction is null) == (rightFunction is null));
        Set(
            Preference.Class,
            !sameHead && !leftHead!.SharesClassWith(rightHead!) && !leftHead.IsPairedWith(rightHead!)
        );
        Set(
            Preference.List,
            isSerial && link.Level < ConjunctLevel.Predicate && left.Has(OutlineTraits.EndsInPlainList)
        );
        Set(
            Preference.Comma,
            !isSerial || !leftIsFirst
                ? 0
                : link.Level switch
                {
                    ConjunctLevel.Word => 3,
                    ConjunctLevel.Phrase when !left.Has(OutlineTraits.EndsInCoordination) => 1,
                    _ => 0,
                }
        );
        Set(Preference.Scope, lacksFunction && sameForm);
        Set(
            Preference.Complement,
            headed
                && isClause
                && (leftHead!.Traits & ConjunctWordTraits.TakesComplement) != 0
                && (rightFunction ?? rightHead!).From > right.Start
        );
        Set(Preference.Gap, isGapped ? Remoteness(left, WordOf(right.ModifierFunction), sameOpening) : 0);
        Set(Preference.Similarity, 1 - similarity);
        Set(Preference.Parallel, -surplus);
        Set(Preference.Balance, Math.Abs(Math.Log(Math.Max(1.0, leftWords.Length) / Math.Max(1, rightWords.Length))));

        // A link without words could be part of a cycle, which must not get cheaper with each turn.
        Set(Preference.Separator, link.Conjunctions == 0 && right.Start > node.Start ? -1 : 0);
        Set(Preference.Conjunction, link.Conjunctions > 0 && right.Start > node.Start ? -1 : 0);
        return amounts;
    }

    /// <summary>0 for the same function word, a half for paired ones, and otherwise 1.</summary>
    private static double Difference(Word? one, Word? other) =>
        one is null || other is null ? 1
        : one.Lemma == other.Lemma ? 0
        : one.IsPairedWith(other) ? 0.5
        : 1;

    private static bool ShareOpening(ReadOnlySpan<Word> left, ReadOnlySpan<Word> right)
    {
        foreach (var one in left.Slice(0, Math.Min(Opening, left.Length)))
        {
            foreach (var other in right.Slice(0, Math.Min(Opening, right.Length)))
            {
                if (one.Lemma == other.Lemma && (one.Traits & ConjunctWordTraits.Article) == 0)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// How poorly a gapped conjunct mirrors the one before. It is 0 if the function word of its last remnant follows the head there.
    /// Otherwise it is 1, and 1 more each if that word is nowhere there and if the openings differ.
    /// </summary>
    private double Remoteness(in Outline left, Word? function, bool sameOpening)
    {
        var after = WordOf(left.Head) is { } head ? words.Between(head.From, left.End) : default;
        if (
            Difference(
                left.Has(OutlineTraits.Gapped) ? WordOf(left.ModifierFunction)
                    : after.Length > 1 ? after[1]
                    : null,
                function
            ) < 1
        )
        {
            return 0;
        }

        bool mirrored = function is null;
        foreach (var word in words.Between(left.Start, left.End))
        {
            mirrored |= Difference(word, function) < 1;
        }

        return 1 + (mirrored ? 0 : 1) + (sameOpening ? 0 : 1);
    }

    private Word? WordOf(int number) => number == 0 ? null : words.OfArc[number - 1];

    private void Set(Preference preference, bool fallsShort) => Set(preference, fallsShort ? 1 : 0);

    private void Set(Preference preference, double amount) => amounts[(int)preference] = amount;
}
