using System.Diagnostics;
using System.Globalization;

namespace Leftcorner.Benchmarks.Releases;

/// <summary>
/// Another process of this program, which holds one workload ready and measures it once for each line.
/// </summary>
internal sealed class Worker : IDisposable
{
    public const string Flag = "--worker";

    private readonly Process process;

    /// <param name="folder">A copy of this program, beside the release that it is to measure.</param>
    /// <param name="workload">The name of the work.</param>
    /// <param name="checkout">That release's sources, built.</param>
    public Worker(string folder, string workload, string checkout)
    {
        string program = Path.Combine(folder, Path.GetFileName(typeof(Worker).Assembly.Location));
        var start = new ProcessStartInfo("dotnet", [program, Flag, workload, checkout])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        process = Process.Start(start)!;
        BenchmarkException.Unless(process.StandardOutput.ReadLine() is not null, $"'{workload}' did not start.");
    }

    public static int Serve(Func<double> measure)
    {
        Console.WriteLine("ready");
        while (Console.ReadLine() is not null)
        {
            Console.WriteLine(measure());
        }

        Scratch.Delete();
        return 0;
    }

    public double Measure()
    {
        process.StandardInput.WriteLine();
        string seconds = process.StandardOutput.ReadLine() ?? throw new BenchmarkException("A measurement failed.");
        return double.Parse(seconds, CultureInfo.InvariantCulture);
    }

    public void Dispose()
    {
        process.StandardInput.Close();
        process.WaitForExit();
        process.Dispose();
    }
}
