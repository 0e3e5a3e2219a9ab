using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Finds the listed words and phrases that a text ends in the middle of, as "dim the living r" does in "living room".
/// </summary>
internal sealed class BegunWords
{
    /// <summary>How many words and marks of a listed phrase may have been typed for it still to be offered.</summary>
    private const int LongestBeginning = 24;

    /// <summary>The same in pieces, which are single letters where the grammar joins words.</summary>
    private const int MostPieces = 8 * LongestBeginning;

    private readonly TextPieces typed;
    private readonly TextPieces listed = new();
    private readonly CaseRule caseRule;
    private readonly bool isLoose;
    private readonly LooseSpelling spelling;
    private readonly LooseFolding folding = new();
    private readonly List<Tail> tails = [];
    private Pool<char> folded = new(0);

    /// <param name="request">The text.</param>
    /// <param name="scanner">The scanner that has just read it.</param>
    public BegunWords(Request request, Scanner scanner)
    {
        typed = scanner.Pieces;
        caseRule = request.Grammar.Settings.Case;
        isLoose = request.Matching != Matching.Exact;
        spelling = new(request.Grammar);
        bool endsInSpace = typed.Count > 0 && typed[typed.Count - 1].End < request.Input.Text.Length;
        for (int first = EarliestPiece(); first < typed.Count; first++)
        {
            int[] positions = typed[first].IsOptional ? [] : scanner.PositionsBefore(first);
            if (positions.Length > 0)
            {
                string key = Compared(typed.Key(first, typed.Count).AsSpan()).ToString();
                tails.Add(new(typed[first].Start, key, endsInSpace, positions));
            }
        }
    }

    public void AddTo(List<Candidate> candidates, Vocabulary vocabulary)
    {
        if (tails.Count == 0)
        {
            return;
        }

        foreach (var word in vocabulary.Where(GoesOnFromSomeTail))
        {
            string key = Compared(listed.KeyOf(word.Spelling, caseRule).AsSpan()).ToString();
            foreach (var tail in tails)
            {
                if (!Begins(tail, key.AsSpan()))
                {
                    continue;
                }

                string? rest = RestOf(word, tail);
                foreach (int position in tail.Positions)
                {
                    candidates.Add(new(position, tail.Start, word, rest));
                }
            }
        }
    }

    private int EarliestPiece()
    {
        int first = typed.Count;
        int words = 0;
        while (first > 0 && words < LongestBeginning && typed.Count - first < MostPieces)
        {
            first--;
            words += typed[first].Cut == Cut.Seam ? 0 : 1;
        }

        return first;
    }

    /// <summary>An exact key in the form in which it is compared. That holds until the next call.</summary>
    private ReadOnlySpan<char> Compared(ReadOnlySpan<char> key)
    {
        if (!isLoose)
        {
            return key;
        }

        folded.Count = 0;
        spelling.Fold(key, folding, ref folded);
        return folded.Span;
    }

    private bool GoesOnFromSomeTail(ReadOnlySpan<char> exactKey)
    {
        var key = Compared(exactKey);
        foreach (var tail in tails)
        {
            if (Begins(tail, key))
            {
                return true;
            }
        }

        return false;
    }

    private bool Begins(Tail tail, ReadOnlySpan<char> key)
    {
        int done = LengthTyped(tail, key);
        if (done <= 0 || done == key.Length)
        {
            return false;
        }

        return !tail.EndsInSpace || (isLoose ? spelling.IsGap(key[done]) : key[done] == ' ');
    }

    /// <summary>How much of a key a tail spells, or none if the key does not begin so.</summary>
    private int LengthTyped(Tail tail, ReadOnlySpan<char> key)
    {
        if (isLoose)
        {
            return spelling.RestAfter(tail.Key.AsSpan(), key);
        }

        return key.StartsWith(tail.Key.AsSpan()) ? tail.Key.Length : TableFormat.None;
    }

    /// <summary>
    /// What is left of the word whose pieces are in hand. It is null if the text ends inside a piece.
    /// </summary>
    private string? RestOf(ListedWord word, Tail tail)
    {
        for (int done = 1; done < Math.Min(listed.Count, MostPieces); done++)
        {
            var beginning = Compared(listed.Key(0, done).AsSpan());
            int length = LengthTyped(tail, beginning);
            if (length == TableFormat.None)
            {
                continue;
            }

            if (length < beginning.Length)
            {
                return null;
            }

            // A hyphen or stop that may go is not asked for.
            while (isLoose && done < listed.Count - 1 && spelling.IsGap(listed.Folded(done)[0]))
            {
                done++;
            }

            return word.Spelling.Substring(listed[done].Start);
        }

        return null;
    }

    /// <summary>
    /// The last pieces of the text: their offset, their folded form, and the positions from which they can be read.
    /// </summary>
    private sealed class Tail(int start, string key, bool endsInSpace, int[] positions)
    {
        public int Start => start;

        public string Key => key;

        public bool EndsInSpace => endsInSpace;

        public int[] Positions => positions;
    }
}
