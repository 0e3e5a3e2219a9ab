using System.Runtime.Versioning;

namespace Leftcorner.Tool.Tests;

public class CacheTests
{
    private static readonly DateTime LongAgo = new(2000, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly string cache = Path.Combine(Scratch.Folder(), "new", "cache"),
        grammar = Scratch.Save("G.idlp", "s --> \"a\". unused --> \"b\".");

    private string Entry => Assert.Single(Directory.GetFiles(cache, "*.parser"));

    [Fact]
    public void A_second_run_builds_nothing_and_repeats_the_warnings()
    {
        var first = Parse().Expect(0);
        File.SetLastWriteTimeUtc(Entry, LongAgo);

        Assert.Contains("warning LC", first.Error);
        Assert.Equal(first, Parse());
        Assert.Equal(LongAgo, File.GetLastWriteTimeUtc(Entry));
    }

    [Fact]
    public void A_damaged_or_half_written_entry_is_rebuilt()
    {
        var first = Parse().Expect(0);
        byte[] sound = File.ReadAllBytes(Entry),
            flipped = [.. sound];
        flipped[sound.Length / 2] ^= 1;
        File.WriteAllBytes(Entry + ".draft", sound[..100]);

        Assert.All(
            [
                [],
                sound[..(sound.Length / 2)],
                flipped,
                new byte[sound.Length],
            ],
            (byte[] damaged) =>
            {
                File.WriteAllBytes(Entry, damaged);
                Assert.Equal(first, Parse());
                Assert.NotEqual(damaged, File.ReadAllBytes(Entry));
                Assert.Equal(sound.Length, new FileInfo(Entry).Length);
            }
        );
    }

    [Fact]
    public void An_edit_to_a_file_or_to_one_that_it_includes_is_seen()
    {
        Parse().Expect(0);
        File.WriteAllText(grammar, "include \"Words.idlp\". s --> w.");
        Scratch.Beside(grammar, "Words.idlp", "w --> \"a\".");
        Assert.Equal("(s (w a))\n", Parse().Output);

        Scratch.Beside(grammar, "Words.idlp", "w --> \"b\".");
        Assert.StartsWith("error: ", Parse().Output);
    }

    [Fact]
    public void Runs_that_fill_the_cache_at_once_all_succeed_and_leave_one_entry()
    {
        var runs = new Ran[4];
        List<Thread> threads = [.. runs.Select((_, i) => new Thread(() => runs[i] = Parse()))];
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());

        Assert.All(runs, ran => Assert.Equal("(s a)\n", ran.Expect(0).Output));
        Assert.Equal([Entry], Directory.GetFiles(cache));
    }

    [Fact]
    public void A_cache_that_cannot_be_made_only_costs_time()
    {
        File.WriteAllText(Path.GetDirectoryName(cache)!, "in the way");
        Assert.Equal("(s a)\n", Parse().Expect(0).Output);
    }

    [SkippableFact]
    [UnsupportedOSPlatform("windows")]
    public void The_cache_is_private_and_one_that_others_can_write_to_is_not_used()
    {
        const UnixFileMode Own = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        Require.That(!OperatingSystem.IsWindows(), "This test reads Unix file modes.");
        Parse().Expect(0);
        Assert.Equal((Own | UnixFileMode.UserExecute, Own), (File.GetUnixFileMode(cache), File.GetUnixFileMode(Entry)));

        File.Delete(Entry);
        File.SetUnixFileMode(cache, Own | UnixFileMode.UserExecute | UnixFileMode.OtherWrite);
        Assert.Contains("others can write to it", Parse().Expect(0).Error);
        Assert.Empty(Directory.GetFiles(cache));
    }

    private Ran Parse() =>
        Run(host => host with { Input = new Typist(["a\n"]), CacheFolder = cache }, "parse", grammar);
}
