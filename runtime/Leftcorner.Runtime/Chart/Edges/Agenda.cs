namespace Leftcorner.Chart;

/// <summary>
/// Decides which steps enter an <see cref="EdgeChart"/>, and in what order. A chart without one takes every step, from
/// left to right. <see cref="EdgeChart.Fill"/> may take <see cref="Shortcuts"/> past steps that end before the last
/// position, so an agenda that serves it must enqueue those as they are.
/// </summary>
internal abstract class Agenda
{
    /// <summary>
    /// Takes a step that the grammar allows. The agenda hands it to <see cref="EdgeChart.Build"/> when its turn comes,
    /// or to <see cref="EdgeChart.Enqueue"/>, or drops it.
    /// </summary>
    public abstract void Offer(in Step step);
}
