using Leftcorner.Collections;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>What an <see cref="EdgeChart"/> is to parse, and how.</summary>
/// <param name="code">The grammar.</param>
/// <param name="lattice">The words.</param>
/// <param name="start">The category that the whole input must be.</param>
/// <param name="budget">What the work counts against.</param>
internal struct ChartSetup(IRuleCode code, Lattice lattice, int start, Budget budget)
{
    public readonly IRuleCode Code = code;
    public readonly Lattice Lattice = lattice;
    public readonly int Start = start;
    public readonly Budget Budget = budget;

    public Agenda? Agenda;
    public Leniency Leniency = Leniency.None;

    /// <summary>Whether the link relation and the look-ahead keep out phrases that no sentence could use.</summary>
    public bool UsesFilters = true;

    /// <summary>
    /// Whether the grammar's <see cref="StateFilter"/> may keep out more. The chart must then be filled from left to
    /// right, with no agenda and no leniency, and says only which analyses there are.
    /// </summary>
    public bool FiltersStates;

    /// <summary>Whether a forest will be read from the chart.</summary>
    public bool KeepsBackpointers = true;
}
