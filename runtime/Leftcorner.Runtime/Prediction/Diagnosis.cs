using Leftcorner.Chart;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Prediction;

/// <summary>Finds the longest beginning of a rejected text that some sentence shares, and what could have followed it.</summary>
internal static class Diagnosis
{
    public static ParseError Explain(in Request request)
    {
        try
        {
            return Locate(request);
        }
        catch (ParseLimitException limit)
        {
            return new(limit);
        }
    }

    private static ParseError Locate(Request request)
    {
        var (stops, inPhrases) = Stops(request);

        // The chart reads on past a clash of values until the phrase that has it ends, so the last stop may be too far.
        int good = 0;
        Completion? completion = null;
        for (int bad = stops.Count, at = bad - 1; at > good; at = (good + bad) / 2)
        {
            var tried = Before(request, stops[at]);
            (good, bad, completion) = tried is null or { IsComplete: true } or { Next.Count: > 0 }
                ? (at, bad, tried)
                : (good, at, completion);
        }

        // The words after that may be the beginning of a phrase, which the chart never sees.
        var stop = stops[good];
        foreach (var later in inPhrases.Where(later => later.Offset > stops[good].Offset))
        {
            if (Before(request, later) is not { Next.Count: > 0 } inPhrase)
            {
                break;
            }

            (stop, completion) = (later, inPhrase);
        }

        completion ??= Before(request, stop) ?? new([], [], isComplete: false);
        var openWords = stop
            .Symbols.Where(symbol => symbol >= request.Grammar.FirstOpenWord)
            .Select(new Vocabulary(request.Code).Spelling);
        return stop.Word is null
            ? new(ParseErrorKind.Unfinished, stop.Offset, null, completion.Next, false, null)
            : new(
                stop.IsKnown ? ParseErrorKind.UnexpectedWord : ParseErrorKind.UnknownWord,
                stop.Offset,
                stop.Word,
                completion.Next,
                completion.IsComplete,
                Suggest(request, stop, completion.Next),
                openWords.Intersect(completion.Next).FirstOrDefault()
            );
    }

    /// <summary>The nearest expected word. For an unknown word, any known one will do.</summary>
    private static string? Suggest(in Request request, Stop stop, IReadOnlyList<string> expected)
    {
        var (pieces, folding) = (new TextPieces(), request.Grammar.Settings.Case);
        string key = pieces.KeyOf(stop.Word!, folding);
        int most = EditDistance.Tolerance(key.Length);
        return expected
            .Where(word => word is not ['<', _, .., '>'])
            .Select(word =>
                (word, Distance: EditDistance.Between(key.AsSpan(), pieces.KeyOf(word, folding).AsSpan(), most))
            )
            .Where(near => near.Distance > 0 && near.Distance <= most)
            .OrderBy(near => near.Distance)
            .FirstOrDefault()
            .word
            ?? (stop.IsKnown ? null : new Vocabulary(request.Code).Near(key).FirstOrDefault().Word.Spelling);
    }

    /// <summary>Null if trying every next word passes a limit that the text itself did not.</summary>
    private static Completion? Before(in Request request, Stop stop)
    {
        var input = request.Input.Words is { } words
            ? new Input("", [.. words.Where(word => word.To <= stop.Offset)])
            : Input.Of(request.Input.Text.Substring(0, stop.Offset));
        try
        {
            return Completer.Complete(request with { Input = input }, finishesWords: false, default);
        }
        catch (ParseLimitException)
        {
            return null;
        }
    }

    /// <summary>The places where the text may have gone wrong, up to the furthest that the chart reaches, and up to the furthest that a phrase does.</summary>
    private static (List<Stop> Stops, List<Stop> InPhrases) Stops(in Request request)
    {
        using var workspace = Workspace.Borrow();
        var (scanner, lattice, budget) = (workspace.Scanner, workspace.Lattice, request.NewBudget(default));
        request.Scan(scanner, budget);
        workspace.Recognize(request.Code, lattice, request.Start, budget, forForest: false);
        scanner.FindWords();

        var words = lattice.Words.Span.ToArray();
        var arcs = lattice.Arcs.Span.ToArray();
        HashSet<int> reached =
        [
            0,
            workspace.Furthest,
            .. arcs.Select(arc => arc.To).Where(to => to < workspace.Furthest),
        ];
        HashSet<(int, int)> ignored =
        [
            .. arcs.Where(arc => scanner.IsIgnored(arc)).Select(arc => (arc.Start, arc.End)),
        ];
        var known = arcs.Where(arc => scanner.IsKnown(arc.Symbol)).ToLookup(arc => arc.Start, arc => arc.Symbol);
        List<Stop> stops = [];
        int next = 0;
        foreach (int position in reached.OrderBy(position => position))
        {
            while (
                next < words.Length
                && (
                    words[next].From < position && (request.Input.Words is not null || words[next].To <= position)
                    || ignored.Contains((words[next].Start, words[next].End))
                )
            )
            {
                next++;
            }

            if (next == words.Length || lattice.IsEnd(position))
            {
                stops.Add(
                    new(
                        next < words.Length ? words[next].Start : words.Select(word => word.End).DefaultIfEmpty().Max(),
                        null,
                        []
                    )
                );
                break;
            }

            var word = words[next] with
            {
                Start = words[next].From < position ? scanner.Pieces[position].Start : words[next].Start,
            };
            stops.Add(new(word.Start, lattice.TextOf(word), [.. known[word.Start]]));
        }

        int reach = request.Input.Words is null ? scanner.PhraseReach : 0;
        var inPhrases = words
            .Where(word => word.From > 0 && word.From <= reach)
            .Select(word => new Stop(word.Start, lattice.TextOf(word), [.. known[word.Start]]));
        return (
            stops,
            [
                .. inPhrases,
                .. reach > 0 && reach == lattice.Length ? [new Stop(words[^1].End, null, [])] : Array.Empty<Stop>(),
            ]
        );
    }

    /// <summary>A place, and unless it is the end, the word there and the symbols that it is known as.</summary>
    private readonly record struct Stop(int Offset, string? Word, int[] Symbols)
    {
        public bool IsKnown => Symbols.Length > 0;
    }
}
