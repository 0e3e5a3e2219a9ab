using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Finding;

/// <summary>What the chart has found from one position of a <see cref="Stretch"/>.</summary>
/// <param name="End">Where the longest sentence ends, or none.</param>
/// <param name="MayGoOn">Whether words that the chart was not given could be part of a longer one.</param>
/// <param name="Settled">The sentence's analyses, if it need not be parsed again for them.</param>
internal readonly record struct Probe(int End, bool MayGoOn, Outcome? Settled);

/// <summary>
/// The word lattice of a part of a long text. It is scanned once, and the chart is given only as much of it at a time
/// as it reads. Offsets count in the whole text, and positions in the stretch.
/// </summary>
internal sealed class Stretch
{
    /// <summary>The positions that the chart is given at first. They double for as long as it reads them all.</summary>
    private const int FirstWindow = 12;

    private readonly Request request;
    private readonly GrammarTables grammar;
    private readonly int offset;
    private readonly string text;
    private readonly Arc[] arcs;
    private readonly Place[] places;
    private readonly bool hasIgnoredWords;

    // For each position of the chart's part that is reached, the open words that may come next.
    private int?[] wanted = [];

    public Stretch(Request request, int offset, long length)
    {
        this.request = request;
        this.offset = offset;
        grammar = request.Grammar;
        string whole = request.Input.Text;
        text = whole.Substring(offset, (int)Math.Min(length, whole.Length - offset));

        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        bool mayBeLoose =
            Loosening.IsAllowed(grammar, request.Pretokenized)
            && (grammar.Has(GrammarTraits.IgnoresWords) || !PlainText.HasOneReading(text, grammar, request.Code));
        var level = mayBeLoose ? Matching.LastResort : Matching.Exact;
        workspace.Scan(request.For(Input.Of(text)).At(level), ScanPurpose.Anywhere);
        hasIgnoredWords = workspace.Scanner.HasIgnoredWords;
        arcs = workspace.Lattice.Arcs.ToArray();
        places = new Place[workspace.Lattice.Length + 1];
        for (int position = 0; position < places.Length; position++)
        {
            places[position] = PlaceAt(workspace.Scanner, position);
        }
    }

    /// <summary>The last position.</summary>
    public int Length => places.Length - 1;

    /// <summary>Where the piece after a position starts.</summary>
    public int StartAt(int position) => places[position].NextStart;

    /// <summary>Where the piece before a position ends.</summary>
    public int EndAt(int position) => places[position].PreviousEnd;

    /// <summary>Whether it goes on past an offset, or to the end of the text.</summary>
    public bool Reaches(long horizon) =>
        horizon < offset + text.Length || offset + text.Length == request.Input.Text.Length;

    public unsafe bool MayBeginSentence(int position)
    {
        if (!places[position].IsEdge)
        {
            return false;
        }

        foreach (ref readonly var arc in ArcsFrom(position))
        {
            if (BitSets.RowHas(grammar.Bits, grammar.ClassOf(arc.Symbol).Begins, request.Start))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Finds the position at which the longest sentence from another ends, up to an offset. It also says whether words
    /// past that offset could be part of a longer one.
    /// </summary>
    public Probe Recognize(int from, long horizon)
    {
        using var workspace = Workspace.Borrow(request.Limits, request.Cancellation);
        int to = from;
        for (int window = FirstWindow; ; window *= 2)
        {
            while (to < Length && to - from < window && EndAt(to + 1) <= horizon)
            {
                to++;
            }

            int firstCutOff = Fill(workspace.Lattice, from, to);
            workspace.Budget.Spend(workspace.Lattice.Arcs.Count);

            // Only the plain chart says how far it got. With all the words there are, a quicker parse will do.
            bool isWhole = firstCutOff == int.MaxValue;
            bool isFound = isWhole
                ? workspace.Parse(request.Code, request.Start, forForest: true)
                : workspace.Recognize(request.Code, request.Start, forForest: false);
            bool mayGoOn = !isWhole && firstCutOff <= workspace.Furthest;
            if (!mayGoOn || to - from < window)
            {
                int end = isFound ? from + workspace.End : TableFormat.None;
                return new(end, mayGoOn, isFound && isWhole && !hasIgnoredWords ? OutcomeIfSettled(workspace) : null);
            }
        }
    }

    private Outcome? OutcomeIfSettled(Workspace workspace)
    {
        var forest = workspace.ReadForest();
        if (!SettledAnalyses.AreThoseOfParser(grammar, workspace.Lattice, forest.Words))
        {
            return null;
        }

        foreach (ref var word in forest.Words.AsSpan())
        {
            word.Start += offset;
            word.End += offset;
        }

        return new Outcome(new(request, forest), workspace.Statistics());
    }

    private ReadOnlySpan<Arc> ArcsFrom(int position)
    {
        int first = places[position].FirstArc;
        int end = position < Length ? places[position + 1].FirstArc : first;
        return arcs.AsSpan(first, end - first);
    }

    private Place PlaceAt(Scanner scanner, int position)
    {
        var pieces = scanner.Pieces;
        int previousEnd = offset + (position > 0 ? pieces[position - 1].End : 0);
        int nextStart = offset + (position < pieces.Count ? pieces[position].Start : text.Length);
        var cut = scanner.CutAt(position);
        bool isEdge = cut == Cut.Boundary && (previousEnd < nextStart || SentenceEdges.MayBeAt(request, nextStart));
        return new(previousEnd, nextStart, scanner.Lattice.FirstArc(position), cut, isEdge);
    }

    /// <summary>
    /// Fills a lattice with the arcs between two positions to which words lead from the first. Gives the earliest of
    /// its own positions from which such an arc goes further.
    /// </summary>
    private unsafe int Fill(Lattice lattice, int from, int to)
    {
        lattice.Clear(text, 0);
        wanted = wanted.Length > to - from ? wanted : new int?[to - from + 1];
        Array.Clear(wanted, 0, to - from + 1);
        wanted[0] = grammar.Categories[request.Start].OpensFirst;
        int firstCutOff = int.MaxValue;
        for (int position = 0; position <= lattice.Length; position++)
        {
            lattice.Cuts.Add(places[from + position].Cut);
            if (wanted[position] is not { } openWords)
            {
                continue;
            }

            foreach (ref readonly var arc in ArcsFrom(from + position))
            {
                if (arc.Symbol >= grammar.FirstOpenWord && !new OpenWordSet(openWords).Contains(arc.Symbol))
                {
                    continue;
                }

                if (arc.To > to)
                {
                    firstCutOff = Math.Min(firstCutOff, position);
                    continue;
                }

                lattice.Arcs.Add(arc with { From = position, To = arc.To - from });
                lattice.Length = Math.Max(lattice.Length, arc.To - from);
                int next = OpenWordFilter.After(grammar.ClassOf(arc.Symbol), openWords);
                wanted[arc.To - from] = (wanted[arc.To - from] ?? 0) | next;
            }
        }

        for (int end = from + lattice.Length; end > from; end--)
        {
            if (places[end].IsEdge)
            {
                lattice.Ends.Add(end - from);
            }
        }

        lattice.Index();
        return firstCutOff;
    }

    /// <summary>
    /// A position: the offsets on its two sides, its arcs, and whether a sentence may begin or end there.
    /// </summary>
    private readonly record struct Place(int PreviousEnd, int NextStart, int FirstArc, Cut Cut, bool IsEdge);
}
