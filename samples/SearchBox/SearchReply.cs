using Leftcorner;

namespace SearchBox;

/// <summary>What a search gives. While there is a question or an error there are no hits.</summary>
public sealed record SearchReply(ParseResult<Query> Result)
{
    /// <summary>The text as it was understood, if that needed mending.</summary>
    public string? Corrected => Result.HasValue && Result.Violations.Count > 0 ? Result.Best!.CorrectedText : null;

    public Question? Question { get; init; }

    public IReadOnlyList<Hit>? Hits { get; init; }
}

/// <summary>A message, and its date on the user's calendar.</summary>
public sealed record Hit(Message Message, DateOnly Day);
