using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>
/// Finds the slips of the space bar that would turn an unknown word into known ones. It tries each, and scans the text
/// around it.
/// </summary>
internal sealed class SpaceFinder(Request request, Workspace workspace)
{
    /// <summary>Each one that is found takes a search of its own.</summary>
    private const int MostFound = 6;
    private const int MostWordsTried = 12;
    private const int LongestWord = 48;

    /// <summary>How much text on each side may be needed to see a phrase that has the word.</summary>
    private const int Surroundings = 48;

    private readonly string text = request.Input.Text;

    public List<Respacing> FindAll()
    {
        var lattice = workspace.Lattice;
        workspace.Scan(request, ScanPurpose.Everything);
        workspace.Scanner.FindWords();
        var known = new KnownStretches(request.Grammar, lattice);
        var unknown = lattice.Words.ToArray().Where(word => !known.Have(word) && word.End - word.Start <= LongestWord);
        var slips = unknown.Take(MostWordsTried).SelectMany(SlipsIn).Distinct().ToList();
        return [.. slips.Where(LeavesKnownWords).Take(MostFound)];
    }

    /// <summary>No number is ever cut in two or joined to another.</summary>
    private IEnumerable<Respacing> SlipsIn(Arc word)
    {
        if (IsLetter(word.Start) && !IsDigit(word.Start) && IsDigit(word.Start + 1))
        {
            yield return Respacing.ForLetter(text, word.Start);
        }

        for (int at = word.Start + 1; at < word.End; at++)
        {
            if (MayPart(at - 1, at))
            {
                yield return Respacing.Inserted(text, at);
            }

            if (MayPart(at - 1, at + 1) && IsLetter(at) && !IsDigit(at))
            {
                yield return Respacing.ForLetter(text, at);
            }
        }

        foreach (int space in (int[])[word.Start - 1, word.End])
        {
            bool isSingleSpace = MayPart(space - 1, space + 1) && text[space] == ' ';
            if (isSingleSpace && MayPart(space + 1, space + 2) && !IsDigit(space + 1))
            {
                yield return Respacing.Later(text, space);
            }

            if (isSingleSpace && MayPart(space - 2, space - 1) && !IsDigit(space - 1))
            {
                yield return Respacing.Earlier(text, space);
            }
        }
    }

    private bool MayPart(int left, int right) =>
        IsLetter(left) && IsLetter(right) && !(IsDigit(left) && IsDigit(right));

    /// <summary>Digits count as letters, and half a surrogate pair does not.</summary>
    private bool IsLetter(int index) =>
        index >= 0
        && index < text.Length
        && !char.IsSurrogate(text[index])
        && Characters.KindAt(text, index, out _) == CharacterKind.Letter;

    private bool IsDigit(int index) => IsLetter(index) && char.IsDigit(text[index]);

    private bool LeavesKnownWords(Respacing slip)
    {
        int start = Math.Max(0, slip.Space - LongestWord - Surroundings);
        int length = Math.Min(slip.Meant.Length - start, 2 * (LongestWord + Surroundings));
        workspace.Scan(request.For(Input.Of(slip.Meant.Substring(start, length))), ScanPurpose.Everything);
        workspace.Budget.Spend(workspace.Lattice.Arcs.Count);
        workspace.Scanner.FindWords();

        var known = new KnownStretches(request.Grammar, workspace.Lattice);
        int space = slip.Space - start;
        var beside = workspace.Lattice.Words.ToArray().Where(word => word.End == space || word.Start == space + 1);
        return beside.All(known.Have);
    }
}
