using System.Diagnostics;

namespace Leftcorner.Samples.Japanese;

/// <summary>How many seconds some work takes.</summary>
internal static class Timing
{
    public const int Rounds = 5;

    public static double Once(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static double Least(Action work) => Enumerable.Range(0, Rounds).Min(_ => Once(work));
}
