using Leftcorner.Chart;
using Leftcorner.Forest;
using Leftcorner.Text;

namespace Leftcorner.Searches.Guidance;

/// <summary>
/// The arrays of a best-first search. Each thread keeps one, unless it has grown large. After a parse it is on offer to
/// the result, which may take it in order to go on searching, until the thread's next search takes it back.
/// </summary>
internal sealed class SearchSpace
{
    [ThreadStatic]
    private static Loan? spare;

    private readonly EdgeCounter counter;

    public SearchSpace()
    {
        Agenda = new(Chart, Lattice);
        Reader = new(Chart);
        counter = new(Chart);
    }

    public Scanner Scanner { get; } = new();

    public Lattice Lattice => Scanner.Lattice;

    public EdgeChart Chart { get; } = new();

    public BestFirstAgenda Agenda { get; }

    public EdgeChartReader Reader { get; }

    private long Bytes => Scanner.Bytes + Lattice.Bytes + Chart.Bytes + Agenda.Bytes + Reader.Bytes + counter.Bytes;

    public static SearchSpace Borrow() => spare?.Take() ?? new();

    public ParseStatistics Statistics() => counter.Count();

    /// <summary>The whole analyses that have been found so far.</summary>
    public PackedForest ReadForest() => Reader.Read(Agenda.Roots);

    /// <summary>Gives the space back to the thread, without the parser. Its chart stays as it is.</summary>
    public Loan Release()
    {
        Scanner.Release();
        Reader.Release();
        Chart.Detach();
        spare = new(Bytes <= Workspace.MostBytesKept ? this : null);
        return spare;
    }

    /// <summary>A space that goes to whoever takes it first, on any thread.</summary>
    internal sealed class Loan(SearchSpace? space)
    {
        private SearchSpace? space = space;

        public SearchSpace? Take() => Interlocked.Exchange(ref space, null);
    }
}
