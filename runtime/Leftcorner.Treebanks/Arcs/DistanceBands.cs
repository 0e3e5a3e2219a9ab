namespace Leftcorner.Treebanks;

/// <summary>Groups the lengths of arcs: 1 to 5 each alone, then 6 to 8, 9 to 14, and all that are longer.</summary>
internal static class DistanceBands
{
    public const int Count = 8;

    public static int Of(int distance) =>
        distance switch
        {
            <= 5 => distance - 1,
            <= 8 => 5,
            <= 14 => 6,
            _ => 7,
        };
}
