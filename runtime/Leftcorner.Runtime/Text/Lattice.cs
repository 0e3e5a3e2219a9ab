using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>One reading of a stretch of the input as a symbol of the grammar.</summary>
internal struct Arc
{
    public int From;
    public int To;
    public int Symbol;

    /// <summary>The span to report: offsets in the text, or the caller's own positions.</summary>
    public int Start;
    public int End;
    public double Cost;
    public ArcNote? Note;

    /// <summary>One more than the lemma of an open word, once it has been looked up.</summary>
    public int Lemma;
}

/// <summary>What few arcs carry.</summary>
internal sealed record ArcNote
{
    /// <summary>The caller's token, or a made-up one for a phrase of several.</summary>
    public Token? Token { get; init; }

    /// <summary>The value of an open word, where it is not simply the text.</summary>
    public Term? Value { get; init; }

    /// <summary>What robust parsing had to overlook in order to read the arc.</summary>
    public IReadOnlyList<Violation> Violations { get; init; } = [];

    /// <summary>What they cost.</summary>
    public float Penalty { get; init; }

    /// <summary>Whether the arc stands for any word of its kind, so that it has no value.</summary>
    public bool IsWildcard { get; init; }
}

/// <summary>Every way to read the input as the grammar's words. Positions lie between pieces of text, or between the caller's tokens.</summary>
internal sealed class Lattice
{
    public Pool<Arc> Arcs = new(32);

    /// <summary>The positions at which a sentence may end, latest first. The first that has an analysis is the one.</summary>
    public Pool<int> Ends = new(4);

    /// <summary>The stretches that can be passed over or reported as one word, in order.</summary>
    public Pool<Arc> Words = new(16);

    private readonly TextPieces lemma = new();
    private Pool<int> firstArc = new(32);
    private Pool<Arc> spare = new(0);

    public string Text { get; private set; } = "";

    /// <summary>The last position.</summary>
    public int Length { get; set; }

    public int FirstArc(int position) => firstArc[position];

    public bool IsEnd(int position) => position >= Ends[Ends.Count - 1] && Ends.Span.IndexOf(position) >= 0;

    public string TextOf(in Arc arc) => arc.Note?.Token?.Text ?? Text.Substring(arc.Start, arc.End - arc.Start);

    /// <summary>The number of an open word's lemma among those that rules test for, or 0.</summary>
    public int LemmaOf(GrammarTables grammar, int index)
    {
        ref var arc = ref Arcs[index];
        if (arc.Lemma == 0)
        {
            arc.Lemma =
                1
                + (
                    arc.Note is { IsWildcard: true }
                        ? 0
                        : grammar.FindLemma(
                            lemma.BorrowKeyOf(arc.Note?.Token?.Lemma ?? TextOf(arc), grammar.Settings.Case)
                        )
                );
        }

        return arc.Lemma - 1;
    }

    public void Clear(string text, int length)
    {
        (Text, Length) = (text, length);
        Arcs.Count = Ends.Count = Words.Count = 0;
    }

    /// <summary>Gives a lattice whose arcs are made up its length and its ends, latest first.</summary>
    public void Reshape(int length, int[] ends)
    {
        Length = length;
        Ends.Clear(ends.Length);
        ends.CopyTo(Ends.Span);
        Index();
    }

    /// <summary>Groups the arcs by the position that they leave, keeping their order. Call it after adding any.</summary>
    public void Index()
    {
        firstArc.Clear(Length + 3);
        bool sorted = true;
        for (int i = 0; i < Arcs.Count; i++)
        {
            firstArc[Arcs[i].From + 1]++;
            sorted &= i == 0 || Arcs[i - 1].From <= Arcs[i].From;
        }

        for (int position = 1; position < firstArc.Count; position++)
        {
            firstArc[position] += firstArc[position - 1];
        }

        if (!sorted)
        {
            Sort();
        }
    }

    /// <summary>Adds to two sets the categories that can begin at a position, and those that can end there.</summary>
    public unsafe void LookAhead(GrammarTables grammar, int position, ulong* begins, ulong* ends)
    {
        for (int arc = firstArc[position]; arc < firstArc[position + 1]; arc++)
        {
            ref readonly var row = ref grammar.ClassOf(Arcs[arc].Symbol);
            BitSets.Add(begins, grammar.Bits, row.Begins);
            BitSets.Add(ends, grammar.Bits, row.Follows);
        }

        if (IsEnd(position))
        {
            new Span<byte>(ends, grammar.SetWords * sizeof(ulong)).Fill(byte.MaxValue);
        }
    }

    private void Sort()
    {
        spare.Count = 0;
        spare.Extend(Arcs.Count);
        foreach (ref var arc in Arcs.Span)
        {
            spare[firstArc[arc.From]++] = arc;
        }

        (Arcs, spare) = (spare, Arcs);
        Array.Copy(firstArc.Items, 0, firstArc.Items, 1, firstArc.Count - 1);
        firstArc[0] = 0;
    }
}
