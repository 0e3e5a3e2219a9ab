using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>Divides a coordination's target among its rules. Without a target, none of them has one.</summary>
internal sealed class RejoinedTargets(Target? target)
{
    public Target? Middle => target is null ? null : Inner(target.Pieces.Where(piece => piece.Group > 0));

    public Target? Last =>
        target is null ? null : Inner(target.Pieces.Where((piece, i) => piece.Group == 0 && IsInLast(i)));

    public Target? Whole(string[] first, string? middle, string last) =>
        target is null
            ? null
            : new(
                [
                    .. target
                        .Pieces.Where(
                            (piece, i) =>
                                piece.Daughter is Rejoining.Middle or Rejoining.Last
                                || (piece.Group == 0 && !IsInLast(i))
                        )
                        .SelectMany(piece =>
                            piece.Daughter switch
                            {
                                Rejoining.First => first.Select(name => piece with { Daughter = name }),
                                Rejoining.Middle =>
                                [
                                    new(middle, null, null, piece.Location)
                                    {
                                        IsReversed = IndexOf(Rejoining.Last) < IndexOf(Rejoining.First),
                                    },
                                ],
                                Rejoining.Last => [new(last, null, null, piece.Location)],
                                Rejoining.Opener => [piece with { Daughter = ConjunctLabels.Opener }],
                                _ => [piece],
                            }
                        ),
                ],
                target.Location
            );

    private Target Inner(IEnumerable<TargetPiece> pieces) =>
        new(
            [
                .. pieces.Select(piece =>
                    piece with
                    {
                        Group = 0,
                        Daughter = piece.Daughter switch
                        {
                            null => null,
                            Rejoining.Conjunction => ConjunctLabels.Conjunction,
                            Rejoining.Separator => ConjunctLabels.Separator,
                            _ => ConjunctLabels.Conjunct,
                        },
                    }
                ),
            ],
            target!.Location
        );

    /// <summary>The conjunction is a sister of the last conjunct, so the pieces from one to the other belong to their rule.</summary>
    private bool IsInLast(int index)
    {
        int last = IndexOf(Rejoining.Last),
            conjunction = IndexOf(Rejoining.Conjunction) is >= 0 and var found ? found : last;
        return index >= Math.Min(last, conjunction) && index <= Math.Max(last, conjunction);
    }

    private int IndexOf(string name) => target!.Pieces.ToList().FindIndex(piece => piece.Daughter == name);
}
