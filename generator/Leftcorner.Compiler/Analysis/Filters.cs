namespace Leftcorner.Compiler.Analysis;

/// <summary>
/// The filters of a bottom-up parse. Leaving one out changes no result, and the benchmark does so to measure it.
/// </summary>
[Flags]
public enum Filters
{
    /// <summary>A rule starts only if its mother can begin a goal.</summary>
    Link = 1,

    /// <summary>An edge or phrase is kept only if the next word can come after it.</summary>
    LookAhead = 2,
    All = Link | LookAhead,
}
