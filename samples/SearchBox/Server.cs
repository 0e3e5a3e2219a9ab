using System.Net;
using System.Text.Json.Serialization;
using Leftcorner;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;

namespace SearchBox;

/// <summary>The page and its endpoints. Nobody logs in: the path says whose mail to search.</summary>
public static class Server
{
    private const int LargestBody = 100_000;

    /// <summary>No <see cref="ParseLimits"/> bounds this, since <c>Find</c> reads a stretch at a time.</summary>
    private const int LongestPastedText = 10_000;

    /// <summary>Makes a server for a loopback port. With the port 0 it takes any that is free.</summary>
    public static WebApplication Create(int port, IReadOnlyList<Account> accounts, TimeProvider clock)
    {
        var parser = new QueryParser();
        var mailboxes = accounts.ToDictionary(account => account.Id, account => new Mailbox(parser, account, clock));

        var app = Host(port);
        app.UseFileServer(
            new FileServerOptions
            {
                FileProvider = new EmbeddedFileProvider(typeof(Server).Assembly, "SearchBox.wwwroot"),
            }
        );
        app.MapGet("/users", () => accounts.Select(account => new { account.Id, account.Self.Name }));
        app.MapPost("/users/{id}/complete", (string id, Request request, CancellationToken cancellation) =>
            Reply(id, mailbox => Results.Ok(mailbox.Complete(request.Text, cancellation)))
        );
        app.MapPost("/users/{id}/search", (string id, Request request, CancellationToken cancellation) =>
            Reply(id, mailbox => Searched(mailbox.Search(request.Text, request.Picks ?? [], cancellation)))
        );
        app.MapPost("/users/{id}/find", (string id, Request request, CancellationToken cancellation) =>
            Reply(id, mailbox => Find(mailbox, request.Text, cancellation))
        );
        return app;

        IResult Reply(string id, Func<Mailbox, IResult> work)
        {
            if (!mailboxes.TryGetValue(id, out var mailbox))
            {
                return Results.Problem("There is no such user.", statusCode: StatusCodes.Status404NotFound);
            }

            try
            {
                return work(mailbox);
            }
            catch (ParseLimitException limit)
            {
                return TooLarge(limit.Message);
            }
        }
    }

    /// <summary><c>Parse</c> reports a limit as an error, where <c>Complete</c> throws.</summary>
    private static IResult Searched(SearchReply reply) =>
        reply.Result.Error is { Kind: ParseErrorKind.Limit } limit ? TooLarge(limit.Message) : Results.Ok(reply);

    private static IResult Find(Mailbox mailbox, string text, CancellationToken cancellation) =>
        text.Length > LongestPastedText
            ? TooLarge($"The text is too long: it may have {LongestPastedText} characters.")
            : Results.Ok(mailbox.Find(text, cancellation));

    private static IResult TooLarge(string reason) =>
        Results.Problem(reason, statusCode: StatusCodes.Status413PayloadTooLarge);

    private static WebApplication Host(int port)
    {
        // An empty builder reads no settings, so none can make it listen beyond loopback.
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.Limits.MaxRequestBodySize = LargestBody;
            });
        builder.Logging.AddConsole().SetMinimumLevel(LogLevel.Warning);
        builder
            .Services.AddRoutingCore()
            .ConfigureHttpJsonOptions(json =>
            {
                json.SerializerOptions.Converters.Add(new JsonStringEnumConverter());
                json.SerializerOptions.RespectNullableAnnotations = true;
                json.SerializerOptions.RespectRequiredConstructorParameters = true;
            });
        return builder.Build();
    }

    private sealed record Request(string Text, IReadOnlyList<Pick>? Picks = null);
}
