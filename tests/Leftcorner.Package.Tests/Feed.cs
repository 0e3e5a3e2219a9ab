using System.Diagnostics;
using System.Security;

namespace Leftcorner.Package.Tests;

/// <summary>
/// The packed solution in a folder outside the checkout, with a package cache of its own, so that no older copy of a
/// package can stand in.
/// </summary>
public sealed class Feed : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private readonly string root = Directory.CreateTempSubdirectory("leftcorner-packages").FullName;

    public Feed()
    {
        File.WriteAllText(
            Path.Combine(root, "nuget.config"),
            $"""
            <configuration>
              <packageSources>
                <clear />
                <add key="packed" value="packages" />
                <add key="restored" value="{SecurityElement.Escape(Repository.Setting("PackageCache"))}" />
              </packageSources>
              <packageSourceMapping>
                <clear />
                <packageSource key="packed"><package pattern="Leftcorner*" /><package pattern="Acme.*" /></packageSource>
                <packageSource key="restored"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """
        );
        Run(
                Repository.Root,
                "dotnet",
                "pack",
                "Generator.sln",
                "--no-build",
                "--configuration",
                Repository.Setting("Configuration"),
                "--output",
                Path.Combine(root, "packages")
            )
            .Succeed();
    }

    public static string Version { get; } = Repository.Setting("Version");

    /// <summary>Where the packages are. A test may add its own, if their names begin with <c>Acme.</c></summary>
    public string Source => Path.Combine(root, "packages");

    public string PathOf(string package) => Path.Combine(root, "packages", $"{package}.{Version}.nupkg");

    /// <summary>A new, empty folder. Its path has a space and Thai in it, as a user's may.</summary>
    public Folder NewFolder(string name) =>
        new(this, Directory.CreateDirectory(Path.Combine(root, "my งาน", name)).FullName);

    public void Dispose() => Directory.Delete(root, recursive: true);

    internal Outcome Run(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The test runner's own build leaves these set. And a build node that outlived its command would hold the pipes
        // open.
        start
            .Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
            .ToList()
            .ForEach(name => start.Environment.Remove(name));
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        if (folder != Repository.Root)
        {
            start.Environment["NUGET_PACKAGES"] = Path.Combine(root, "cache");
            start.Environment["XDG_CACHE_HOME"] = Path.Combine(root, "tool-cache");
        }

        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} {string.Join(' ', arguments)} did not end.");
        }

        return new(process.ExitCode, output.Result.ReplaceLineEndings("\n"), errors.Result);
    }
}

/// <summary>Packing is slow, so all tests share one feed.</summary>
[CollectionDefinition(nameof(Feed))]
public sealed class SharedFeed : ICollectionFixture<Feed>;

public sealed record Outcome(int Status, string Output, string Errors)
{
    /// <summary>Asserts that the command went well, and gives what it printed.</summary>
    public string Succeed()
    {
        Assert.True(Status == 0, Output + Errors);
        return Output;
    }
}
