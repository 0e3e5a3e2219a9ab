using System.Diagnostics;

namespace Leftcorner.Benchmarks.Harness;

/// <summary>Another process. Its streams are files, so that this process takes no time from it.</summary>
internal sealed record Command(params string[] Words)
{
    public string Input { get; init; } = "/dev/null";

    public string Output { get; init; } = Scratch.PathOf("output");

    public Dictionary<string, string> Variables { get; init; } = [];

    /// <summary>The highest exit status that is no failure.</summary>
    public int WorstStatus { get; init; }

    /// <summary>The tool, parsing a file of sentences for their counts.</summary>
    public static Command Count(string grammar, string sentences, int threads) =>
        Json("parse", [grammar, "--tokens", "--best", "0"], sentences, threads);

    /// <summary>A command of the tool, answering a file of sentences in JSON.</summary>
    public static Command Json(string verb, string[] arguments, string sentences, int threads = 1) =>
        new([
            "dotnet",
            Path.Combine(AppContext.BaseDirectory, "leftcorner.dll"),
            verb,
            .. arguments,
            "--format",
            "json",
            "--threads",
            $"{threads}",
        ])
        {
            Input = sentences,
            Variables = { ["XDG_CACHE_HOME"] = Scratch.PathOf("cache") },
            WorstStatus = 1,
        };

    /// <summary>Runs it to its end. The peak is that of the resident set, as last seen.</summary>
    public (double Seconds, long PeakBytes) Run()
    {
        string errors = Scratch.PathOf("errors");
        var start = new ProcessStartInfo(
            "/bin/sh",
            ["-c", """i=$1 o=$2 e=$3; shift 3; exec "$@" <"$i" >"$o" 2>"$e" """, "sh", Input, Output, errors, .. Words]
        );
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        long began = Stopwatch.GetTimestamp(),
            peak = 0;
        using var process = Process.Start(start)!;
        while (!process.WaitForExit(250))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        return process.ExitCode <= WorstStatus
            ? (seconds, peak)
            : throw new BenchmarkException(
                $"{string.Join(' ', Words)} failed:\n{string.Join('\n', File.ReadLines(Output).Concat(File.ReadLines(errors)).TakeLast(20))}"
            );
    }

    /// <summary>Runs it and gives what it printed.</summary>
    public string Read()
    {
        Run();
        return File.ReadAllText(Output).Trim();
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
