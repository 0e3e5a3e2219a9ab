using System.Diagnostics;
using System.Runtime;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Leftcorner.Benchmarks.Harness;

/// <summary>
/// Times any action with BenchmarkDotNet. It runs in this process, because the parsers are compiled when the benchmark
/// starts.
/// </summary>
public class Timing
{
    private static readonly IConfig Config = ManualConfig
        .CreateEmpty()
        .AddLogger(NullLogger.Instance)
        .WithOptions(ConfigOptions.DisableLogFile)
        .WithArtifactsPath(Scratch.PathOf("results"))
        .AddJob(
            Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
                .WithUnrollFactor(1)
                .WithIterationTime(TimeInterval.FromMilliseconds(200))
                .WithWarmupCount(2)
                .WithIterationCount(11)
        );

    private static Action? next;

    private readonly Action work = next!;

    [Benchmark]
    public void Run() => work();

    /// <summary>The median seconds of one warm call.</summary>
    internal static double Of(Action work)
    {
        Warm(next = work);
        var summary = BenchmarkRunner.Run<Timing>(Config);
        return summary.Reports is [{ ResultStatistics: { } statistics }]
            ? statistics.Median / 1e9
            : throw new BenchmarkException(
                "BenchmarkDotNet gave no result. Run with -c Release. "
                    + string.Join(' ', summary.ValidationErrors.Select(error => error.Message))
            );
    }

    /// <summary>The median of several measurements that time themselves, such as those of a process.</summary>
    internal static double Median(int runs, Func<double> measure) =>
        Enumerable.Range(0, runs).Select(_ => measure()).Order().ElementAt(runs / 2);

    /// <summary>
    /// The least that each measurement gives. They take turns, so that a slow spell of the machine does not fall on one
    /// alone.
    /// </summary>
    internal static double[] InTurns(int rounds, params Func<double>[] measures) =>
        Enumerable
            .Range(0, rounds)
            .Select(_ => Array.ConvertAll(measures, measure => measure()))
            .Aggregate((least, round) => [.. least.Zip(round, Math.Min)]);

    /// <summary>The bytes that one call allocates.</summary>
    internal static long Allocated(Action work)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>
    /// Runs the work until the JIT has had nothing to compile for half a second, or for ten seconds at most.
    /// </summary>
    internal static void Warm(Action work)
    {
        long compiled = -1;
        for (int round = 0; round < 20 && compiled != (compiled = JitInfo.GetCompiledMethodCount()); round++)
        {
            for (var clock = Stopwatch.StartNew(); clock.ElapsedMilliseconds < 500; )
            {
                work();
            }
        }
    }
}
