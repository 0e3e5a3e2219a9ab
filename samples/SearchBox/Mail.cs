namespace SearchBox;

public sealed record Contact(string Name, string Address)
{
    public override string ToString() => $"{Name} ({Address})";
}

public sealed record Message(Contact From, Contact To, string Subject, DateTimeOffset Sent)
{
    public string Folder { get; init; } = "inbox";

    public bool IsUnread { get; init; }

    public bool HasAttachments { get; init; }
}

/// <summary>A user, and all that is theirs alone.</summary>
public sealed record Account(
    string Id,
    Contact Self,
    TimeSpan UtcOffset,
    IReadOnlyList<Contact> Contacts,
    IReadOnlyList<Message> Messages
)
{
    /// <summary>The date on the user's own calendar at a moment.</summary>
    public DateOnly DayOf(DateTimeOffset moment) => DateOnly.FromDateTime(moment.ToOffset(UtcOffset).DateTime);
}
