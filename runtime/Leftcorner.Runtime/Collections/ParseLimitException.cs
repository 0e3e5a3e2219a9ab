using System.Globalization;

namespace Leftcorner;

/// <summary>
/// A sentence went past one of the <see cref="ParseLimits"/>. <c>Parse</c> reports this as an error. Members that have
/// no error to return throw it.
/// </summary>
public sealed class ParseLimitException : Exception
{
    internal ParseLimitException(string limit, long value, string cause)
        : base($"{cause}: it passed the limit {limit} of {value.ToString("N0", CultureInfo.InvariantCulture)}.")
    {
        Limit = limit;
    }

    /// <summary>The name of the <see cref="ParseLimits"/> property that was passed, or <c>PatternSeconds</c>.</summary>
    public string Limit { get; }
}
