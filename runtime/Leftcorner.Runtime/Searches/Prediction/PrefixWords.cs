using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// All that the columns of a <see cref="PrefixChart"/> are built from: for each position the arcs that lead to it, and
/// what may come after it. Comparing that with the last text's tells which columns still hold, whatever has changed.
/// </summary>
internal sealed unsafe class PrefixWords
{
    /// <summary>Its arcs are in the order of the positions that they lead to, and it is never indexed.</summary>
    public readonly Lattice Lattice = new();

    private Pool<Arc> sorted = new(32);
    private Pool<int> firstArc = new(32);

    // For each position, the categories that may begin, those that may end, and whether it is a seam.
    private Pool<ulong> lookAhead = new(32);
    private Pool<ulong> lastLookAhead = new(32);
    private int stride;

    /// <summary>The number of the text's own arcs. Made-up ones may follow them.</summary>
    public int Count { get; private set; }

    /// <summary>The first position that a word may leave which is not the text's own.</summary>
    public int FirstOpenPosition { get; private set; }

    public ulong[] LookAhead => lookAhead.Items;

    public long Bytes => Lattice.Bytes + sorted.Bytes + firstArc.Bytes + lookAhead.Bytes + lastLookAhead.Bytes;

    /// <summary>The arcs that lead to a position run from this index to that of the next position.</summary>
    public int FirstArcTo(int position) => firstArc[position];

    /// <summary>Where the set of the categories that may begin at a position lies. The other set follows it.</summary>
    public int LookAheadAt(int position) => position * stride;

    /// <summary>Whether the words that leave a position can follow a category.</summary>
    public bool MayEnd(int position, int category)
    {
        fixed (ulong* all = lookAhead.Items)
        {
            return BitSets.Has(all + LookAheadAt(position) + (stride / 2), category);
        }
    }

    /// <summary>Takes the words of a text, and gives the first position at which they differ from the last.</summary>
    /// <param name="grammar">The grammar.</param>
    /// <param name="scanned">The text's lattice. Any word may follow its ends.</param>
    /// <param name="begun">Words that may leave earlier positions.</param>
    /// <param name="budget">What the look-ahead counts against.</param>
    public int Replace(GrammarTables grammar, Lattice scanned, List<Candidate> begun, Budget budget)
    {
        budget.Check((scanned.Length + 1L) * grammar.SetWords / 2);
        SortByEnd(scanned);
        int firstChange = Math.Min(FirstChangedArc(scanned.Text), FillLookAhead(grammar, scanned, begun));

        Lattice.Clear(scanned.Text, scanned.Length);
        Count = sorted.Count;
        Lattice.Arcs.Extend(Count);
        sorted.Span.CopyTo(Lattice.Arcs.Span);
        sorted.Forget();
        foreach (var cut in scanned.Cuts.Span)
        {
            Lattice.Cuts.Add(cut);
        }

        return firstChange;
    }

    /// <summary>Lets go of the arcs that were added after the text's own.</summary>
    public void RemoveMadeUpArcs()
    {
        Array.Clear(Lattice.Arcs.Items, Count, Lattice.Arcs.Count - Count);
        Lattice.Arcs.Count = Count;
    }

    public void Release()
    {
        Lattice.Clear("", 0);
        Count = 0;
    }

    private static bool AreAlike(in Arc old, in Arc arc) =>
        old.From == arc.From
        && old.To == arc.To
        && old.Symbol == arc.Symbol
        && old.Start == arc.Start
        && old.End == arc.End
        && old.Cost == arc.Cost
        && ReferenceEquals(old.Note?.Token, arc.Note?.Token)
        && ReferenceEquals(old.Note?.Value, arc.Note?.Value);

    /// <summary>A counting sort.</summary>
    private void SortByEnd(Lattice scanned)
    {
        firstArc.Clear(scanned.Length + 3);
        foreach (ref var arc in scanned.Arcs.Span)
        {
            firstArc[arc.To + 2]++;
        }

        for (int position = 1; position < firstArc.Count; position++)
        {
            firstArc[position] += firstArc[position - 1];
        }

        sorted.Extend(scanned.Arcs.Count);
        foreach (ref var arc in scanned.Arcs.Span)
        {
            sorted[firstArc[arc.To + 1]] = arc;
            firstArc[arc.To + 1]++;
        }
    }

    /// <summary>The end of the first arc that is new or gone, or whose text has changed.</summary>
    private int FirstChangedArc(string text)
    {
        int sameText = SortedPhrases.SharedLength(text, Lattice.Text);
        int same = 0;
        int most = Math.Min(Count, sorted.Count);
        while (same < most && sorted[same].End <= sameText && AreAlike(Lattice.Arcs[same], sorted[same]))
        {
            same++;
        }

        int ofOld = same < Count ? Lattice.Arcs[same].To : int.MaxValue;
        return Math.Min(ofOld, same < sorted.Count ? sorted[same].To : int.MaxValue);
    }

    /// <summary>Gives the first position whose look-ahead has changed.</summary>
    private int FillLookAhead(GrammarTables grammar, Lattice scanned, List<Candidate> begun)
    {
        int setWords = grammar.SetWords;
        stride = (2 * setWords) + 1;
        (lookAhead, lastLookAhead) = (lastLookAhead, lookAhead);
        lookAhead.Clear((scanned.Length + 1) * stride);
        fixed (ulong* all = lookAhead.Items)
        {
            for (int position = 0; position <= scanned.Length; position++)
            {
                ulong* mayBegin = all + LookAheadAt(position);
                BitSets.AddRow(mayBegin, grammar.Bits, grammar.Settings.Nullable);
                scanned.LookAhead(grammar, position, mayBegin, mayBegin + setWords);
                mayBegin[stride - 1] = scanned.IsSeam(position) ? 1UL : 0;
            }

            FirstOpenPosition = scanned.Length;
            foreach (int end in scanned.Ends.Span)
            {
                FirstOpenPosition = Math.Min(FirstOpenPosition, end);
                new Span<byte>(all + LookAheadAt(end), setWords * sizeof(ulong)).Fill(byte.MaxValue);
            }

            foreach (var candidate in begun)
            {
                FirstOpenPosition = Math.Min(FirstOpenPosition, candidate.From);
                ref readonly var wordClass = ref grammar.ClassOf(candidate.Word.Symbol);
                BitSets.AddRow(all + LookAheadAt(candidate.From), grammar.Bits, wordClass.Begins);
                BitSets.AddRow(all + LookAheadAt(candidate.From) + setWords, grammar.Bits, wordClass.Follows);
            }
        }

        int same = 0;
        while (same < Math.Min(lookAhead.Count, lastLookAhead.Count) && lookAhead[same] == lastLookAhead[same])
        {
            same++;
        }

        return same / stride;
    }
}
