using Leftcorner;

namespace SearchBox;

/// <summary>One user's view of the parser that all users share. Any number of threads may call it.</summary>
internal sealed class Mailbox
{
    private const int LongestQuery = 200;

    private readonly QueryParser parser;
    private readonly Account account;
    private readonly TimeProvider clock;
    private readonly ParseOptions typed;
    private readonly ParseOptions pasted;

    public Mailbox(QueryParser parser, Account account, TimeProvider clock)
    {
        this.parser = parser;
        this.account = account;
        this.clock = clock;

        // The parser's own lists stay empty, so no call can see a contact that it did not bring.
        var contacts = parser.ContactList.CreateEmpty();
        foreach (var contact in account.Contacts)
        {
            contacts.Add(contact.Name, contact);
            contacts.Add(contact.Name.Split(' ')[0], contact);
        }

        var folders = parser.FolderList.CreateEmpty();
        foreach (var message in account.Messages)
        {
            folders.Add(message.Folder);
        }

        typed = new()
        {
            Lists = [contacts, folders],
            Robust = true,
            Limits = new() { TextLength = LongestQuery },
        };
        pasted = new() { Lists = [contacts, folders] };
    }

    private Asker Asker => new(account.Self, account.DayOf(clock.GetUtcNow()));

    public IReadOnlyList<CompletionItem> Complete(string prefix, CancellationToken cancellation) =>
        parser.Complete(prefix, Asker, typed, cancellation).Items;

    public SearchReply Search(string text, IReadOnlyList<Pick> picks, CancellationToken cancellation)
    {
        var result = parser.Parse(text, Asker, typed, cancellation);
        if (!result.HasValue)
        {
            // A repair that gives no query is of no use, and only a strict parse says where the text went wrong.
            return new(parser.Parse(text, Asker, typed with { Robust = false }, cancellation));
        }

        while (result.Ambiguities is [var place, ..])
        {
            var picked = place.Choices.FirstOrDefault(choice => picks.Contains(Pick.Of(place, choice)));
            if (picked is null)
            {
                return new(result) { Question = Question.About(place) };
            }

            result = result.Choose(picked);
        }

        return new(result) { Hits = result.TryGetValue(out var query) ? Hits(query) : null };
    }

    /// <summary>The queries in a longer text. They must name mail, as prose is full of "to me" and "today".</summary>
    public IReadOnlyList<SentenceMatch<Query>> Find(string text, CancellationToken cancellation) =>
        [.. parser.Find(text, Asker, pasted, cancellation).Where(NamesMail)];

    private static bool NamesMail(SentenceMatch match) =>
        match.Result.Best!.Children.Any(part => part.Category == "mail");

    private Hit[] Hits(Query query) =>
        [
            .. account
                .Messages.OrderByDescending(message => message.Sent)
                .Select(message => new Hit(message, account.DayOf(message.Sent)))
                .Where(hit => query.Matches(hit.Message, hit.Day)),
        ];
}
