using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Finding;

/// <summary>
/// Leftmost-longest matching. The text is scanned a <see cref="Stretch"/> at a time, and the chart is run from each
/// word that can begin a sentence. A run stops at a horizon: the limit <see cref="ParseLimits.Lookahead"/>, or twice
/// the length of a sentence that it has found. So all work is bounded for each word, or paid for by a match.
/// </summary>
internal sealed class Finder
{
    /// <summary>How many times the look-ahead a stretch is long, unless one sentence needs more.</summary>
    private const int UsualStretch = 8;

    private readonly Request request;
    private readonly long lookahead;
    private Stretch stretch;
    private int position;

    private Finder(Request request)
    {
        this.request = request;
        lookahead = Math.Max(1, request.Limits.Lookahead);
        stretch = new(request, offset: 0, UsualStretch * lookahead);
    }

    public static IEnumerable<Outcome> FindAll(Request request)
    {
        var finder = new Finder(request);
        while (finder.MoveToBeginning())
        {
            if (finder.TakeSentence() is { } found)
            {
                yield return found;
            }
        }
    }

    /// <summary>Moves to the next word that can begin a sentence, if there is one.</summary>
    private bool MoveToBeginning()
    {
        while (true)
        {
            int offset = stretch.StartAt(position);
            if (!CanSeePast(offset + lookahead))
            {
                Rescan(UsualStretch * lookahead);
            }
            else if (position == stretch.Length)
            {
                return false;
            }
            else if (stretch.MayBeginSentence(position))
            {
                return true;
            }
            else
            {
                position++;
            }
        }
    }

    /// <summary>Moves over the longest sentence that begins here, or else over one piece.</summary>
    private Outcome? TakeSentence()
    {
        // The stretch is matched as loosely as any sentence may be, so the last word is with the parser proper.
        var probe = Longest();
        while (probe.End != TableFormat.None)
        {
            if ((probe.Settled ?? Parse(stretch.StartAt(position), stretch.EndAt(probe.End))) is { } found)
            {
                position = probe.End;
                return found;
            }

            probe = stretch.Recognize(position, horizon: stretch.EndAt(probe.End) - 1);
        }

        position++;
        return null;
    }

    private Probe Longest()
    {
        int start = stretch.StartAt(position);
        int reached = start;
        while (true)
        {
            long horizon = reached + Math.Max(lookahead, reached - start);
            if (!CanSeePast(horizon))
            {
                Rescan(2 * (horizon + lookahead - start));
            }

            var probe = stretch.Recognize(position, horizon);
            if (probe.End == TableFormat.None || !probe.MayGoOn || stretch.EndAt(probe.End) <= reached)
            {
                return probe;
            }

            reached = stretch.EndAt(probe.End);
        }
    }

    /// <summary>Only a word that the stretch has whole can show that a sentence goes on past a horizon.</summary>
    private bool CanSeePast(long horizon) => stretch.Reaches(horizon + lookahead);

    private void Rescan(long length)
    {
        stretch = new(request, stretch.StartAt(position), length);
        position = 0;
    }

    /// <summary>
    /// The analyses of a part of the text, with their spans in the whole. Null if it has no words of a sentence.
    /// </summary>
    private Outcome? Parse(int start, int end)
    {
        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        var part = Input.Of(request.Input.Text.Substring(start, end - start));
        if (!Loosening.IsSentence(workspace, request.Code, part, request.Start, request.Pretokenized, forForest: true))
        {
            return null;
        }

        var forest = workspace.ReadForest();
        foreach (ref var word in forest.Words.AsSpan())
        {
            word.Start += start;
            word.End += start;
        }

        bool hasText = Array.Exists(forest.Words, word => word.Start < word.End);
        return hasText ? new Outcome(new(request, forest), workspace.Statistics()) : null;
    }
}
