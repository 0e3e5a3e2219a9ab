using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Leftcorner.Package.Tests;

[Collection(nameof(Feed))]
public class PackageTests(Feed feed)
{
    private const string Greeting = """greeting --> "hello", "world".""";

    [Fact]
    public void The_package_holds_the_generator_and_both_runtimes_with_their_docs()
    {
        using var package = ZipFile.OpenRead(feed.PathOf("Leftcorner"));
        Assert.Equal(
            [
                "analyzers/dotnet/cs/Leftcorner.Compiler.dll",
                "analyzers/dotnet/cs/Leftcorner.Generator.dll",
                "build/Leftcorner.Libraries.targets",
                "build/Leftcorner.props",
                "build/Leftcorner.targets",
                "build/PackedLibrary.props",
                "lib/net8.0/Leftcorner.Runtime.dll",
                "lib/net8.0/Leftcorner.Runtime.xml",
                "lib/net8.0/Leftcorner.Times.dll",
                "lib/net8.0/Leftcorner.Times.xml",
                "lib/net8.0/Leftcorner.Treebanks.dll",
                "lib/net8.0/Leftcorner.Treebanks.xml",
                "lib/netstandard2.0/Leftcorner.Runtime.dll",
                "lib/netstandard2.0/Leftcorner.Runtime.xml",
            ],
            package
                .Entries.Select(entry => entry.FullName)
                .Where(name => name.Split('/')[0] is "analyzers" or "build" or "lib")
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void A_sample_takes_both_analyzer_files_from_one_folder()
    {
        string json = feed.Run(
                Repository.Root,
                "dotnet",
                "msbuild",
                "samples/Home",
                "-target:ResolveProjectReferences",
                "-getItem:Analyzer",
                "-property:BuildProjectReferences=false"
            )
            .Succeed();
        var files = JsonNode.Parse(json)!["Items"]!["Analyzer"]!
            .AsArray()
            .Select(item => new FileInfo((string)item!["FullPath"]!))
            .ToLookup(file => file.Name);

        Assert.Equal(
            files["Leftcorner.Generator.dll"].Single().DirectoryName,
            files["Leftcorner.Compiler.dll"].Single().DirectoryName
        );
    }

    [Fact]
    public void The_tutorial_prints_what_it_says()
    {
        var (app, fences) = (feed.NewFolder("Tutorial"), Fence.Read("docs/tutorial.md"));
        foreach (
            string command in fences
                .Where(fence => fence.Language == "sh")
                .SelectMany(fence => fence.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        )
        {
            app.Run(command.Split(' ')[0], command.Split(' ')[1..]).Succeed();
        }

        fences.FindAll(fence => fence.Mark == "file").ForEach(fence => app.Write(fence.FileName!, fence.Text));
        Assert.Equal(
            fences.Single(fence => fence.Mark == "output").Text,
            app.Dotnet("run", "--property:TreatWarningsAsErrors=true").Succeed()
        );
    }

    [Fact]
    public void A_build_finds_a_grammar_and_follows_its_edits()
    {
        var app = feed.NewFolder("Edits")
            .WriteProject()
            .Write("Home.idlp", Greeting)
            .Write("Program.cs", """Console.WriteLine(new Edits.HomeParser().Parse("world hello"));""");
        Assert.Equal("(greeting world hello)\n", app.Dotnet("run").Succeed());
        Assert.Contains(app.PathOf("Home.idlp"), app.Dotnet("watch", "--list").Succeed());

        app.Write("Home.idlp", "+" + Greeting);
        Assert.StartsWith("Unexpected \"world\"", app.Dotnet("run", "--no-restore").Succeed());

        var conflict = app.Write(
                "Home.idlp",
                "% Line 1\n  s --> a, b, c.\na << b. b << c. c << a.\na --> \"a\". b --> \"b\". c --> \"c\"."
            )
            .Dotnet("build", "--no-restore");
        Assert.Equal(1, conflict.Status);
        Assert.Matches(@"Home\.idlp\(2,3[,\d]*\): error LC0201: ", conflict.Output);

        // The compiler prints each diagnostic's help link, which is to the page in the package.
        var link = Regex.Match(conflict.Output, @"(file:\S+)#lc0201-a-rule-has-no-legal-order");
        Assert.True(link.Success, conflict.Output);
        Assert.Contains("### LC0201: ", File.ReadAllText(new Uri(link.Groups[1].Value).LocalPath));
    }

    [Fact]
    public void Items_and_their_metadata_name_the_parsers()
    {
        var app = feed.NewFolder("Items")
            .WriteProject(
                """
                <AdditionalFiles Update="Updated.idlp" ClassName="Renamed" Namespace="Other.Place" Accessibility="public" />
                <AdditionalFiles Include="Twice.idlp" ClassName="Listed" />
                <AdditionalFiles Include="Split.id;Split.lp;Toy.cfg" />
                <AdditionalFiles Remove="Broken.idlp" />
                """
            )
            .Write("Updated.idlp", Greeting)
            .Write("Twice.idlp", Greeting)
            .Write("Deep/Down/Found.tg", Greeting)
            .Write("Broken.idlp", "-->")
            .Write("Split.id", Greeting)
            .Write("Split.lp", "\"world\" << \"hello\".")
            .Write("Toy.cfg", "S -> 'hello' 'world'")
            .Write(
                "Program.cs",
                """
                foreach (var parser in new Leftcorner.Parser[] { new Other.Place.Renamed(), new Items.Listed(), new Items.Deep.Down.FoundParser(), new Items.SplitParser(), new Items.ToyParser() })
                    Console.WriteLine($"{parser.GetType().IsPublic} {parser.Recognize("hello world")} {parser.Recognize("world hello")}");
                """
            );
        Assert.Equal(
            "True True True\nFalse True True\nFalse True False\nFalse False True\nFalse True False\n",
            app.Dotnet("run").Succeed()
        );
    }

    [Fact]
    public void Numbers_and_times_need_no_other_reference()
    {
        var app = feed.NewFolder("Times")
            .WriteProject()
            .Write(
                "Book.idlp",
                """
                include Leftcorner.Times.English: day.
                type booking: string.
                booking --> "book for" << $cardinal, day => { $"{cardinal} {day.Next(new(TimeProvider.System))}" }.
                """
            )
            .Write(
                "Program.cs",
                """Console.WriteLine(new Times.BookParser().Parse("book for twenty five May 3rd 2999").Value);"""
            );
        Assert.Equal("25 2999-05-03\n", app.Dotnet("run").Succeed());
    }

    [Fact]
    public void A_library_for_old_frameworks_needs_no_settings_and_runs_on_the_portable_runtime()
    {
        var library = feed.NewFolder("Old")
            .WriteProject(properties: "<TargetFrameworks>netstandard2.0;net472;net10.0</TargetFrameworks>")
            .Write(
                "Sum.idlp",
                """type sum: int. +sum --> $integer(N), {IsSmall(N)} | left:sum, "plus", right:$integer => { left + right }."""
            )
            .Write(
                "Sums.cs",
                """
                namespace Old
                {
                    public static class Sums { public static int Of(string text) => new SumParser().Parse(text).Value; }
                    partial class SumParser { private partial bool IsSmall(Leftcorner.Term number) => number.As<int>() < 10; }
                }
                """
            );
        library.Dotnet("build").Succeed();

        // A program that referenced the package would get the runtime for .NET 8 instead.
        string portable = library.PathOf(
            $"../../cache/leftcorner/{Feed.Version}/lib/netstandard2.0/Leftcorner.Runtime.dll"
        );
        var host = feed.NewFolder("Host")
            .Write("Program.cs", """System.Console.WriteLine(Old.Sums.Of("1 plus 2 plus 39"));""")
            .Write(
                "Host.csproj",
                $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
                  <ItemGroup><Reference Include="{library.PathOf(
                    "bin/Debug/netstandard2.0/Old.dll"
                )};{portable}" /></ItemGroup>
                </Project>
                """
            );
        Assert.Equal("42\n", host.Dotnet("run").Succeed());
    }

    [Fact]
    public void The_template_runs_and_the_installed_tool_passes_its_tests()
    {
        var (app, tools) = (feed.NewFolder("Lights"), feed.NewFolder("Tools"));
        app.Dotnet(
                "new",
                "install",
                feed.PathOf("Leftcorner.Templates"),
                "--debug:custom-hive",
                tools.PathOf("templates")
            )
            .Succeed();
        app.Dotnet("new", "leftcorner", "--no-update-check", "--debug:custom-hive", tools.PathOf("templates"))
            .Succeed();
        Assert.Equal(
            "Dim { Device = lamp, Percent = 40, Room = kitchen }\n",
            app.Dotnet("run", "--property:TreatWarningsAsErrors=true").Succeed()
        );
        Assert.Equal(
            "TurnOff { Device = ceiling light, Room =  }\n",
            app.Dotnet("run", "--no-build", "--", "turn the ceiling light off please").Succeed()
        );

        tools
            .Dotnet("tool", "install", "Leftcorner.Tool", "--version", Feed.Version, "--tool-path", tools.PathOf("bin"))
            .Succeed();
        app.Run(tools.PathOf("bin/leftcorner"), "test", "Commands.idlp").Succeed();
        Assert.Equal(
            "2\n",
            tools.Write("G.idlp", Greeting).Run(tools.PathOf("bin/leftcorner"), "expand", "--count", "G.idlp").Succeed()
        );
    }
}
