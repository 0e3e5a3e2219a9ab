namespace Leftcorner.Compiler.Analysis;

/// <summary>The filters of a bottom-up parse. Leaving one out changes no result; the benchmark does so to measure it.</summary>
[Flags]
public enum Filters
{
    Link = 1,
    LookAhead = 2,
    All = Link | LookAhead,
}
