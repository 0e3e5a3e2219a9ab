using System.Diagnostics;

namespace Leftcorner.Benchmarks.Releases;

/// <summary>
/// This checkout beside an earlier commit. Each runs the same work in a process of its own, and the two take short
/// turns, so that a change in the machine's speed meets both. The ratio is the median over all pairs of turns.
/// </summary>
internal sealed class Comparison
{
    /// <summary>
    /// The JIT lays out each process's code a little differently, so several pairs of them are tried.
    /// </summary>
    private const int PairsOfProcesses = 3;

    private static readonly TimeSpan TimeForPair = TimeSpan.FromSeconds(5);

    private readonly string checkout = Scratch.PathOf("earlier");
    private readonly string earlierProgram = Scratch.PathOf("earlier-program");

    public static int Run(string commit, string[] chosen)
    {
        string[] known = [.. Workloads.All(Repository.Root).Keys];
        if (chosen.Except(known).FirstOrDefault() is { } unknown)
        {
            Console.Error.WriteLine($"There is no work '{unknown}'. Give none, or some of: {string.Join(' ', known)}");
            return 2;
        }

        try
        {
            var comparison = new Comparison();
            comparison.Build(commit);
            Console.WriteLine("| Work | Now | Beside it | Ratio |\n| --- | --- | --- | --- |");
            foreach (string workload in chosen.Length > 0 ? chosen : known)
            {
                comparison.Compare(workload, commit);
            }

            return 0;
        }
        catch (BenchmarkException fault)
        {
            Console.Error.WriteLine(fault.Message);
            return 1;
        }
        finally
        {
            Scratch.Delete();
        }
    }

    private static double Median(IEnumerable<double> numbers)
    {
        double[] sorted = [.. numbers.Order()];
        return (sorted[sorted.Length / 2] + sorted[(sorted.Length - 1) / 2]) / 2;
    }

    /// <summary>
    /// Builds both, and makes a copy of this program in which the product's files are the earlier ones.
    /// </summary>
    private void Build(string commit)
    {
        new Command("git", "clone", "--quiet", "--no-checkout", Repository.Root, checkout).Run();
        new Command("git", "-C", checkout, "checkout", "--quiet", commit).Run();
        foreach (string root in new[] { Repository.Root, checkout })
        {
            new Command("dotnet", "build", Path.Combine(root, "Generator.sln"), "--configuration", "Release").Run();
        }

        new Command("cp", "--recursive", AppContext.BaseDirectory, earlierProgram).Run();
        string built = Path.Combine(checkout, "tests", "Leftcorner.Benchmarks", "bin", "Release", "net10.0");
        string[] libraries = ["Runtime", "Treebanks", "Compiler", "Generator"];
        foreach (
            string file in libraries.Select(name => $"Leftcorner.{name}.dll").Concat(["leftcorner.dll", "Home.dll"])
        )
        {
            File.Copy(Path.Combine(built, file), Path.Combine(earlierProgram, file), overwrite: true);
        }
    }

    private void Compare(string workload, string commit)
    {
        var turns = Enumerable.Range(0, PairsOfProcesses).SelectMany(_ => TakeTurns(workload)).ToList();
        string now = Row.Time(Median(turns.Select(turn => turn.Now)));
        string earlier = Row.Time(Median(turns.Select(turn => turn.Earlier)));
        string ratio = Row.Times(Median(turns.Select(turn => turn.Now / turn.Earlier)));
        Console.WriteLine($"| {workload} | {now} | {commit} {earlier} | {ratio} as long |");
    }

    private List<(double Now, double Earlier)> TakeTurns(string workload)
    {
        using var now = new Worker(AppContext.BaseDirectory, workload, Repository.Root);
        using var earlier = new Worker(earlierProgram, workload, checkout);
        List<(double Now, double Earlier)> turns = [];
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < TimeForPair)
        {
            // Each goes first as often as the other.
            turns.Add((now.Measure(), earlier.Measure()));
            double earlierFirst = earlier.Measure();
            turns.Add((now.Measure(), earlierFirst));
        }

        return turns;
    }
}
