using Leftcorner.Chart;
using Leftcorner.Text;

namespace Leftcorner.Guidance;

/// <summary>
/// The arrays of a best-first search. Each thread keeps one. After a parse it is on loan to the result, which may claim it in order to
/// resume, until the thread's next search takes it back.
/// </summary>
internal sealed class SearchSpace
{
    /// <summary>After more steps than this the arrays are large, and the thread does not keep them.</summary>
    private const long MostStepsToKeep = 2_000_000;

    private static readonly object InUse = new();

    [ThreadStatic]
    private static SearchSpace? spare;

    private object? holder = InUse;

    public SearchSpace() => Agenda = new(Chart, Scanner.Lattice);

    public Scanner Scanner { get; } = new();

    public Lattice Lattice => Scanner.Lattice;

    public EdgeChart Chart { get; } = new();

    public BestFirstAgenda Agenda { get; }

    public static SearchSpace Borrow()
    {
        var space = spare;
        spare = null;
        return space is not null && Interlocked.Exchange(ref space.holder, InUse) != InUse ? space : new();
    }

    /// <summary>Gives it back to the thread. Until that uses it again, <see cref="Claim"/> with this ticket keeps it for good.</summary>
    public void Release(object? ticket = null)
    {
        spare = Chart.Budget.Steps > MostStepsToKeep ? null : this;
        Volatile.Write(ref holder, ticket);
    }

    public bool Claim(object ticket) => Interlocked.CompareExchange(ref holder, InUse, ticket) == ticket;
}
