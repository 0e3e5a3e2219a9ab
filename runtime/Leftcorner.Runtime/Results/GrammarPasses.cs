using Leftcorner.Collections;
using Leftcorner.Forest;
using Leftcorner.Text;

namespace Leftcorner.Results;

/// <summary>
/// The passes that a grammar names. Results know them only by their interfaces, so a program whose grammar names none
/// holds none of their code.
/// </summary>
internal sealed class GrammarPasses(ICoordinationPass? coordination, IFramePass? frames)
{
    /// <summary>Null if no category coordinates.</summary>
    public ICoordinationPass? Coordination => coordination;

    /// <summary>Null if the grammar has no frames.</summary>
    public IFramePass? Frames => frames;

    public PackedForest Apply(PackedForest forest, in Input input, Budget budget)
    {
        if (coordination is not null)
        {
            forest = coordination.Apply(forest, input, budget);
        }

        if (frames is not null)
        {
            forest = frames.Apply(forest, input, budget);
        }

        return forest;
    }
}
