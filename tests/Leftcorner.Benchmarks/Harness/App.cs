using System.Security;

namespace Leftcorner.Benchmarks.Harness;

/// <summary>
/// A console project outside the checkout. It uses the generator and runtime that lie beside this program.
/// </summary>
internal sealed class App
{
    public const string Jit = "--no-self-contained";
    public const string ReadyToRun = "-p:PublishReadyToRun=true";
    public const string Native = "-p:PublishAot=true";

    private readonly string project;

    private App(string name, string? grammar, string program)
    {
        string items = grammar is null ? "" : ItemsFor(SecurityElement.Escape(grammar));
        Scratch.Write($"{name}/Program.cs", program);
        project = Scratch.Write(
            $"{name}/App.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>{items}</ItemGroup>
            </Project>
            """
        );
    }

    public static App Empty() => new("empty", null, """System.Console.WriteLine("1");""");

    /// <summary>Prints the best tree of its argument, or the error.</summary>
    public static App TwoRules() =>
        new(
            "two-rules",
            Repository.PathOf("tests/TwoRules/Greeting.idlp"),
            "System.Console.WriteLine(new App.GreetingParser().Parse(args[0]));"
        );

    /// <summary>Prints the number of analyses of its argument.</summary>
    public static App CommandTalk() =>
        new(
            "talk",
            Corpus.Shared("commandtalk").GrammarPath,
            """
            var result = new App.CommandtalkParser().Parse(args[0], new() { Pretokenized = true });
            System.Console.WriteLine(result.Count.ToString());
            """
        );

    /// <summary>Prints the object of its argument. The grammar is small, so its recognizer is code.</summary>
    public static App Robot() =>
        new(
            "robot",
            Suites.RobotCommands.Write(),
            "System.Console.WriteLine(new App.RobotParser().TryParse(args[0], out var order) ? order.Verb : null);"
        );

    /// <summary>Prints how many readings each time in its argument has.</summary>
    public static App Times() =>
        new(
            "times",
            Repository.PathOf("samples/Entities/Times/English.idlp"),
            """
            var now = new Leftcorner.Times.TimeContext(System.TimeProvider.System);
            foreach (var match in new App.EnglishParser().Find(args[0]))
                System.Console.WriteLine(match.Value.Value.Resolve(now).Count);
            """
        );

    /// <summary>Has 100,000 words.</summary>
    public static App Lexicon()
    {
        const string Sentence = "+s --> <c0 | c1 | c2 | c3 | c4 | c5 | c6 | c7 | c8 | c9>+.";
        var words = Enumerable.Range(0, 100_000).Select(i => $"c{i % 10} --> \"w{i}\".");
        string grammar = Scratch.Write("Lexicon.idlp", words.Prepend(Sentence));
        return new("lexicon", grammar, """System.Console.WriteLine(new App.LexiconParser().Recognize("w1"));""");
    }

    /// <summary>Publishes it in a mode such as <see cref="Jit"/>, and gives the program's path.</summary>
    public string Publish(string mode)
    {
        string folder = Path.Combine(Path.GetDirectoryName(project)!, "bin", string.Concat(mode.Where(char.IsLetter)));
        new Command("dotnet", "publish", project, "--use-current-runtime", mode, "--output", folder).Run();
        return Path.Combine(folder, "App");
    }

    /// <summary>Measures a whole rebuild with no compiler server, as on a build machine.</summary>
    public Func<double> Rebuild()
    {
        new Command("dotnet", "restore", project).Run();
        var build = new Command(
            "dotnet",
            "build",
            project,
            "--no-restore",
            "--no-incremental",
            "--disable-build-servers"
        );
        return () => build.Run().Seconds;
    }

    private static string ItemsFor(string grammar) =>
        $"""
            <Reference Include="{Ours("Runtime")}" /><Reference Include="{Ours("Times")}" />
            <Analyzer Include="{Ours("Compiler")};{Ours("Generator")}" />
            <AdditionalFiles Include="{grammar}" /><CompilerVisibleProperty Include="RootNamespace" />
            """;

    private static string Ours(string assembly) =>
        SecurityElement.Escape(Path.Combine(AppContext.BaseDirectory, $"Leftcorner.{assembly}.dll"));
}
