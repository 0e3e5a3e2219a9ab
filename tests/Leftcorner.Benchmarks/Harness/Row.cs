namespace Leftcorner.Benchmarks.Harness;

/// <summary>A line of the table in docs/performance.md.</summary>
internal sealed record Row(string Work, string Ours, string Peer = "", string Ratio = "", string Target = "")
{
    /// <summary>A row whose ratio is how many times as fast as the peer we are.</summary>
    public static Row Faster(string work, double seconds, string peer, double peerSeconds, string target) =>
        new(work, Time(seconds), $"{peer} {Time(peerSeconds)}", Times(peerSeconds / seconds) + " as fast", target);

    /// <summary>A row whose ratio is how many times as long as the peer we take.</summary>
    public static Row Longer(string work, double seconds, string peer, double peerSeconds, string target = "") =>
        new(work, Time(seconds), $"{peer} {Time(peerSeconds)}", Times(seconds / peerSeconds) + " as long", target);

    public static string Time(double seconds) =>
        seconds switch
        {
            >= 1 => $"{Digits(seconds)} s",
            >= 1e-3 => $"{Digits(seconds * 1e3)} ms",
            >= 1e-6 => $"{Digits(seconds * 1e6)} µs",
            _ => $"{Digits(seconds * 1e9)} ns",
        };

    public static string Megabytes(long bytes) => $"{bytes / 1e6:F0} MB";

    public static string Times(double ratio) => Digits(ratio) + "×";

    public override string ToString() => $"| {Work} | {Ours} | {Peer} | {Ratio} | {Target} |";

    private static string Digits(double number) =>
        number >= 100 ? $"{number:N0}"
        : number >= 10 ? $"{number:F1}"
        : $"{number:F2}";
}

/// <summary>A measurement cannot be made, or what it timed gave a wrong result.</summary>
internal sealed class BenchmarkException(string message) : Exception(message)
{
    public static void Unless(bool holds, string message) => _ = holds ? 0 : throw new BenchmarkException(message);
}
