using System.Globalization;

namespace Leftcorner;

/// <summary>A sentence went past one of the <see cref="ParseLimits"/>. <c>Parse</c> reports this as an error; methods that have no error to return throw it.</summary>
public sealed class ParseLimitException : Exception
{
    internal ParseLimitException(string limit, long value, string cause)
        : base(
            string.Format(CultureInfo.InvariantCulture, "{0}: it passed the limit {1} of {2:N0}.", cause, limit, value)
        ) => Limit = limit;

    /// <summary>The name of the property of <see cref="ParseLimits"/> that was passed, or <c>PatternSeconds</c>.</summary>
    public string Limit { get; }
}
