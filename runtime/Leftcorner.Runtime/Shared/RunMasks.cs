namespace Leftcorner.Shared;

/// <summary>
/// The sets of words and of categories that a generated recognizer has as constants, each in one 64-bit mask. Past 64
/// of them some share a bit, which only lets more be tried. Generated code holds these bits, so they never change.
/// A grammar that has the table <see cref="Table.RunMasks"/> shares them out in its own way.
/// </summary>
internal static class RunMasks
{
    /// <summary>Stands among the next words where the sentence may end.</summary>
    public const ulong End = 1UL << WordBits;

    public const int WordBits = 63;

    public static ulong OfWordClass(int wordClass) => 1UL << (int)((uint)wordClass % WordBits);

    public static ulong OfCategory(int category) => 1UL << category;
}
