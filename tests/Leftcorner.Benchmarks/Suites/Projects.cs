using System.Security;
using Leftcorner.Generator;
using Leftcorner.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Leftcorner.Benchmarks.Suites;

/// <summary>Console projects outside the checkout, with a grammar and without: how long they take to build and to start.</summary>
internal static class Projects
{
    public static IEnumerable<Row> StartUp()
    {
        var (empty, talk) = (Empty(), CommandTalk());
        foreach (var (mode, flag) in new[] { ("JIT", "--no-self-contained"), ("NativeAOT", "-p:PublishAot=true") })
        {
            Command Published(string project, params string[] arguments)
            {
                string folder = Path.Combine(Path.GetDirectoryName(project)!, "bin", mode);
                new Command("dotnet", "publish", project, "--use-current-runtime", flag, "--output", folder).Run();
                return new([Path.Combine(folder, "App"), .. arguments]);
            }

            var (count, text) = Corpus.Shared("commandtalk").Sentences.First(sentence => sentence.Count != "0");
            var (idle, parse) = (Published(empty), Published(talk, text));
            BenchmarkException.Unless(parse.Read() == count, "The first count is wrong.");
            var runs = Enumerable
                .Range(0, 41)
                .Select(_ => (Idle: idle.Run().Seconds, Parse: parse.Run().Seconds))
                .ToList();
            yield return Row.Longer(
                $"First CommandTalk parse in a new process, {mode}",
                runs.Select(run => run.Parse).Order().ElementAt(20),
                "empty program",
                runs.Select(run => run.Idle).Order().ElementAt(20),
                "2×"
            );
        }
    }

    public static IEnumerable<Row> Build()
    {
        string lexicon = Scratch.Write(
            "Lexicon.idlp",
            Enumerable
                .Range(0, 100_000)
                .Select(i => $"c{i % 10} --> \"w{i}\".")
                .Prepend("+s --> <c0 | c1 | c2 | c3 | c4 | c5 | c6 | c7 | c8 | c9>+.")
        );
        double[] times = Timing.InTurns(
            3,
            Rebuild(Empty()),
            Rebuild(CommandTalk()),
            Rebuild(Write("lexicon", lexicon, """System.Console.WriteLine(new App.LexiconParser().Recognize("w1"));"""))
        );
        yield return Row.Longer(
            "What CommandTalk adds to a build",
            times[1] - times[0],
            "empty project",
            times[0],
            "10×"
        );
        yield return Row.Longer("A build with a 100,000-word lexicon", times[2], "empty project", times[0], "builds");
        yield return new(
            "Regenerating a 200-rule grammar after an edit",
            Row.Time(Regeneration()),
            Target: "about 50 ms"
        );
    }

    private static string Empty() => Write("empty", null, """System.Console.WriteLine("1");""");

    private static string CommandTalk() =>
        Write(
            "talk",
            Corpus.Shared("commandtalk").GrammarPath,
            "System.Console.WriteLine(new App.CommandtalkParser().Parse(args[0], new() { Pretokenized = true }).Count.ToString());"
        );

    private static string Write(string name, string? grammar, string program)
    {
        string Ours(string assembly) =>
            SecurityElement.Escape(Path.Combine(AppContext.BaseDirectory, $"Leftcorner.{assembly}.dll"));
        Scratch.Write($"{name}/Program.cs", program);
        string items = grammar is null
            ? ""
            : $"""
                <Reference Include="{Ours("Runtime")}" /><Analyzer Include="{Ours("Compiler")};{Ours("Generator")}" />
                <AdditionalFiles Include="{SecurityElement.Escape(
                    grammar
                )}" /><CompilerVisibleProperty Include="RootNamespace" />
                """;
        return Scratch.Write(
            $"{name}/App.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """
        );
    }

    /// <summary>A whole rebuild with no compiler server, as on a build machine.</summary>
    private static Func<double> Rebuild(string project)
    {
        new Command("dotnet", "restore", project).Run();
        return () =>
            new Command("dotnet", "build", project, "--no-restore", "--no-incremental", "--disable-build-servers")
                .Run()
                .Seconds;
    }

    /// <summary>A hundred ID rules with values, options and LP statements, and a hundred lexical rules. Each edit changes one word.</summary>
    private static double Regeneration()
    {
        string rules = string.Concat(
            Enumerable
                .Range(0, 100)
                .Select(i =>
                    $"p{i}(N) --> w{i}(N), (w{(i + 1) % 100}), (p{(i + 1) % 100}), (\"x{i}\"). w{i} << p{(i + 1) % 100}.\nw{i}({(i % 2 == 0 ? "sg" : "pl")}) --> \"a{i}\".\n"
                )
        );
        int edits = 0;
        AdditionalText Edited() => new GrammarFile("/Edited.idlp", $"{rules}w0(sg) --> \"edit{edits++}\".");
        var (file, compilation) = (Edited(), CSharpCompilation.Create("Empty"));
        GeneratorDriver driver = CSharpGeneratorDriver.Create([new ParserGenerator().AsSourceGenerator()], [file]);
        double seconds = Timing.Of(() =>
            driver = driver.ReplaceAdditionalText(file, file = Edited()).RunGenerators(compilation)
        );
        BenchmarkException.Unless(
            driver.GetRunResult().GeneratedTrees is [var tree]
                && tree.ToString().Contains($"edit{edits - 1}", StringComparison.Ordinal),
            "The edit was not generated."
        );
        return seconds;
    }
}
