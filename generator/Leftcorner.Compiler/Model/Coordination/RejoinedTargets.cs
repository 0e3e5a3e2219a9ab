using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>
/// Divides a coordination's target among its rules. In <c>first ("," middle) conjunction last</c>, the parentheses
/// are the target of a middle conjunct, and <c>conjunction last</c> that of the last.
/// </summary>
internal sealed class RejoinedTargets(Target target)
{
    public Target Middle() => OfLaterConjunct(target.Pieces.Where(piece => piece.IsInParentheses));

    public Target Last() => OfLaterConjunct(target.Pieces.Where((piece, i) => !piece.IsInParentheses && IsWithLast(i)));

    /// <summary>The target of the whole rule, given the names of its daughters.</summary>
    public Target Whole(string[] firstNames, string? middleName, string lastName)
    {
        bool isReversed = IndexOf(Rejoining.Last) < IndexOf(Rejoining.First);
        List<TargetPiece> pieces = [];

        // A later conjunct's rule writes several pieces, and is joined as the first of those is.
        bool middleIsJoined = Middle().Pieces is [{ IsJoined: true }, ..];
        bool lastIsJoined = Last().Pieces is [{ IsJoined: true }, ..];
        for (int i = 0; i < target.Pieces.Count; i++)
        {
            var piece = target.Pieces[i];
            var plain = new TargetPiece(Daughter: null, Word: null, FunctionWord: null, piece.Location);
            bool isInOtherRule = piece.IsInParentheses || IsWithLast(i);
            pieces.AddRange(
                piece.Daughter switch
                {
                    Rejoining.Middle =>
                    [
                        plain with
                        {
                            Daughter = middleName,
                            IsReversed = isReversed,
                            IsJoined = middleIsJoined,
                        },
                    ],
                    Rejoining.Last => [plain with { Daughter = lastName, IsJoined = lastIsJoined }],
                    _ when isInOtherRule => [],
                    Rejoining.First => firstNames.Select(name => piece with { Daughter = name }),
                    Rejoining.Opener => [piece with { Daughter = ConjunctLabels.Opener }],
                    _ => [piece],
                }
            );
        }

        return target with
        {
            Pieces = pieces,
        };
    }

    private static string? LabelOf(string? part) =>
        part switch
        {
            null => null,
            Rejoining.Conjunction => ConjunctLabels.Conjunction,
            Rejoining.Separator => ConjunctLabels.Separator,
            _ => ConjunctLabels.Conjunct,
        };

    private Target OfLaterConjunct(IEnumerable<TargetPiece> pieces) =>
        target with
        {
            Pieces = [.. pieces.Select(piece => piece with { Group = 0, Daughter = LabelOf(piece.Daughter) })],
        };

    /// <summary>
    /// The conjunction is a sister of the last conjunct, so the pieces from one to the other belong to their rule.
    /// </summary>
    private bool IsWithLast(int index)
    {
        int last = IndexOf(Rejoining.Last);
        int conjunction = IndexOf(Rejoining.Conjunction);
        if (conjunction < 0)
        {
            return index == last;
        }

        return Math.Min(last, conjunction) <= index && index <= Math.Max(last, conjunction);
    }

    private int IndexOf(string part) => target.Pieces.ToList().FindIndex(piece => piece.Daughter == part);
}
