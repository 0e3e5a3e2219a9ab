using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Leftcorner.Benchmarks.Suites;

namespace Leftcorner.Benchmarks.Releases;

/// <summary>
/// The timed work of the suites, without their peers. Each entry gets its work ready, and gives a measurement of its
/// seconds that can be taken again and again.
/// </summary>
internal static class Workloads
{
    private const string LeftRecursive = """+s --> s, "a" | "a".""";
    private const string RightRecursive = """+s --> "a", s | "a".""";

    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(100);

    /// <param name="checkout">Where the samples are, built in Release.</param>
    public static Dictionary<string, Func<Func<double>>> All(string checkout) =>
        new()
        {
            ["atis"] = () => CountAll(Corpus.Shared("atis")),
            ["atis-tool"] = () => ThroughTool("atis", lines: 30_000, threads: 1),
            ["commandtalk"] = () => CountAll(Corpus.Shared("commandtalk")),
            ["commandtalk-tool"] = () => ThroughTool("commandtalk", lines: 60_000, threads: 1),
            ["commandtalk-threads"] = () => ThroughTool("commandtalk", lines: 100_000, threads: 2),
            ["dense"] = () => RowOfWords("dense.pcfg", "S -> S S [0.4] | \"a\" [0.6]", 400, result => _ = result.Best),
            ["alvey"] = () => CountAll(Corpus.Shared("alvey", "fcfg")),
            ["alvey-eighth"] = () => CountAll(Corpora.EveryEighth(Corpus.Shared("alvey", "fcfg"))),
            ["home"] = () => HomeCommand((parser, text) => _ = parser.TryParse(text, out var _)),
            ["home-recognize"] = () => HomeCommand((parser, text) => parser.Recognize(text)),
            ["home-accepted"] = () =>
                HomeCommand((parser, text) => parser.Recognize(text), HomeCommands.Sentences[..^1]),
            ["home-rejected"] = () =>
                HomeCommand((parser, text) => parser.Recognize(text), HomeCommands.Sentences[^1..]),
            ["robot"] = () => RobotCommand(RobotCommands.ToObjects),
            ["robot-trees"] = () => RobotCommand(RobotCommands.ToTrees),
            ["left-1000"] = () => RowOfWords("Left.idlp", LeftRecursive, 1_000, Count),
            ["left-100000"] = () => RowOfWords("Left.idlp", LeftRecursive, 100_000, Count),
            ["right-1000"] = () => RowOfWords("Right.idlp", RightRecursive, 1_000, Count),
            ["right-100000"] = () => RowOfWords("Right.idlp", RightRecursive, 100_000, Count),
            ["startup-jit"] = () => Process(Projects.FirstParse(App.Jit)),
            ["startup-native"] = () => Process(Projects.FirstParse(App.Native)),
            ["startup-robot"] = () => Process(new(App.Robot().Publish(App.Jit), "go forward 12 metres")),
            ["build-robot"] = () => App.Robot().Rebuild(),
            ["build-commandtalk"] = () => App.CommandTalk().Rebuild(),
            ["build-lexicon"] = () => App.Lexicon().Rebuild(),
            ["regeneration"] = () => Warm(new EditedGrammar().Edit),
            ["japanese"] = () => Sample(checkout, "Japanese", "ud/ja_gsd-ud-dev.conllu", @"(\d+) tagged sentences"),
            ["english"] = () => Sample(checkout, "English", "ud/en_ewt-ud-dev.conllu", @"third \| (\d+)"),
            ["translation"] = () => Sample(checkout, "EnglishToJapanese", "enja/dev.en", @"dev\.en \| \d+ \| (\d+)"),
        };

    private static void Count(ParseResult result) => _ = result.Count;

    private static Func<double> CountAll(Corpus corpus)
    {
        var parser = Parsers.Load(Parsers.Build(corpus.GrammarPath));
        return Warm(() => corpus.CountAll(parser));
    }

    private static Func<double> ThroughTool(string name, int lines, int threads)
    {
        var corpus = Corpus.Shared(name);
        return Process(Command.Count(corpus.GrammarPath, corpus.Lines(lines), threads));
    }

    private static Func<double> RowOfWords(string file, string grammar, int words, Action<ParseResult> use)
    {
        var parser = Parsers.Load(Parsers.Build(Scratch.Write(file, grammar)));
        string text = string.Join(' ', Enumerable.Repeat("a", words));
        return Warm(() => use(parser.Parse(text)));
    }

    private static Func<double> HomeCommand(Action<Home.HomeParser, string> parse, string[]? sentences = null)
    {
        sentences ??= HomeCommands.Sentences;
        var parser = new Home.Assistant(new Home.House()).English;
        var all = Warm(() => Array.ForEach(sentences, text => parse(parser, text)));
        return () => all() / sentences.Length;
    }

    private static Func<double> RobotCommand(Func<string, Action> workOf)
    {
        var all = Warm(workOf(Parsers.Build(RobotCommands.Write())));
        return () => all() / RobotCommands.Count;
    }

    /// <summary>A sample times itself, and prints its sentences a second.</summary>
    private static Func<double> Sample(string checkout, string name, string data, string ratePattern)
    {
        string program = Path.Combine(checkout, "samples", name, "bin", "Release", "net10.0", name + ".dll");
        var command = new Command("dotnet", program, "--benchmark", Corpus.SharedPath("data/" + data));
        return () =>
            1 / double.Parse(Regex.Match(command.Read(), ratePattern).Groups[1].Value, CultureInfo.InvariantCulture);
    }

    /// <summary>The first run fills the caches of the tool and of the file system.</summary>
    private static Func<double> Process(Command command)
    {
        command.Run();
        return () => command.Run().Seconds;
    }

    private static Func<double> Warm(Action work)
    {
        Timing.Warm(work);
        return () =>
        {
            var clock = Stopwatch.StartNew();
            int calls = 0;
            while (clock.Elapsed < Slice)
            {
                work();
                calls++;
            }

            return clock.Elapsed.TotalSeconds / calls;
        };
    }
}
