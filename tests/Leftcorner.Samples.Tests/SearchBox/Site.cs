using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using SearchBox;

namespace Leftcorner.Samples.Tests.SearchBox;

/// <summary>The sample's server on a free loopback port, with its two users, many more, and a stopped clock.</summary>
public sealed class Site : IAsyncLifetime
{
    public const int Crowd = 40;

    /// <summary>It is still 9 March for Kim, and 10 March for Raj.</summary>
    private static readonly DateTimeOffset Now = new(2025, 3, 10, 2, 0, 0, TimeSpan.Zero);

    private readonly WebApplication app = Server.Create(
        port: 0,
        [.. SampleMail.Accounts(Now), .. Enumerable.Range(0, Crowd).Select(Member)],
        new StoppedClock()
    );

    private TaskCompletionSource<Task>? hold;

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public async Task InitializeAsync()
    {
        app.Use(HoldOrServe);
        await app.StartAsync();
        Client.BaseAddress = new(app.Urls.Single());
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await app.DisposeAsync();
    }

    public async Task<JsonNode> Post(string user, string endpoint, string text, params Pick[] picks)
    {
        using var response = await Client.PostAsJsonAsync($"users/{user}/{endpoint}", new { text, picks });
        return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>())!;
    }

    /// <summary>Leaves the next request unanswered. When it comes, gives a task that ends if it is given up.</summary>
    public Task<Task> HoldNextRequest()
    {
        TaskCompletionSource<Task> arrival = new(TaskCreationOptions.RunContinuationsAsynchronously);
        hold = arrival;
        return arrival.Task;
    }

    private Task HoldOrServe(HttpContext request, RequestDelegate serve)
    {
        if (Interlocked.Exchange(ref hold, null) is not { } arrival)
        {
            return serve(request);
        }

        TaskCompletionSource abandoned = new(TaskCreationOptions.RunContinuationsAsynchronously);
        request.RequestAborted.Register(abandoned.SetResult);
        arrival.SetResult(abandoned.Task);
        return abandoned.Task;
    }

    /// <summary>A user whose one contact has the first name of every other member's.</summary>
    private static Account Member(int number)
    {
        var self = new Contact($"User {number}", $"user{number}@example.com");
        var friend = new Contact($"Pat {number}", $"pat{number}@example.com");
        return new($"user{number}", self, TimeSpan.Zero, [friend], [new(friend, self, $"For {number}", Now)]);
    }

    private sealed class StoppedClock : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => Now;
    }
}
