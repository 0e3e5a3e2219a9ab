using Leftcorner.Collections;

namespace Leftcorner.Chart;

/// <summary>
/// Counts what an <see cref="EdgeChart"/> has built. Entries that differ only in their heads are one.
/// </summary>
internal sealed class EdgeCounter(EdgeChart chart)
{
    private HashIndex counted = new();

    public long Bytes => counted.Bytes;

    public ParseStatistics Count()
    {
        bool mayRepeat = chart.SplitsEntries;
        long constituents = 0;
        long edges = 0;
        counted.Clear();
        for (int entry = 0; entry < chart.Count; entry++)
        {
            // An edge that can only finish is counted as its constituent.
            ref readonly var key = ref chart[entry];
            bool counts = key.IsConstituent || chart.Grammar.HasTransitions(key.Symbol);
            if (!counts || (mayRepeat && !IsFirstOfItsKind(entry)))
            {
                continue;
            }

            edges++;
            if (key.IsConstituent)
            {
                constituents++;
            }
        }

        return new(constituents, edges);
    }

    private bool IsFirstOfItsKind(int entry)
    {
        ref readonly var key = ref chart[entry];
        int hash = HashIndex.Hash(key.Symbol, key.Start, key.End, key.Value);
        int slot = counted.FirstSlot(hash);
        while (counted.Next(hash, ref slot, out int known))
        {
            if (chart[known].IsLike(key))
            {
                return false;
            }
        }

        counted.Insert(slot, hash, entry);
        return true;
    }
}
