using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>The arrays that a parse works in. Each thread keeps one, so that a warm parse allocates only its result.</summary>
internal sealed class Workspace : IDisposable
{
    /// <summary>After more steps than this the arrays are large, and are not kept.</summary>
    private const long MostStepsToKeep = 50_000_000;

    [ThreadStatic]
    private static Workspace? spare;

    private BitChart? bits;
    private EdgeChart? edges;
    private bool usedBits,
        isHuge;
    private int end;

    public Scanner Scanner { get; } = new();

    public Lattice Lattice => Scanner.Lattice;

    public BitChart Bits => bits ??= new();

    public EdgeChart Edges => edges ??= new();

    /// <summary>The position at which the recognised sentence ends, or <see cref="EdgeChart.None"/>.</summary>
    public int End => end;

    /// <summary>The end of the last word that an edge read.</summary>
    public int Furthest => usedBits ? Bits.Furthest : Edges.Furthest;

    /// <summary>Takes this thread's workspace until it is disposed. A C# goal that parses in turn gets another.</summary>
    public static Workspace Borrow()
    {
        var workspace = spare ?? new();
        spare = null;
        return workspace;
    }

    public void Dispose() => spare = isHuge ? null : this;

    /// <summary>Fills the chart that suits the grammar from a lattice.</summary>
    public bool Recognize(IRuleCode code, Lattice lattice, int start, Budget budget, bool forForest)
    {
        // A parse that a limit stops leaves this set.
        isHuge = true;
        usedBits = code.Tables.Has(GrammarTraits.Plain);
        if (usedBits)
        {
            end = Bits.Recognize(code.Tables, lattice, start, forForest, budget) ? Bits.End : EdgeChart.None;
        }
        else
        {
            end = Edges.Fill(code, lattice, start, budget, forForest: forForest);
        }

        isHuge = budget.Steps > MostStepsToKeep;
        return end != EdgeChart.None;
    }

    public PackedForest Extract(Budget budget) => usedBits ? Bits.Extract(budget) : Edges.Extract(end);

    public ParseStatistics Statistics() => usedBits ? Bits.Statistics() : Edges.Statistics();
}
