using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>Turns truth values into a number that a feature can hold, with the first as the lowest bit.</summary>
internal static class Bits
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(bool value) => value ? 1u : 0u;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(bool first, bool second) => Of(first) + (2 * Of(second));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(bool first, bool second, bool third, bool fourth) =>
        Of(first, second) + (4 * Of(third, fourth));
}
