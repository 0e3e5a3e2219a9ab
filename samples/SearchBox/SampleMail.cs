namespace SearchBox;

/// <summary>Two made-up users. One knows two Anns, and the other knows a third and is 20 hours ahead.</summary>
public static class SampleMail
{
    public static IReadOnlyList<Account> Accounts(DateTimeOffset now) => [Kim(now), Raj(now)];

    private static Account Kim(DateTimeOffset now)
    {
        var kim = new Contact("Kim", "kim@example.com");
        var annLee = new Contact("Ann Lee", "ann.lee@example.com");
        var annMoss = new Contact("Ann Moss", "ann.moss@example.com");
        var robert = new Contact("Robert Hale", "robert@example.com");
        Message[] messages =
        [
            new(annLee, kim, "Budget for the spring", now) { IsUnread = true, HasAttachments = true },
            new(annMoss, kim, "Photos from the coast", now.AddDays(-1)) { IsUnread = true, HasAttachments = true },
            new(robert, kim, "Why does <b> make text bold?", now.AddDays(-2)) { IsUnread = true },
            new(kim, robert, "Lunch on Friday", now.AddDays(-3)),
            new(annLee, kim, "Last year's budget", now.AddDays(-9)) { HasAttachments = true, Folder = "archive" },
        ];
        return new("kim", kim, TimeSpan.FromHours(-8), [annLee, annMoss, robert], messages);
    }

    private static Account Raj(DateTimeOffset now)
    {
        var raj = new Contact("Raj", "raj@example.com");
        var ann = new Contact("Ann Okafor", "ann.okafor@example.com");
        var zoe = new Contact("Zoë Park", "zoe@example.com");
        Message[] messages =
        [
            new(zoe, raj, "Rehearsal moved", now) { IsUnread = true },
            new(ann, raj, "Train tickets", now.AddDays(-1)) { IsUnread = true, HasAttachments = true },
            new(raj, zoe, "The new score", now.AddDays(-4)) { HasAttachments = true, Folder = "orchestra" },
        ];
        return new("raj", raj, TimeSpan.FromHours(12), [ann, zoe], messages);
    }
}
