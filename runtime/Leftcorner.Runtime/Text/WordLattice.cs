using Leftcorner.Text;

namespace Leftcorner;

/// <summary>
/// Competing words with their costs, as a speech recogniser or segmenter gives them. A sentence is a path from
/// position 0 to the last.
/// </summary>
public sealed class WordLattice
{
    private readonly List<GivenWord> arcs = [];

    internal IReadOnlyList<GivenWord> Arcs => arcs;

    /// <summary>
    /// Adds a word between two positions. Positions may be any increasing numbers, such as milliseconds.
    /// </summary>
    /// <param name="from">Where the word starts.</param>
    /// <param name="to">Where it ends.</param>
    /// <param name="token">The word.</param>
    /// <param name="cost">
    /// Added to every analysis that uses the word: for a probability, its negative logarithm.
    /// </param>
    /// <returns>This lattice.</returns>
    public WordLattice Add(int from, int to, Token token, double cost = 0)
    {
        if (from < 0 || to <= from)
        {
            throw new ArgumentOutOfRangeException(
                nameof(to),
                $"A word cannot run from position {from} to position {to}."
            );
        }

        if (cost is not (>= 0 and < double.PositiveInfinity))
        {
            throw new ArgumentOutOfRangeException(nameof(cost), "A cost is finite and not negative.");
        }

        if (token is null)
        {
            throw new ArgumentNullException(nameof(token));
        }

        arcs.Add(new(from, to, token, cost));
        return this;
    }

    /// <inheritdoc cref="Add(int, int, Token, double)"/>
    /// <param name="from">Where the word starts.</param>
    /// <param name="to">Where it ends.</param>
    /// <param name="word">The word.</param>
    /// <param name="cost">Added to every analysis that uses the word.</param>
    public WordLattice Add(int from, int to, string word, double cost = 0) => Add(from, to, new Token(word), cost);
}
