namespace Leftcorner.Treebanks;

/// <summary>How many items of one kind were found rightly.</summary>
/// <param name="Right">The items found that the treebank has too.</param>
/// <param name="Found">The items found.</param>
/// <param name="Wanted">The items that the treebank has.</param>
public readonly record struct Agreement(int Right, int Found, int Wanted)
{
    /// <summary>The F-score, from 0 to 1. Where the words are the treebank's own, it is the accuracy.</summary>
    public double F1 => Right == 0 ? 0 : 2.0 * Right / (Found + Wanted);

    /// <summary>These counts and those of one more sentence.</summary>
    internal Agreement Plus<T>(IEnumerable<T> wanted, IEnumerable<T> found)
    {
        T[] wantedItems = [.. wanted];
        T[] foundItems = [.. found];
        int right = wantedItems.Intersect(foundItems).Count();
        return new Agreement(Right + right, Found + foundItems.Length, Wanted + wantedItems.Length);
    }
}
