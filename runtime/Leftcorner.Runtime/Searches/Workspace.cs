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

    /// <summary>So many steps and characters cannot make a workspace large.</summary>
    private const int LittleWork = 10_000;

    [ThreadStatic]
    private static Workspace? spare;

    /// <summary>A larger one serves a run of large parses, but only until the garbage collector takes it.</summary>
    [ThreadStatic]
    private static WeakReference<Workspace>? largeSpare;

    public readonly Scanner Scanner = new();
    public readonly Lattice Lattice;

    private readonly Budget ownBudget = new(ParseLimits.Default, default);

    // Each engine is made when a sentence first needs it.
    private DeterministicRun? run;
    private RunReader? runReader;
    private FlatAnalysis? flatAnalysis;
    private BitChart? bits;
    private BitChartReader? bitReader;
    private EdgeChart? edges;
    private EdgeChartReader? edgeReader;
    private EdgeCounter? edgeCounter;

    // The grammar of the bit chart, if that was the last to be filled.
    private GrammarTables? plainGrammar;
    private long mostWork;

    // Whether a chart has been in use since the workspace was borrowed, or it was too large to keep before.
    private bool mayBeLarge;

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

    /// <summary>Whether the latest parse needed no chart.</summary>
    public bool HasRunAlone { get; private set; }

    /// <summary>The one analysis that the latest parse found, if it <see cref="HasRunAlone"/>.</summary>
    public FlatAnalysis FlatAnalysis => flatAnalysis ??= new(run!);

    public BitChart Bits
    {
        get
        {
            mayBeLarge = true;
            return bits ??= new();
        }
    }

    public EdgeChart Edges
    {
        get
        {
            mayBeLarge = true;
            return edges ??= new();
        }
    }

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
    /// Says whether the lattice has a sentence. It fills a chart only if the deterministic run gives up.
    /// </summary>
    public bool Parse(IRuleCode code, int start, bool forForest)
    {
        if (!code.TriesRun)
        {
            return FillChart(code, start, forForest, filtersStates: true);
        }

        run ??= new(Lattice);
        var verdict = run.Run(code, start, forForest, Budget);
        HasRunAlone = verdict != RunVerdict.GivenUp;
        End = verdict == RunVerdict.Sentence && forForest ? run.Analysis.End : TableFormat.None;
        return HasRunAlone ? verdict == RunVerdict.Sentence : FillChart(code, start, forForest, filtersStates: true);
    }

    /// <summary>
    /// Fills the chart that suits the grammar from the lattice, and says whether there is a sentence.
    /// </summary>
    public bool Recognize(IRuleCode code, int start, bool forForest) =>
        FillChart(code, start, forForest, filtersStates: false);

    /// <summary>The analyses of the sentence that was recognised for a forest.</summary>
    public PackedForest ReadForest()
    {
        if (HasRunAlone)
        {
            runReader ??= new(run!);
            return runReader.Read();
        }

        if (plainGrammar is null)
        {
            return EdgeReader.Read(End);
        }

        bitReader ??= new(Bits, Lattice);
        return bitReader.Read(plainGrammar, Budget);
    }

    public ParseStatistics Statistics()
    {
        if (HasRunAlone)
        {
            return run!.Statistics;
        }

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
        bool wasLittleWork = HasRunAlone && work + Lattice.Text.Length < LittleWork;
        mostWork = Math.Max(mostWork, work);
        HasRunAlone = false;
        Scanner.Release();
        Lattice.Clear("", 0);
        run?.Release();
        ownBudget.ForgetToken();
        if (Budget != ownBudget)
        {
            Budget = ownBudget;
        }

        // Adding up the memory would take a tenth of a command's time.
        if (mayBeLarge || !wasLittleWork)
        {
            edges?.Release();
            edgeReader?.Release();
            mayBeLarge = Bytes() > MostBytesKept;
        }

        if (!mayBeLarge)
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

    private bool FillChart(IRuleCode code, int start, bool forForest, bool filtersStates)
    {
        HasRunAlone = false;
        var grammar = code.Tables;
        if (grammar.Has(GrammarTraits.Plain))
        {
            plainGrammar = grammar;
            End = Bits.Fill(grammar, Lattice, start, forForest, Budget);
        }
        else
        {
            plainGrammar = null;
            End = FillEdges(code, start, forForest, filtersStates);
        }

        return End != TableFormat.None;
    }

    private int FillEdges(IRuleCode code, int start, bool forForest, bool filtersStates) =>
        Edges.Fill(new(code, Lattice, start, Budget) { KeepsBackpointers = forForest, FiltersStates = filtersStates });

    private long Bytes()
    {
        long words = Scanner.Bytes + Lattice.Bytes;
        long ofBits = (bits?.Bytes ?? 0) + (bitReader?.Bytes ?? 0);
        long ofEdges = (edges?.Bytes ?? 0) + (edgeReader?.Bytes ?? 0) + (edgeCounter?.Bytes ?? 0);
        return words + (run?.Bytes ?? 0) + ofBits + ofEdges;
    }
}
