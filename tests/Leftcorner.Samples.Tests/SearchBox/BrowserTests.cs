namespace Leftcorner.Samples.Tests.SearchBox;

public class BrowserTests(Site site, Chromium chromium) : IClassFixture<Site>, IClassFixture<Chromium>
{
    private const string Options = "[role=option]";

    [SkippableFact]
    public async Task Two_users_type_the_same_words_and_each_gets_their_own_Ann()
    {
        await using var kim = await Open("kim");
        await using var raj = await Open("raj");
        await Task.WhenAll(kim.Type("unread mail from a"), raj.Type("unread mail from a"));
        await kim.Shows(
            Options,
            "Ann ann.lee@example.com contact",
            "Ann ann.moss@example.com contact",
            "Ann Lee ann.lee@example.com contact",
            "Ann Moss ann.moss@example.com contact"
        );
        await raj.Shows(Options, "Ann ann.okafor@example.com contact", "Ann Okafor ann.okafor@example.com contact");

        await kim.Press("ArrowDown", "ArrowDown");
        await kim.Press("Enter");
        await raj.Press("ArrowUp", "Tab");
        Assert.Equal(("unread mail from Ann |", "unread mail from Ann Okafor |"), (await kim.Box(), await raj.Box()));

        // Kim took the second Ann from the list, so there is nothing to ask.
        await Task.WhenAll(kim.Type("since yesterday\n"), raj.Type("since yesterday\n"));
        await kim.Shows("#query dd", "true", "ann.moss@example.com", "2025-03-08");
        await kim.Shows(".subject", "Photos from the coast");
        await raj.Shows("#query dd", "true", "ann.okafor@example.com", "2025-03-09");
        await raj.Shows(".subject", "Train tickets");
    }

    [SkippableFact]
    public async Task A_shared_name_is_asked_about_and_a_slip_is_reported()
    {
        await using var page = await Open("kim");
        await page.Type("mial from ann\n");
        await page.Shows("#status", "Which do you mean by “ann”?");
        await page.Shows(".subject");
        await page.Click("#answers button");
        await page.Shows("#status", "Read as “mail from ann”. 2 messages.");
        await page.Shows(".subject", "Budget for the spring", "Last year's budget");

        // Typing the name afresh forgets the answer.
        await page.Press("Backspace");
        await page.Type("n\n");
        await page.Shows("#status", "Which do you mean by “ann”?");
    }

    [SkippableFact]
    public async Task Completion_in_the_middle_keeps_the_words_that_follow()
    {
        await using var page = await Open("kim");
        await page.Type("from rxx today");
        await page.Press([.. Enumerable.Repeat("ArrowLeft", "xx today".Length)]);
        await page.Shows($"{Options} .label", "Robert", "Robert Hale");
        await page.Click("#offer-1");
        Assert.Equal("from Robert Hale |today", await page.Box());

        await page.Press("Home", "ArrowDown", "Enter");
        Assert.Equal("mail |from Robert Hale today", await page.Box());
    }

    [SkippableFact]
    public async Task A_folder_is_offered_and_searched()
    {
        await using var page = await Open("raj");
        await page.Type("mail in ");
        await page.Shows(Options, "inbox folder", "orchestra folder");
        await page.Press("ArrowUp", "Enter", "Enter");
        await page.Shows(".subject", "The new score");
    }

    [SkippableFact]
    public async Task The_box_tells_its_state_and_does_not_trap_the_keyboard()
    {
        const string State = """
            `${document.activeElement.localName} ${box.ariaExpanded} ${box.getAttribute("aria-activedescendant")}`
            """;
        await using var page = await Open("kim");
        await page.Type("since ");
        await page.Shows(Options, "today word", "yesterday word", "<integer> type it");
        await page.Press("ArrowDown", "ArrowDown");
        Assert.Equal("input true offer-1", await page.Evaluate(State));
        await page.Shows("[aria-selected=true] .label", "yesterday");
        await page.Press("Escape");
        Assert.Equal("input false ", await page.Evaluate(State));
        await page.Press("ArrowDown");
        Assert.Equal("input true ", await page.Evaluate(State));
        await page.Press("Tab");
        Assert.Equal(("button false ", "since |"), (await page.Evaluate(State), await page.Box()));
    }

    [SkippableFact]
    public async Task A_reply_that_is_overtaken_is_given_up()
    {
        var patience = TimeSpan.FromMilliseconds(Chromium.Patience);
        await using var page = await Open("kim");
        var arrival = site.HoldNextRequest();
        await page.TypeAhead("t");
        var abandonment = await arrival.WaitAsync(patience);
        await page.Type("od");
        await abandonment.WaitAsync(patience);
        await page.Shows($"{Options} .label", "today");
        await page.Shows("#status", "");
    }

    [SkippableFact]
    public async Task Markup_in_queries_and_messages_stays_text()
    {
        await using var page = await Open("kim");
        await page.Type("mial about <b>\n");
        await page.Shows("#status", "Read as “mail about <b>”. 1 message.");
        await page.Shows("#query dd, .subject", "<b>", "Why does <b> make text bold?");
        await page.Shows("b");
    }

    [SkippableFact]
    public async Task A_query_is_picked_out_of_pasted_text()
    {
        await using var page = await Open("raj");
        await page.Paste("#pasted", "Could you dig out the mail from Zoe? Also any messages with attachments to me.");
        await page.Shows("#found button", "mail from Zoe", "messages with attachments to me");
        await page.Click("#found button:last-child");
        await page.Shows(".subject", "Train tickets");
    }

    [SkippableFact]
    public async Task Text_that_is_too_long_is_refused_in_words()
    {
        await using var page = await Open("kim");
        await page.Paste("#box", new string('x', 201));
        await page.Shows("#status", "The text is too long: it passed the limit TextLength of 200.");
        await page.Paste("#pasted", new string('x', 10_001));
        await page.Shows("#found", "The text is too long: it may have 10000 characters.");
    }

    private Task<SearchPage> Open(string user) => SearchPage.Open(chromium, site, user);
}
