using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Finds the listed words and phrases that a text ends in the middle of, as "dim the living r" does in "living room".
/// </summary>
internal sealed class BegunWords
{
    /// <summary>How many pieces of a listed phrase may have been typed for it still to be offered.</summary>
    private const int LongestBeginning = 24;

    private readonly TextPieces typed;
    private readonly TextPieces listed = new();
    private readonly CaseRule caseRule;
    private readonly List<Tail> tails = [];

    /// <param name="request">The text.</param>
    /// <param name="scanner">The scanner that has just read it.</param>
    public BegunWords(Request request, Scanner scanner)
    {
        typed = scanner.Pieces;
        caseRule = request.Grammar.Settings.Case;
        bool endsInSpace = typed.Count > 0 && typed[typed.Count - 1].End < request.Input.Text.Length;
        for (int first = Math.Max(0, typed.Count - LongestBeginning); first < typed.Count; first++)
        {
            int[] positions = scanner.PositionsBefore(first);
            if (positions.Length > 0)
            {
                string key = typed.Key(first, typed.Count);
                tails.Add(new(first, endsInSpace ? key + " " : key, positions));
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
            string key = listed.KeyOf(word.Spelling, caseRule);
            foreach (var tail in tails)
            {
                if (!tail.Begins(key.AsSpan()))
                {
                    continue;
                }

                string? rest = RestOf(word, tail);
                foreach (int position in tail.Positions)
                {
                    candidates.Add(new(position, typed[tail.FirstPiece].Start, word, rest));
                }
            }
        }
    }

    private bool GoesOnFromSomeTail(ReadOnlySpan<char> key)
    {
        foreach (var tail in tails)
        {
            if (tail.Begins(key))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// What is left of the word whose pieces are in hand. It is null if the text ends inside a piece.
    /// </summary>
    private string? RestOf(ListedWord word, Tail tail)
    {
        int done = typed.Count - tail.FirstPiece;
        bool endsBetweenPieces = done < listed.Count && listed.Key(0, done) == tail.Key.TrimEnd();
        return endsBetweenPieces ? word.Spelling.Substring(listed[done].Start) : null;
    }

    /// <summary>
    /// The last pieces of the text, their folded form, and the positions from which they can be read.
    /// </summary>
    private sealed class Tail(int firstPiece, string key, int[] positions)
    {
        public int FirstPiece => firstPiece;

        public string Key => key;

        public int[] Positions => positions;

        public bool Begins(ReadOnlySpan<char> longer) => longer.Length > key.Length && longer.StartsWith(key.AsSpan());
    }
}
