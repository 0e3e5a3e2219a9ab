using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Finds the words that a typed one could be a misspelling of, by the edit distance of their folded forms.
/// </summary>
internal sealed class Slips
{
    private readonly TextPieces pieces = new();
    private readonly CaseRule caseRule;
    private readonly string typedKey;
    private readonly int tolerance;

    public Slips(string typed, CaseRule caseRule)
    {
        this.caseRule = caseRule;
        typedKey = pieces.KeyOf(typed, caseRule);
        tolerance = EditDistance.Tolerance(typedKey.Length);
    }

    public bool IsNear(ReadOnlySpan<char> key) => IsSlip(DistanceTo(key));

    /// <summary>Those of some words that are near, nearest first.</summary>
    public NearWord[] Nearest(List<ListedWord> words)
    {
        List<NearWord> near = [];
        foreach (var word in words)
        {
            int distance = DistanceTo(pieces.BorrowKeyOf(word.Spelling, caseRule));
            if (IsSlip(distance))
            {
                near.Add(new(word, distance));
            }
        }

        return StableSort.Sorted(near, static (left, right) => left.Distance - right.Distance);
    }

    private bool IsSlip(int distance) => distance > 0 && distance <= tolerance;

    private int DistanceTo(ReadOnlySpan<char> key) => EditDistance.Between(typedKey.AsSpan(), key, tolerance);
}
