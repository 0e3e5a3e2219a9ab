using Leftcorner.CodeGeneration;
using Leftcorner.Collections;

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
    Budget budget
)
{
    public readonly GrammarTables Grammar = grammar;
    public readonly IOpenWords Code = code;
    public readonly SplitText Text = text;
    public readonly Lattice Lattice = lattice;
    public readonly Budget Budget = budget;
}
