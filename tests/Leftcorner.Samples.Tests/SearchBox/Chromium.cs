using PuppeteerSharp;

namespace Leftcorner.Samples.Tests.SearchBox;

/// <summary>The installed browser, started when a test first needs it. It can reach only loopback.</summary>
public sealed class Chromium : IAsyncLifetime
{
    /// <summary>In milliseconds. Only a test that fails waits this long.</summary>
    public const int Patience = 60_000;

    private IBrowser? browser;

    /// <summary>A page in a window of its own, which shares nothing with the others.</summary>
    public async Task<IPage> NewPage()
    {
        browser ??= await Launch(Require.Program("chromium", "chromium"));
        var page = await (await browser.CreateBrowserContextAsync()).NewPageAsync();
        page.DefaultTimeout = Patience;
        return page;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }
    }

    private static Task<IBrowser> Launch(string path)
    {
        List<string> arguments =
        [
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-gpu",
            "--disable-quic",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"",
        ];

        // Chromium refuses to start its sandbox as root.
        if (Environment.IsPrivilegedProcess)
        {
            arguments.Add("--no-sandbox");
        }

        return Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = path,
                Args = [.. arguments],
                Timeout = Patience,
            }
        );
    }
}
