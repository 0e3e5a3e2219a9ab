namespace Leftcorner.Collections;

/// <summary>Counts through every way to pick one item from each of several lists, the last list fastest.</summary>
internal static class Odometer
{
    /// <summary>Gives the same array each time, with the next picks in it. A list of no items has the pick 0.</summary>
    public static IEnumerable<int[]> Count(int[] sizes)
    {
        int[] picks = new int[sizes.Length];
        do
        {
            yield return picks;
        } while (Advance(picks, sizes));
    }

    private static bool Advance(int[] picks, int[] sizes)
    {
        for (int i = picks.Length - 1; i >= 0; i--)
        {
            picks[i]++;
            if (picks[i] < sizes[i])
            {
                return true;
            }

            picks[i] = 0;
        }

        return false;
    }
}
