using Leftcorner.Results;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// A space that a text should have: one that was left out, typed as a letter, or typed a letter early or late. The text
/// is cut as if it had the space, but all spans stay those of the text as it was given.
/// </summary>
/// <param name="Meant">The text with the space.</param>
/// <param name="Space">The space's offset in that.</param>
/// <param name="LeftEnd">Where the word before it ends in the given text.</param>
/// <param name="RightStart">Where the word after it starts in the given text.</param>
/// <param name="Growth">How much longer the space makes the text.</param>
internal sealed record Respacing(string Meant, int Space, int LeftEnd, int RightStart, int Growth = 0)
{
    public static Respacing Inserted(string text, int at) => new(text.Insert(at, " "), at, at, at, Growth: 1);

    public static Respacing ForLetter(string text, int at) => new(text.Remove(at, 1).Insert(at, " "), at, at, at + 1);

    /// <summary>"t o5" was meant for "to 5".</summary>
    public static Respacing Later(string text, int space) =>
        new(text.Remove(space, 1).Insert(space + 1, " "), space + 1, space + 2, space + 2);

    /// <summary>"5p ercent" was meant for "5 percent".</summary>
    public static Respacing Earlier(string text, int space) =>
        new(text.Remove(space, 1).Insert(space - 1, " "), space - 1, space - 1, space - 1);

    public void Split(in ScanContext scan, string source, bool isPretokenized)
    {
        scan.Split(Meant, isPretokenized);
        scan.Text.Source = source;
        for (int index = 0; index < scan.Text.Pieces.Count; index++)
        {
            ref var piece = ref scan.Text.Pieces[index];
            piece.Start = GivenOffset(piece.Start);
            piece.End = GivenOffset(piece.End);
        }
    }

    /// <summary>Every path has one arc over the last piece before the space, and that carries the violation.</summary>
    public void Charge(Scanner scanner, double cost)
    {
        var lattice = scanner.Lattice;
        int lastPiece = LastPieceBefore(scanner);
        var violation = Describe(lattice.Text);
        foreach (ref var arc in lattice.Arcs.Span)
        {
            bool hasLastPiece = arc.From <= lastPiece && lastPiece < arc.To;
            if (hasLastPiece || arc.Start == RightStart)
            {
                arc.Note = new RepairNote(arc.Note, hasLastPiece ? violation : null, hasLastPiece ? cost : 0)
                {
                    Correction = (arc.Note as RepairNote)?.Correction ?? MeantBy(arc),
                    LacksSpaceAfter = arc.End == LeftEnd,
                };
            }
        }
    }

    /// <summary>A sentence that ended before the space, as it may before ignored words, would not pay for it.</summary>
    public void DropEarlierEnds(Scanner scanner)
    {
        int lastPiece = LastPieceBefore(scanner);
        while (scanner.Lattice.EarliestEnd <= lastPiece)
        {
            scanner.Lattice.Ends.Pop();
        }
    }

    /// <summary>If a letter at the very beginning was meant for a space, the first piece stands in.</summary>
    private int LastPieceBefore(Scanner scanner) =>
        Enumerable.Range(0, scanner.Lattice.Length).LastOrDefault(index => scanner.Pieces[index].End <= LeftEnd);

    private int GivenOffset(int meant)
    {
        if (meant == Space || meant == Space + 1)
        {
            return meant == Space ? LeftEnd : RightStart;
        }

        return meant < Space ? meant : meant - Growth;
    }

    private string? MeantBy(in Arc arc)
    {
        int start = arc.Start == RightStart ? Space + 1 : MeantOffset(arc.Start);
        int end = arc.End == LeftEnd ? Space : MeantOffset(arc.End);
        return start < end ? Meant.Substring(start, end - start) : null;
    }

    private int MeantOffset(int given) => given < LeftEnd ? given : given + Growth;

    /// <summary>Its span is the two words.</summary>
    private Violation Describe(string given)
    {
        int start = Space;
        while (start > 0 && !char.IsWhiteSpace(Meant[start - 1]))
        {
            start--;
        }

        int end = Space + 1;
        while (end < Meant.Length && !char.IsWhiteSpace(Meant[end]))
        {
            end++;
        }

        string meant = Meant.Substring(start, end - start).Trim();
        return Slip.Violation(start, end - Growth, given.Substring(start, end - Growth - start), meant);
    }
}
