using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// The word lattice: every reading of the input as the grammar's words. Positions lie between pieces of text, or
/// between the caller's tokens. Once it is indexed, the arcs are in the order of the positions that they leave.
/// </summary>
internal sealed class Lattice
{
    public Pool<Arc> Arcs = new(32);

    /// <summary>
    /// The positions at which a sentence may end, latest first. The first with an analysis is the one.
    /// </summary>
    public Pool<int> Ends = new(4);

    /// <summary>The stretches that can be passed over or reported as one word, in order.</summary>
    public Pool<Arc> Words = new(16);

    /// <summary>What kind of place each position is. It is empty if all are boundaries.</summary>
    public Pool<Cut> Cuts = new(0);

    private readonly TextPieces lemmaPieces = new();
    private Pool<int> firstArc = new(32);
    private Pool<Arc> sortedArcs = new(0);

    // The most arcs that there have been since the last clearing. Rows past the count may still refer to notes.
    private int mostArcs;

    public string Text { get; private set; } = "";

    /// <summary>The last position.</summary>
    public int Length { get; set; }

    public int EarliestEnd => Ends[Ends.Count - 1];

    public long Bytes =>
        Arcs.Bytes + Ends.Bytes + Words.Bytes + Cuts.Bytes + firstArc.Bytes + sortedArcs.Bytes + lemmaPieces.Bytes;

    /// <summary>The arcs that leave a position run from this index to that of the next position.</summary>
    public int FirstArc(int position) => firstArc[position];

    public Cut CutAt(int position) => position < Cuts.Count ? Cuts[position] : Cut.Boundary;

    /// <summary>Whether a position lies inside a written word, where only joined words can meet.</summary>
    public bool IsSeam(int position) => CutAt(position) == Cut.Seam;

    /// <summary>A binary search, since a text may end in any number of marks or ignored words.</summary>
    public bool IsEnd(int position)
    {
        int low = 0;
        int high = Ends.Count;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (Ends[middle] == position)
            {
                return true;
            }

            if (Ends[middle] > position)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return false;
    }

    public string TextOf(in Arc arc) => arc.Note?.Token?.Text ?? Text.Substring(arc.Start, arc.End - arc.Start);

    /// <summary>The number of an open word's lemma among those that rules test for, or 0.</summary>
    public int LemmaOf(GrammarTables grammar, int index)
    {
        ref var arc = ref Arcs[index];
        if (arc.Lemma == 0)
        {
            arc.Lemma = 1 + FindLemma(grammar, arc);
        }

        return arc.Lemma - 1;
    }

    /// <summary>Empties the lattice, and lets go of the tokens and objects that its arcs carried.</summary>
    public void Clear(string text, int length)
    {
        Text = text;
        Length = length;
        Ends.Count = 0;
        Cuts.Count = 0;
        firstArc.Count = 0;
        foreach (ref var arc in Arcs.Items.AsSpan(0, Math.Max(Arcs.Count, mostArcs)))
        {
            arc.Note = null;
        }

        Arcs.Count = 0;
        Words.Forget();
        mostArcs = 0;
    }

    /// <summary>Removes the arcs of no symbol from an index on, and keeps the order of the others.</summary>
    public void RemoveArcsWithoutSymbol(int first)
    {
        mostArcs = Math.Max(mostArcs, Arcs.Count);
        int kept = first;
        foreach (ref var arc in Arcs.Span.Slice(first))
        {
            if (arc.Symbol != TableFormat.None)
            {
                Arcs[kept] = arc;
                kept++;
            }
        }

        Arcs.Count = kept;
    }

    /// <summary>Gives a lattice whose arcs are made up its length and its ends, latest first.</summary>
    public void Reshape(int length, int[] ends)
    {
        Length = length;
        Ends.Clear(ends.Length);
        ends.CopyTo(Ends.Span);
        Index();
    }

    /// <summary>
    /// Says that the arcs to come leave the next position. A scan that does so for each in turn, and then calls
    /// <see cref="EndPositions"/>, need not call <see cref="Index"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BeginPosition() => firstArc.Add(Arcs.Count);

    public void EndPositions()
    {
        mostArcs = Math.Max(mostArcs, Arcs.Count);
        while (firstArc.Count < Length + 3)
        {
            BeginPosition();
        }
    }

    /// <summary>
    /// Groups the arcs by the position that they leave, keeping their order. Call it after adding any.
    /// </summary>
    public void Index()
    {
        mostArcs = Math.Max(mostArcs, Arcs.Count);
        firstArc.Clear(Length + 3);
        bool isSorted = true;
        int latest = 0;
        for (int i = 0; i < Arcs.Count; i++)
        {
            int from = Arcs[i].From;
            firstArc[from + 1]++;
            isSorted &= latest <= from;
            latest = from;
        }

        for (int position = 1; position < firstArc.Count; position++)
        {
            firstArc[position] += firstArc[position - 1];
        }

        if (!isSorted)
        {
            CountingSort();
        }
    }

    /// <summary>Adds to two sets the categories that can begin at a position, and those that can end there.</summary>
    public unsafe void LookAhead(GrammarTables grammar, int position, ulong* mayBegin, ulong* mayEnd)
    {
        Debug.Assert(position <= Length && firstArc[Length + 1] == Arcs.Count, "The lattice is indexed.");
        for (int arc = firstArc[position]; arc < firstArc[position + 1]; arc++)
        {
            ref readonly var wordClass = ref grammar.ClassOf(Arcs[arc].Symbol);
            BitSets.AddRow(mayBegin, grammar.Bits, wordClass.Begins);
            BitSets.AddRow(mayEnd, grammar.Bits, wordClass.Follows);
        }

        if (IsEnd(position))
        {
            new Span<byte>(mayEnd, grammar.SetWords * sizeof(ulong)).Fill(byte.MaxValue);
        }
    }

    private int FindLemma(GrammarTables grammar, in Arc arc)
    {
        if (arc.Note is { IsWildcard: true })
        {
            return 0;
        }

        string lemma = arc.Note?.Token?.Lemma ?? TextOf(arc);
        return grammar.FindLemma(lemmaPieces.BorrowKeyOf(lemma, grammar.Settings.Case));
    }

    private void CountingSort()
    {
        sortedArcs.Extend(Arcs.Count);
        foreach (ref var arc in Arcs.Span)
        {
            sortedArcs[firstArc[arc.From]] = arc;
            firstArc[arc.From]++;
        }

        sortedArcs.Span.CopyTo(Arcs.Span);
        sortedArcs.Forget();

        // Each position's index has moved on to that of the next.
        Array.Copy(firstArc.Items, 0, firstArc.Items, 1, firstArc.Count - 1);
        firstArc[0] = 0;
    }
}
