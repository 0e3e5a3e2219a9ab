namespace SearchBox;

/// <summary>The grammar's context: what "me" and "today" mean in one call.</summary>
public sealed record Asker(Contact Self, DateOnly Today);

/// <summary>Days from the first to the last, with both included. A null end is open.</summary>
public sealed record Period(DateOnly? First, DateOnly? Last);

/// <summary>What a sentence asks for. A part that is null lets every message through.</summary>
public sealed record Query(
    bool? IsUnread,
    Contact? From,
    Contact? To,
    bool? HasAttachments,
    DateOnly? FirstDay,
    DateOnly? LastDay,
    string? Topic,
    string? Folder
)
{
    public bool Matches(Message message, DateOnly day) =>
        (IsUnread is null || IsUnread == message.IsUnread)
        && (From is null || From == message.From)
        && (To is null || To == message.To)
        && (HasAttachments is null || HasAttachments == message.HasAttachments)
        && (FirstDay is null || day >= FirstDay)
        && (LastDay is null || day <= LastDay)
        && (Folder is null || Folder == message.Folder)
        && (Topic is null || message.Subject.Contains(Topic, StringComparison.OrdinalIgnoreCase));
}
