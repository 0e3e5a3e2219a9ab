namespace Leftcorner.Testing;

/// <summary>
/// What a <see cref="SkippableFactAttribute"/> test needs from outside the checkout. Where it is absent, the test skips
/// and says why.
/// </summary>
internal static class Require
{
    /// <summary>Where this variable is set, as it is in CI, a test fails instead of skipping.</summary>
    private const string NoSkips = "LEFTCORNER_NO_SKIPS";

    /// <summary>The full path of a file or folder of <c>../shared</c>, such as <c>data/grammars/atis.cfg</c>.</summary>
    public static string Shared(string relative)
    {
        string path = Repository.PathOf(Path.Combine("..", "shared", relative));
        That(Path.Exists(path), $"This test reads ../shared/{relative}, which is not part of the repository.");
        return path;
    }

    /// <summary>The full path of a program on the PATH.</summary>
    public static string Program(string name, string debianPackage)
    {
        string? path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists);
        That(path is not null, $"This test runs {name}, from Debian's {debianPackage}.");
        return path!;
    }

    public static void That(bool holds, string reason)
    {
        Assert.True(
            holds || string.IsNullOrEmpty(Environment.GetEnvironmentVariable(NoSkips)),
            $"{reason} {NoSkips} is set, so it may not skip."
        );
        Skip.IfNot(holds, reason);
    }
}
