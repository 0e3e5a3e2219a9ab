using System.Globalization;

namespace Leftcorner.Compiler.Diagnostics;

/// <summary>Ends the work that has passed a limit: the reading of one statement, or else the compilation.</summary>
internal sealed class LimitException(Location location, string limit, int value, string cause, string cure)
    : Exception($"{cause}: it passes the limit {limit} of {value.ToString("N0", CultureInfo.InvariantCulture)}. {cure}")
{
    public Location Location => location;

    public static LimitException OfNesting(Location location, string cause, string cure) =>
        new(location, nameof(CompilerLimits.Nesting), CompilerLimits.Nesting, cause, cure);
}
