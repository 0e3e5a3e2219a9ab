namespace Leftcorner.Chart;

/// <summary>Decides in which order steps enter an <see cref="EdgeChart"/>. A chart without one takes every step, from left to right.</summary>
internal abstract class Agenda
{
    /// <summary>Takes a step that the grammar allows. The agenda hands it to <see cref="EdgeChart.Build"/> when its turn comes, or never.</summary>
    public abstract void Offer(in Step step);
}
