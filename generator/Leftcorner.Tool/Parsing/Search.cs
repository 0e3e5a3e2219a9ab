namespace Leftcorner.Tool.Parsing;

/// <summary>How the command line asks for sentences to be parsed. It holds for any version of the grammar.</summary>
/// <param name="Options">The options of every parse, but for the guide.</param>
/// <param name="GuidePath">The file that lists each sentence's arcs, if there is one.</param>
/// <param name="Model">The model that gives arcs and tags, if there is one.</param>
internal sealed record Search(ParseOptions Options, string? GuidePath, TrainedGuide? Model)
{
    public bool IsGuided => GuidePath is not null || Model is not null;
}
