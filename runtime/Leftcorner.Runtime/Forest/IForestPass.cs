using Leftcorner.Collections;
using Leftcorner.Text;

namespace Leftcorner.Forest;

/// <summary>
/// Puts costs on a forest that depend on more than one rule. It gives a forest like any other, with at least one tree,
/// so passes can follow each other and <see cref="Ranking"/> searches what the last one gives.
/// </summary>
internal interface IForestPass
{
    /// <param name="forest">The analyses.</param>
    /// <param name="input">What their words were read from.</param>
    /// <param name="budget">What the work counts against.</param>
    PackedForest Apply(PackedForest forest, in Input input, Budget budget);
}
