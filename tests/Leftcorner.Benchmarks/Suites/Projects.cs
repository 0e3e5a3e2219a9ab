namespace Leftcorner.Benchmarks.Suites;

/// <summary>
/// Programs with a grammar and without: how large they are, and how long they take to build and to start.
/// </summary>
internal static class Projects
{
    private const int Starts = 41;

    public static IEnumerable<Row> StartUp()
    {
        foreach (var (title, mode) in new[] { ("JIT", App.Jit), ("NativeAOT", App.Native) })
        {
            yield return BesideEmpty(
                $"First CommandTalk parse in a new process, {title}",
                FirstParse(mode),
                mode,
                "2×"
            );
        }
    }

    /// <summary>A program takes turns with an empty one that is published in the same mode.</summary>
    public static Row BesideEmpty(string work, Command program, string mode, string target)
    {
        var idle = new Command(App.Empty().Publish(mode));
        var runs = Enumerable.Range(0, Starts).Select(_ => (Idle: idle.Run(), Work: program.Run())).ToList();
        double working = runs.Select(run => run.Work.Seconds).Order().ElementAt(Starts / 2);
        double idling = runs.Select(run => run.Idle.Seconds).Order().ElementAt(Starts / 2);
        return Row.Longer(work, working, "empty program", idling, target);
    }

    /// <summary>A new process that parses one CommandTalk sentence.</summary>
    public static Command FirstParse(string mode)
    {
        var (count, text) = Corpus.Shared("commandtalk").Sentences.First(sentence => sentence.Count != "0");
        var parse = new Command(App.CommandTalk().Publish(mode), text);
        BenchmarkException.Unless(parse.Read() == count, "The first count is wrong.");
        return parse;
    }

    public static IEnumerable<Row> Size()
    {
        long empty = new FileInfo(App.Empty().Publish(App.Native)).Length;
        long added = new FileInfo(App.TwoRules().Publish(App.Native)).Length - empty;
        yield return new(
            "What a two-rule parser adds to a NativeAOT program",
            $"{added / 1024:N0} KB",
            $"empty program {empty / 1024:N0} KB",
            Target: "500 KB"
        );
    }

    public static IEnumerable<Row> Build()
    {
        App[] apps = [App.Empty(), App.CommandTalk(), App.Lexicon(), App.Robot()];
        double[] times = Timing.InTurns(3, [.. apps.Select(app => app.Rebuild())]);
        double empty = times[0];
        yield return Row.Longer("What the robot's grammar adds to a build", times[3] - empty, "empty project", empty);
        yield return Row.Longer("What CommandTalk adds to a build", times[1] - empty, "empty project", empty, "10×");
        yield return Row.Longer("A build with a 100,000-word lexicon", times[2], "empty project", empty, "builds");

        var grammar = new EditedGrammar();
        double seconds = Timing.Of(grammar.Edit);
        BenchmarkException.Unless(grammar.HasGeneratedLastEdit, "The edit was not generated.");
        yield return new("Regenerating a 200-rule grammar after an edit", Row.Time(seconds), Target: "about 50 ms");
    }
}
