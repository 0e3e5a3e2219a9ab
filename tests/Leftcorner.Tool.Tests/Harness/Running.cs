using System.Diagnostics;
using System.Text;

namespace Leftcorner.Tool.Tests.Harness;

internal static class Running
{
    /// <summary>Runs the tool in this process.</summary>
    public static Ran Run(string input, params string[] args) => Run(Encoding.UTF8.GetBytes(input), args);

    public static Ran Run(byte[] input, params string[] args) =>
        Run(host => host with { Input = new MemoryStream(input) }, args);

    public static Ran Run(Func<Host, Host> adjust, params string[] args)
    {
        var (output, error) = (new MemoryStream(), new StringWriter { NewLine = "\n" });
        int status = Cli.Run(args, adjust(new(Stream.Null, output, TextWriter.Synchronized(error), Scratch.Cache)));
        return new(
            status,
            new UTF8Encoding(false, throwOnInvalidBytes: true).GetString(output.ToArray()),
            error.ToString()
        );
    }

    /// <summary>
    /// Runs a script in a new folder, where the tool is the program <c>leftcorner</c> and the arguments are <c>$1</c>
    /// and on.
    /// </summary>
    public static Ran Shell(string script, params string[] args)
    {
        string bash = Require.Program("bash", "bash"),
            folder = Scratch.Folder();
        const string Setup = """
            set -o pipefail
            printf '#!/bin/sh\nexec "$DOTNET" "$TOOL" "$@"\n' >leftcorner && chmod +x leftcorner && PATH=$PWD:$PATH

            """;
        var start = new ProcessStartInfo(bash, ["-c", Setup + script, "bash", .. args])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment =
            {
                ["DOTNET"] = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
                ["TOOL"] = typeof(Cli).Assembly.Location,
                ["LEFTCORNER_CACHE"] = Scratch.Cache,
            },
        };
        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"This hangs: {script}");
        }

        return new(process.ExitCode, output.Result, error.Result);
    }
}
