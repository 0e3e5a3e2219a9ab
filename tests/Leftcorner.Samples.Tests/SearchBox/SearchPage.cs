using PuppeteerSharp;

namespace Leftcorner.Samples.Tests.SearchBox;

/// <summary>One user's page, driven by real key and mouse events.</summary>
internal sealed class SearchPage(IPage page) : IAsyncDisposable
{
    public static async Task<SearchPage> Open(Chromium chromium, Site site, string user)
    {
        var page = await chromium.NewPage();
        await page.GoToAsync($"{site.Client.BaseAddress}?user={user}");
        await page.WaitForSelectorAsync("nav a");
        return new(page);
    }

    /// <summary>Types, and waits for the list of completions to catch up.</summary>
    public async Task Type(string text)
    {
        await TypeAhead(text);
        await Settle();
    }

    public Task TypeAhead(string text) => page.Keyboard.TypeAsync(text);

    public async Task Press(params string[] keys)
    {
        foreach (string key in keys)
        {
            await page.Keyboard.PressAsync(key);
            await Settle();
        }
    }

    public async Task Click(string selector)
    {
        await page.ClickAsync(selector);
        await Settle();
    }

    public async Task Paste(string selector, string text)
    {
        await page.FocusAsync(selector);
        await page.Keyboard.SendCharacterAsync(text);
    }

    /// <summary>The box's text, with a bar at the caret.</summary>
    public Task<string> Box() =>
        Evaluate("box.value.slice(0, box.selectionStart) + '|' + box.value.slice(box.selectionStart)");

    public Task<string> Evaluate(string expression) => page.EvaluateExpressionAsync<string>(expression);

    /// <summary>Waits until the elements that match have these texts, however their words are spaced.</summary>
    public async Task Shows(string selector, params string[] expected)
    {
        const string Texts = """
            selector => [...document.querySelectorAll(selector)].map(e => e.innerText.replace(/\s+/g, ' ').trim())
            """;
        try
        {
            await WaitFor(
                $"(selector, texts) => ({Texts})(selector).join('|') === texts",
                selector,
                string.Join('|', expected)
            );
        }
        catch (WaitTaskTimeoutException)
        {
            // This says what is there instead.
            Assert.Equal(expected, await page.EvaluateFunctionAsync<string[]>(Texts, selector));
        }
    }

    public async ValueTask DisposeAsync() => await page.BrowserContext.CloseAsync();

    private Task<IJSHandle> Settle() => WaitFor("() => offers.ariaBusy !== 'true'");

    private Task<IJSHandle> WaitFor(string condition, params object[] arguments) =>
        page.WaitForFunctionAsync(condition, new() { Polling = WaitForFunctionPollingOption.Mutation }, arguments);
}
