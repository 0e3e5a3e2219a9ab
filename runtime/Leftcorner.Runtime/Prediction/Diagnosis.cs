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
        var (stops, endsInPhrase) = Stops(request);
        if (endsInPhrase && Completer.Complete(request, withBeginnings: true, default) is { Next.Count: > 0 } unfinished)
        {
            return new(ParseErrorKind.Unfinished, request.Input.Text.TrimEnd().Length, null, unfinished.Next, false, null);
        }

        // The chart reads on past a clash of values until the phrase that has it ends, so the last stop may be too far.
        int good = 0;
        Completion? completion = null;
        for (int bad = stops.Count, at = bad - 1; at > good; at = (good + bad) / 2)
        {
            var tried = Before(request, stops[at]);
            (good, bad, completion) = tried.IsComplete || tried.Next.Count > 0 ? (at, bad, tried) : (good, at, completion);
        }

        var stop = stops[good];
        completion ??= Before(request, stop);
        if (stop.Word is null)
        {
            return new(ParseErrorKind.Unfinished, stop.Offset, null, completion.Next, false, null);
        }

        var near = new Vocabulary(request.Code).Near(new TextPieces().KeyOf(stop.Word, request.Grammar.Settings.Case)).Select(n => n.Word.Spelling).ToList();
        string? suggestion = near.Find(completion.Next.Contains) ?? (stop.IsKnown ? null : near.FirstOrDefault());
        return new(stop.IsKnown ? ParseErrorKind.UnexpectedWord : ParseErrorKind.UnknownWord, stop.Offset, stop.Word, completion.Next, completion.IsComplete, suggestion);
    }

    private static Completion Before(in Request request, Stop stop)
    {
        var input = request.Input.Words is { } words ? new Input("", [.. words.Where(word => word.To <= stop.Offset)]) : Input.Of(request.Input.Text.Substring(0, stop.Offset));
        return Completer.Complete(request with { Input = input }, withBeginnings: false, default);
    }

    /// <summary>The places where the text may have gone wrong, up to the furthest that the chart reaches.</summary>
    private static (List<Stop> Stops, bool EndsInPhrase) Stops(in Request request)
    {
        using var workspace = Workspace.Borrow();
        var (scanner, lattice, budget) = (workspace.Scanner, workspace.Lattice, request.NewBudget(default));
        request.Scan(scanner, budget);
        workspace.Recognize(request.Code, lattice, request.Start, ref budget, forForest: false);
        scanner.FindWords();

        var words = lattice.Words.Span.ToArray();
        var arcs = lattice.Arcs.Span.ToArray();
        HashSet<int> reached = [0, workspace.Furthest, .. arcs.Select(arc => arc.To).Where(to => to < workspace.Furthest)];
        HashSet<(int, int)> ignored = [.. arcs.Where(arc => scanner.IsIgnored(arc)).Select(arc => (arc.Start, arc.End))];
        HashSet<int> known = [.. arcs.Where(arc => scanner.IsKnown(arc.Symbol)).Select(arc => arc.Start)];
        List<Stop> stops = [];
        int next = 0;
        foreach (int position in reached.OrderBy(position => position))
        {
            while (next < words.Length && (words[next].From < position && (request.Input.Words is not null || words[next].To <= position) || ignored.Contains((words[next].Start, words[next].End))))
            {
                next++;
            }

            if (next == words.Length || lattice.IsEnd(position))
            {
                stops.Add(new(next < words.Length ? words[next].Start : words.Select(word => word.End).DefaultIfEmpty().Max(), null, false));
                break;
            }

            var word = words[next] with { Start = words[next].From < position ? scanner.Pieces[position].Start : words[next].Start };
            stops.Add(new(word.Start, lattice.TextOf(word), known.Contains(word.Start)));
        }

        return (stops, request.Input.Words is null && scanner.EndsInPhrase);
    }

    /// <summary>A place, and the word there unless it is the end.</summary>
    private readonly record struct Stop(int Offset, string? Word, bool IsKnown);
}
