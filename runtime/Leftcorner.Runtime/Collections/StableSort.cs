namespace Leftcorner.Collections;

/// <summary>
/// Bottom-up merge sort, which keeps equal items in their order. Code that every program holds sorts with this, since
/// LINQ's <c>OrderBy</c> would add far more to a native program.
/// </summary>
internal static class StableSort
{
    public static T[] Sorted<T>(List<T> items, Comparison<T> compare)
        where T : class
    {
        T[] from = items.ToArray();
        var to = new T[from.Length];
        for (int run = 1; run < from.Length; run *= 2)
        {
            for (int start = 0; start < from.Length; start += 2 * run)
            {
                int middle = Math.Min(start + run, from.Length);
                Merge(from, to, start, middle, Math.Min(middle + run, from.Length), compare);
            }

            (from, to) = (to, from);
        }

        return from;
    }

    private static void Merge<T>(T[] from, T[] to, int start, int middle, int end, Comparison<T> compare)
    {
        // Lists are often in order already, or are a few runs that are.
        if (middle == end || compare(from[middle - 1], from[middle]) <= 0)
        {
            Array.Copy(from, start, to, start, end - start);
            return;
        }

        int left = start;
        int right = middle;
        for (int i = start; i < end; i++)
        {
            bool takesLeft = right == end || (left < middle && compare(from[left], from[right]) <= 0);
            ref int next = ref takesLeft ? ref left : ref right;
            to[i] = from[next];
            next++;
        }
    }
}
