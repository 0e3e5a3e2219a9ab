using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches;

/// <summary>
/// The arrays that a parse works in. Each thread keeps one, so that a warm parse allocates only its result. Between
/// parses it refers to nothing of the caller's.
/// </summary>
internal sealed class Workspace : IDisposable
{
    /// <summary>The most memory that a thread holds on to between parses.</summary>
    public const long MostBytesKept = 32 << 20;

    /// <summary>
    /// A larger workspace is given up once a parse takes this many times less work than it has served.
    /// </summary>
    private const int MostOversize = 4;

    [ThreadStatic]
    private static Workspace? spare;

    /// <summary>A larger one serves a run of large parses, but only until the garbage collector takes it.</summary>
    [ThreadStatic]
    private static WeakReference<Workspace>? largeSpare;

    public readonly Scanner Scanner = new();
    public readonly Lattice Lattice;

    private readonly Budget ownBudget = new(ParseLimits.Default, default);

    // Each kind of chart is made when a grammar first needs it.
    private BitChart? bits;
    private BitChartReader? bitReader;
    private EdgeChart? edges;
    private EdgeChartReader? edgeReader;
    private EdgeCounter? edgeCounter;

    // The grammar of the bit chart, if that was the last to be filled.
    private GrammarTables? plainGrammar;
    private long mostWork;

    private Workspace()
    {
        Lattice = Scanner.Lattice;
        Budget = ownBudget;
    }

    /// <summary>What all work in this workspace counts against.</summary>
    public Budget Budget { get; private set; }

    /// <summary>The position at which the recognised sentence ends, or none.</summary>
    public int End { get; private set; }

    /// <summary>The end of the last word that an edge read.</summary>
    public int Furthest => plainGrammar is null ? Edges.Table.Furthest : Bits.Queue.Furthest;

    public BitChart Bits => bits ??= new();

    public EdgeChart Edges => edges ??= new();

    public EdgeChartReader EdgeReader => edgeReader ??= new(Edges);

    /// <summary>
    /// Takes this thread's workspace until it is disposed. A C# goal that parses in turn gets another.
    /// </summary>
    public static Workspace Borrow(ParseLimits limits, CancellationToken cancellation)
    {
        var workspace = TakeSpare() ?? new();
        workspace.ownBudget.Restart(limits, cancellation);
        return workspace;
    }

    /// <summary>Takes it for a part of some longer piece of work.</summary>
    public static Workspace Borrow(Budget budget)
    {
        var workspace = TakeSpare() ?? new();
        workspace.Budget = budget;
        return workspace;
    }

    /// <summary>Fills the lattice from a request.</summary>
    public void Scan(Request request, ScanPurpose purpose) => request.Scan(Scanner, Budget, purpose);

    /// <summary>
    /// Fills the chart that suits the grammar from the lattice, and says whether there is a sentence.
    /// </summary>
    public bool Recognize(IRuleCode code, int start, bool forForest)
    {
        var grammar = code.Tables;
        if (grammar.Has(GrammarTraits.Plain))
        {
            plainGrammar = grammar;
            End = Bits.Fill(grammar, Lattice, start, forForest, Budget);
        }
        else
        {
            plainGrammar = null;
            End = FillEdges(code, start, forForest);
        }

        return End != TableFormat.None;
    }

    /// <summary>The analyses of the sentence that was recognised for a forest.</summary>
    public PackedForest ReadForest()
    {
        if (plainGrammar is null)
        {
            return EdgeReader.Read(End);
        }

        bitReader ??= new(Bits, Lattice);
        return bitReader.Read(plainGrammar, Budget);
    }

    public ParseStatistics Statistics()
    {
        if (plainGrammar is not null)
        {
            return Bits.Table.Statistics();
        }

        edgeCounter ??= new(Edges);
        return edgeCounter.Count();
    }

    /// <summary>Gives the workspace back to the thread.</summary>
    public void Dispose()
    {
        long work = Budget.Steps + Lattice.Length;
        mostWork = Math.Max(mostWork, work);
        Scanner.Release();
        Lattice.Clear("", 0);
        edges?.Release();
        edgeReader?.Release();
        ownBudget.Restart(ParseLimits.Default, default);
        Budget = ownBudget;

        if (Bytes() <= MostBytesKept)
        {
            spare = this;
        }
        else if (work * MostOversize >= mostWork)
        {
            KeepWeakly(this);
        }
    }

    private static Workspace? TakeSpare()
    {
        var workspace = spare;
        if (workspace is not null)
        {
            spare = null;
        }
        else if (largeSpare is not null && largeSpare.TryGetTarget(out workspace))
        {
            largeSpare.SetTarget(null!);
        }

        return workspace;
    }

    private static void KeepWeakly(Workspace workspace)
    {
        largeSpare ??= new(workspace);
        largeSpare.SetTarget(workspace);
    }

    private int FillEdges(IRuleCode code, int start, bool forForest) =>
        Edges.Fill(new(code, Lattice, start, Budget) { KeepsBackpointers = forForest });

    private long Bytes()
    {
        long words = Scanner.Bytes + Lattice.Bytes;
        long ofBits = (bits?.Bytes ?? 0) + (bitReader?.Bytes ?? 0);
        long ofEdges = (edges?.Bytes ?? 0) + (edgeReader?.Bytes ?? 0) + (edgeCounter?.Bytes ?? 0);
        return words + ofBits + ofEdges;
    }
}
