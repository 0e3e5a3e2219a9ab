using Leftcorner.Chart;
using Leftcorner.Text;

namespace Leftcorner.Prediction;

internal static class Completer
{
    /// <summary>How many pieces of a listed phrase may have been typed for it still to be offered.</summary>
    private const int LongestBeginning = 24;

    /// <summary>A longer word list is offered by its name, as other open words are, and by the entries that the prefix has begun.</summary>
    private const int LongestOffered = 1_000;

    /// <summary>The end of the prefix may always be inside a phrase, and with <paramref name="finishesWords"/> inside a word.</summary>
    public static Completion Complete(Request request, bool finishesWords, CancellationToken cancellation)
    {
        using var workspace = Workspace.Borrow();
        var budget = request.NewBudget(cancellation);
        var (lattice, vocabulary) = (workspace.Lattice, new Vocabulary(request.Code));
        request.Scan(workspace.Scanner, budget, ScanPurpose.Sentence);
        bool isComplete = workspace.Recognize(request.Code, lattice, request.Start, budget, forForest: false);
        request.Scan(workspace.Scanner, budget, ScanPurpose.Prefix);

        int[] ends = lattice.Ends.Span.ToArray();
        int end = request.Input.Text.Length;
        List<Candidate> candidates =
        [
            .. from symbol in vocabulary.Representatives()
            from position in ends
            select new Candidate(position, end, new(symbol, "", Continuations.Wildcard), null),
        ];
        candidates.AddRange(
            request.Input.Words is null && (finishesWords || workspace.Scanner.PhraseReach == lattice.Length)
                ? Beginnings(request, workspace.Scanner, vocabulary)
                : []
        );
        candidates = Sift(request, workspace, candidates, cancellation);

        // A condition may tell a list's entries apart, so those of a list that can come next are tried one by one.
        var lists = candidates.FindAll(c =>
            c.IsClass && vocabulary.IsList(c.Word.Symbol) && vocabulary.ListOf(c.Word.Symbol).Count <= LongestOffered
        );
        List<Candidate> entries =
        [
            .. lists.SelectMany(list =>
                vocabulary
                    .Entries(list.Word.Symbol, _ => true)
                    .Select(entry => list with { Word = entry, Rest = entry.Spelling })
            ),
        ];
        var words = candidates
            .Except(lists)
            .SelectMany(c =>
                c.IsClass
                    ? vocabulary
                        .ClassMates(c.Word.Symbol)
                        .Select(vocabulary.Spelling)
                        .Select(text => c with { Word = c.Word with { Spelling = text }, Rest = text })
                    : [c]
            )
            .Concat(entries.Count > 0 ? Sift(request, workspace, entries, cancellation) : [])
            .ToList();

        return new(
            [.. words.Select(c => c.Rest).OfType<string>().Distinct().OrderBy(text => text, StringComparer.Ordinal)],
            [
                .. words
                    .Where(c => !c.IsClass || c.Word.Symbol < request.Grammar.FirstOpenWord)
                    .Select(c => new Suggestion(c.Start, c.Word.Spelling))
                    .Distinct()
                    .OrderBy(s => s.Start)
                    .ThenBy(s => s.Text, StringComparer.Ordinal),
            ],
            isComplete
        );
    }

    private static List<Candidate> Sift(
        in Request request,
        Workspace workspace,
        List<Candidate> candidates,
        CancellationToken cancellation
    )
    {
        var viable = Continuations.Viable(request, workspace, [.. candidates.Select(c => c.Arc)], cancellation);
        return [.. candidates.Where((_, i) => viable.Contains(i))];
    }

    /// <summary>The listed words and phrases that the text ends in the middle of.</summary>
    private static IEnumerable<Candidate> Beginnings(Request request, Scanner scanner, Vocabulary vocabulary)
    {
        var (pieces, other) = (scanner.Pieces, new Shared.TextPieces());
        bool spaced = pieces.Count > 0 && pieces[pieces.Count - 1].End < request.Input.Text.Length;
        int first = Math.Max(0, pieces.Count - LongestBeginning);
        var tails = Enumerable
            .Range(first, pieces.Count - first)
            .Select(from =>
                (
                    From: from,
                    Typed: pieces.Key(from, pieces.Count) + (spaced ? " " : ""),
                    Starts: scanner.PositionsBefore(from).ToArray()
                )
            )
            .Where(tail => tail.Starts.Length > 0)
            .ToArray();
        foreach (var word in tails.Length == 0 ? [] : vocabulary.Where(BeginsWithSomeTail))
        {
            string key = other.KeyOf(word.Spelling, request.Grammar.Settings.Case);
            foreach (var (from, typed, starts) in tails.Where(tail => Begins(key.AsSpan(), tail.Typed)))
            {
                // What is left can follow as it is, unless the text ends inside a piece.
                int done = pieces.Count - from;
                string? rest =
                    done < other.Count && other.Key(0, done) == typed.TrimEnd()
                        ? word.Spelling.Substring(other[done].Start)
                        : null;
                foreach (int start in starts)
                {
                    yield return new(start, pieces[from].Start, word, rest);
                }
            }
        }

        static bool Begins(ReadOnlySpan<char> key, string typed) =>
            key.Length > typed.Length && key.StartsWith(typed.AsSpan());

        bool BeginsWithSomeTail(ReadOnlySpan<char> key)
        {
            foreach (var tail in tails)
            {
                if (Begins(key, tail.Typed))
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>A word, or a whole class of them, that might leave a position. <c>Rest</c> is what a user would still have to add.</summary>
    private sealed record Candidate(int From, int Start, Listed Word, string? Rest)
    {
        public bool IsClass => ReferenceEquals(Word.Note, Continuations.Wildcard);

        public Arc Arc =>
            new()
            {
                From = From,
                Symbol = Word.Symbol,
                Note = IsClass ? Word.Note : (Word.Note ?? new()) with { Token = new(Word.Spelling) },
            };
    }
}
