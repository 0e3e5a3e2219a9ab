namespace Leftcorner.Tests.Generator;

public class SnapshotTests
{
    /// <summary>
    /// Generated code is read by people, and its members are kept for good, so a change to it should be seen.
    /// </summary>
    [Fact]
    public Task A_small_parser_is_written_as_before() =>
        Verify(
                new TestProject(
                    """
                    type command: int.
                    list $device.
                    command --> "dim" << device(N), level:$integer(L), ("now"), {L =< 100, IsOn(N)} => { level }.
                    +device(N) --> ("the"), $device(N).
                    """
                ).Driver
            )
            .UseFileName("Small")
            .ScrubLinesWithReplace(line =>
                line.TrimStart().StartsWith("/* ", StringComparison.Ordinal)
                    ? line[..(line.IndexOf("*/", StringComparison.Ordinal) + 2)]
                    : line
            );
}

internal static class SnapshotSetup
{
    [System.Runtime.CompilerServices.ModuleInitializer]
    public static void Run()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }
}
