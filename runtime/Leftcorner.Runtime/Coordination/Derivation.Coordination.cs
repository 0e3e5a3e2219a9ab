using Leftcorner.Conjuncts;

namespace Leftcorner.Results;

internal sealed partial class Derivation
{
    private TreeCoordinations? coordinations;

    /// <summary>Null if no category of the grammar coordinates.</summary>
    public TreeCoordinations? Coordinations =>
        coordinations
        ?? (
            Analyses.Request.Code is Parser { CoordinationTables: { } tables }
                ? Interlocked.CompareExchange(ref coordinations, new(this, tables), null) ?? coordinations
                : null
        );
}
