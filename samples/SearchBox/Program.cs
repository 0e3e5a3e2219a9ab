using Microsoft.Extensions.Hosting;

namespace SearchBox;

public static class Program
{
    private const ushort DefaultPort = 5080;

    /// <summary>Serves the page until it is interrupted. The one argument, if any, is the port.</summary>
    public static async Task<int> Main(string[] args)
    {
        ushort port = DefaultPort;
        bool isUsedRightly = args is [] || (args is [var given] && ushort.TryParse(given, out port));
        if (!isUsedRightly)
        {
            Console.Error.WriteLine($"Give a port, or nothing for {DefaultPort}.");
            return 2;
        }

        var clock = TimeProvider.System;
        await using var app = Server.Create(port, SampleMail.Accounts(clock.GetUtcNow()), clock);
        await app.StartAsync();
        Console.WriteLine($"Open {app.Urls.Single()} in a browser. Ctrl+C stops the server.");
        await app.WaitForShutdownAsync();
        return 0;
    }
}
