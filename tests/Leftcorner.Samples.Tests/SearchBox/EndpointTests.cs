using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using SearchBox;

namespace Leftcorner.Samples.Tests.SearchBox;

public class EndpointTests(Site site) : IClassFixture<Site>
{
    [Fact]
    public void The_server_listens_on_loopback() => Assert.Equal("127.0.0.1", site.Client.BaseAddress!.Host);

    [Theory]
    [InlineData("unread mail from ann moss with attachments since yesterday", "Photos from the coast")]
    [InlineData("mail about budget from ann lee", "Budget for the spring|Last year's budget")]
    [InlineData("show me read messages to me", "Last year's budget")]
    [InlineData("from me without attachments", "Lunch on Friday")]
    [InlineData("before 3 days ago", "Last year's budget")]
    [InlineData("in archive", "Last year's budget")]
    [InlineData("yesterday", "Photos from the coast")]
    [InlineData("about \"the spring\"", "Budget for the spring")]
    [InlineData("about <b>", "Why does <b> make text bold?")]
    [InlineData("unread from me", "")]
    public async Task A_query_gives_its_messages(string text, string subjects)
    {
        var reply = await site.Post("kim", "search", text);
        Assert.Equal(subjects, Subjects(reply));
        Assert.Null(reply["corrected"]);
    }

    [Theory]
    [InlineData("kim", "2025-03-08")]
    [InlineData("raj", "2025-03-09")]
    public async Task Me_and_yesterday_are_the_users_own(string user, string day)
    {
        var query = (await site.Post(user, "search", "to me since yesterday"))["result"]!["value"]!;
        Assert.Equal(($"{user}@example.com", day), ((string)query["to"]!["address"]!, (string)query["firstDay"]!));
    }

    [Fact]
    public async Task A_completion_has_its_kind_its_value_and_its_edit() =>
        Assert.Equal(
            """
            [{"kind":"Entry","label":"Robert Hale","openWord":"contact",
            "value":{"name":"Robert Hale","address":"robert@example.com"},
            "start":5,"end":13,"replacement":"Robert Hale"}]
            """.ReplaceLineEndings(""),
            (await site.Post("kim", "complete", "from robert h")).ToJsonString()
        );

    [Fact]
    public async Task Each_shared_name_is_asked_about_until_all_are_picked()
    {
        const string Text = "from ann to ann";
        var first = await site.Post("kim", "search", Text);
        Assert.Null(first["hits"]);
        Assert.Equal(
            "Ann Lee (ann.lee@example.com)|Ann Moss (ann.moss@example.com)",
            Join(first["question"]!["answers"], answer => answer["label"])
        );

        Pick lee = new(8, "ann.lee@example.com");
        var second = await site.Post("kim", "search", Text, lee);
        Assert.Equal(15, (int)second["question"]!["answers"]![0]!["pick"]!["end"]!);

        var query = (await site.Post("kim", "search", Text, lee, new(15, "ann.moss@example.com")))["result"]!["value"]!;
        Assert.Equal(("Ann Lee", "Ann Moss"), ((string)query["from"]!["name"]!, (string)query["to"]!["name"]!));
    }

    [Fact]
    public async Task A_pick_cannot_reach_another_users_contact()
    {
        var reply = await site.Post("kim", "search", "from ann", new Pick(8, "ann.okafor@example.com"));
        Assert.Equal("ann", (string)reply["question"]!["text"]!);
        Assert.DoesNotContain("okafor", reply.ToJsonString());
    }

    [Theory]
    [InlineData("unraed mail frm robret", "unread mail from Robert", "Why does <b> make text bold?")]
    [InlineData("mail 3 days", "mail 3 days ago", "Lunch on Friday")]
    public async Task A_mended_query_says_how_it_was_read(string text, string corrected, string subjects)
    {
        var reply = await site.Post("kim", "search", text);
        Assert.Equal((corrected, subjects), ((string)reply["corrected"]!, Subjects(reply)));
    }

    [Fact]
    public async Task A_stranger_is_an_error_and_not_dropped()
    {
        Assert.Equal("Rehearsal moved", Subjects(await site.Post("raj", "search", "unread mail from zoe")));
        var reply = await site.Post("kim", "search", "unread mail from zoe");
        Assert.Null(reply["hits"]);
        Assert.Equal("zoe", (string)reply["result"]!["error"]!["found"]!);
    }

    [Fact]
    public async Task Queries_are_found_in_prose()
    {
        const string Text = "Read it to me today? I want unread mail from Robert, and then messages about budget.";
        var matches = await site.Post("kim", "find", Text);
        Assert.Equal("unread mail from Robert|messages about budget", Join(matches, match => match["text"]));
        Assert.Equal((28, "budget"), ((int)matches[0]!["start"]!, (string)matches[1]!["value"]!["topic"]!));
    }

    [Fact]
    public Task Many_users_at_once_see_only_their_own_contacts() =>
        Task.WhenAll(Enumerable.Range(0, 5 * Site.Crowd).Select(visit => Visit(visit % Site.Crowd)));

    [Theory]
    [InlineData("search")]
    [InlineData("complete")]
    public async Task A_long_query_is_refused_with_the_limit(string endpoint)
    {
        using var response = await site.Client.PostAsJsonAsync(
            $"users/kim/{endpoint}",
            new { text = new string('x', 201) }
        );
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Equal(
            "The text is too long: it passed the limit TextLength of 200.",
            (string)(await response.Content.ReadFromJsonAsync<JsonNode>())!["detail"]!
        );
    }

    [Theory]
    [InlineData("nobody", """{"text":"mail"}""", HttpStatusCode.NotFound)]
    [InlineData("kim", """{"text":null}""", HttpStatusCode.BadRequest)]
    [InlineData("kim", "{}", HttpStatusCode.BadRequest)]
    [InlineData("kim", "mail", HttpStatusCode.BadRequest)]
    public async Task A_bad_request_is_refused(string user, string body, HttpStatusCode status)
    {
        using var content = new StringContent(body, Encoding.UTF8, "application/json");
        using var response = await site.Client.PostAsync($"users/{user}/search", content);
        Assert.Equal(status, response.StatusCode);
    }

    private async Task Visit(int number)
    {
        string user = $"user{number}";
        var items = await site.Post(user, "complete", "from p");
        Assert.Equal($"Pat|Pat {number}", Join(items, item => item["label"]));
        Assert.All(items.AsArray(), item => Assert.Equal($"Pat {number}", (string)item!["value"]!["name"]!));
        Assert.Equal($"For {number}", Subjects(await site.Post(user, "search", "from ptat to me")));

        string neighbour = $"mail from Pat {(number + 1) % Site.Crowd}";
        Assert.Equal("mail from Pat", Join(await site.Post(user, "find", neighbour), match => match["text"]));
    }

    private static string Subjects(JsonNode reply) => Join(reply["hits"], hit => hit["message"]!["subject"]);

    private static string Join(JsonNode? array, Func<JsonNode, JsonNode?> part) =>
        string.Join('|', array!.AsArray().Select(item => (string?)part(item!)));
}
