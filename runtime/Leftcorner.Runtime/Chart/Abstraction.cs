namespace Leftcorner.Chart;

/// <summary>
/// How a chart treats the part of a lattice that stands for words not yet given, from position <c>From</c> on (0 for no such part).
/// Values there keep <c>Depth</c> levels of compounds, so that they are finitely many; at a negative depth they keep nothing.
/// </summary>
internal readonly record struct Abstraction(int From, int Depth)
{
    public const int Exact = int.MaxValue;
}
