using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>
/// What the stages of one scan share. It is passed down and never kept, so that a thread's scanner does not keep the
/// last parser alive.
/// </summary>
internal readonly struct ScanContext(
    GrammarTables grammar,
    IOpenWords code,
    SplitText text,
    Lattice lattice,
    Budget budget,
    FineMatcher? fine
)
{
    public readonly GrammarTables Grammar = grammar;
    public readonly IOpenWords Code = code;
    public readonly SplitText Text = text;
    public readonly Lattice Lattice = lattice;
    public readonly Budget Budget = budget;

    /// <summary>Null for the exact scan of a grammar that joins no words, which whole pieces serve.</summary>
    public readonly FineMatcher? Fine = fine;

    /// <summary>Cuts a text into pieces.</summary>
    public void Split(string source, bool isPretokenized)
    {
        Text.Begin(source, isPretokenized, isFine: Fine is not null);
        if (Fine is null)
        {
            Text.Pieces.Split(source, Grammar.Settings.Case);
        }
        else
        {
            Fine.Split(this);
        }
    }

    /// <summary>
    /// Adds an arc for each listed word, and each of the wanted open words, that starts at a position.
    /// </summary>
    public void Match(int from, OpenWordSet wanted)
    {
        if (Fine is not null)
        {
            Fine.Match(this, from, wanted);
            return;
        }

        int firstArc = Lattice.Arcs.Count;
        ListedWordMatcher.Match(this, from);
        OpenWordMatcher.Match(this, from, wanted, firstArc);
    }

    /// <summary>
    /// Adds the arc for a word that is written exactly. This is the scan's inner loop, so it copies none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Arc AddArc(int from, int to, int symbol)
    {
        int index = Lattice.Arcs.Extend(1);
        ref var arc = ref Lattice.Arcs[index];
        arc = default;
        arc.From = from;
        arc.To = to;
        arc.Symbol = symbol;
        arc.Start = Text.Pieces[from].Start;
        arc.End = Text.Pieces[to - 1].End;
        return ref arc;
    }

    /// <summary>
    /// Whether a sentence may pass over an arc: an ignored word, or with no symbol an optional punctuation mark.
    /// </summary>
    public bool MayPassOver(in Arc arc) =>
        arc.Symbol == TableFormat.None
        || (WordKinds.IsIgnored(Grammar, arc.Symbol) && !Lattice.IsSeam(arc.From) && !Lattice.IsSeam(arc.To));
}
