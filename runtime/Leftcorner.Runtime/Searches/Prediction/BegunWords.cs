using Leftcorner.Collections;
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

    private readonly Scanner scanner;
    private readonly TextPieces typed;
    private readonly CaseRule caseRule;
    private readonly bool isLoose;
    private readonly LooseSpelling spelling;
    private readonly bool endsInSpace;
    private readonly List<Tail> tails = [];
    private TextPieces? listed;
    private LooseFolding? folding;
    private Pool<char> folded = new(0);

    /// <param name="request">The text.</param>
    /// <param name="scanner">The scanner that has just read it.</param>
    public BegunWords(Request request, Scanner scanner)
    {
        this.scanner = scanner;
        typed = scanner.Pieces;
        caseRule = request.Grammar.Settings.Case;
        isLoose = request.Matching != Matching.Exact;
        spelling = new(request.Grammar);
        endsInSpace = typed.Count > 0 && typed[typed.Count - 1].End < request.Input.Text.Length;
    }

    /// <summary>The begun words, at each position from which they can be read.</summary>
    public List<Candidate> Find(Vocabulary vocabulary, Budget budget)
    {
        AddTails();
        List<Candidate> candidates = [];
        List<WordIndex.Filed> found = [];
        foreach (var index in vocabulary.Indexes())
        {
            foreach (var tail in tails)
            {
                found.Clear();
                var words = index.BeginningWith(tail.Heading, isLoose);
                budget.Spend(words.Length);
                foreach (var word in words)
                {
                    if (Begins(tail, word.Key.AsSpan()))
                    {
                        found.Add(word);
                    }
                }

                if (found.Count > 0)
                {
                    AddCandidates(tail, found, candidates);
                    budget.Check(candidates.Count);
                }
            }
        }

        return candidates;
    }

    /// <summary>What a user would still have to add, or null if the text ends inside a piece of the word.</summary>
    public ListedWord? RestOf(Candidate begun)
    {
        listed ??= new();
        listed.Split(begun.Word.Spelling, caseRule);
        string? rest =
            listed.Count > 1 ? RestOf(begun.Word, listed, tails.Find(tail => tail.Start == begun.Start)!) : null;
        return rest is null ? null : new(begun.Word.Symbol, rest) { Key = listed.KeyOf(rest, caseRule) };
    }

    private void AddTails()
    {
        for (int first = EarliestPiece(); first < typed.Count; first++)
        {
            if (typed[first].IsOptional)
            {
                continue;
            }

            string exact = typed.Key(first, typed.Count);
            string key = isLoose ? Compared(exact.AsSpan()).ToString() : exact;
            string heading = isLoose ? WordIndex.LettersOf(key, spelling) : key;
            if (heading.Length > 0)
            {
                tails.Add(new(first, typed[first].Start, key, heading));
            }
        }
    }

    private void AddCandidates(Tail tail, List<WordIndex.Filed> words, List<Candidate> candidates)
    {
        int[] positions = scanner.PositionsBefore(tail.FirstPiece);
        foreach (var word in StableSort.Sorted(words, static (left, right) => left.Place - right.Place))
        {
            foreach (int position in positions)
            {
                candidates.Add(new(position, tail.Start, word.Word));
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
        spelling.Fold(key, folding ??= new(), ref folded);
        return folded.Span;
    }

    private bool Begins(Tail tail, ReadOnlySpan<char> key)
    {
        int done = LengthTyped(tail, key);
        if (done <= 0 || done == key.Length)
        {
            return false;
        }

        return !endsInSpace || (isLoose ? spelling.IsGap(key[done]) : key[done] == ' ');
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

    private string? RestOf(ListedWord word, TextPieces pieces, Tail tail)
    {
        for (int done = 1; done < Math.Min(pieces.Count, MostPieces); done++)
        {
            var beginning = Compared(pieces.Key(0, done).AsSpan());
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
            while (isLoose && done < pieces.Count - 1 && spelling.IsGap(pieces.Folded(done)[0]))
            {
                done++;
            }

            return word.Spelling.Substring(pieces[done].Start);
        }

        return null;
    }

    /// <summary>The last pieces of the text, their offset and folded form, and what an index has them under.</summary>
    private sealed class Tail(int firstPiece, int start, string key, string heading)
    {
        public int FirstPiece => firstPiece;

        public int Start => start;

        public string Key => key;

        public string Heading => heading;
    }
}
