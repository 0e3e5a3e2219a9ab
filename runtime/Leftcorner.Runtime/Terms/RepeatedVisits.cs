using System.Runtime.CompilerServices;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Terms;

/// <summary>
/// Keeps a walk over terms from taking exponential time. After <c>X1 = f(X0, X0), X2 = f(X1, X1), …</c> a few cells
/// stand for a vast tree. A walk that has made more visits than the heap has cells must be in such a term, and only
/// from then on are its visits remembered, so an ordinary walk pays for a counter alone.
/// </summary>
internal sealed class RepeatedVisits
{
    private Pool<long> remembered = new(0);
    private HashIndex index = new();
    private int freeVisits;

    public long Bytes => remembered.Bytes + index.Bytes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int heapSize)
    {
        freeVisits = heapSize;
        if (remembered.Count > 0)
        {
            remembered.Count = 0;
            index.Clear();
        }
    }

    /// <summary>Counts a visit to a pair of cells, and says whether it is known to have been made before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsRepeated(int first, int second, Budget budget)
    {
        if (freeVisits > 0)
        {
            freeVisits--;
            return false;
        }

        return !TryRemember(first, second, budget);
    }

    private bool TryRemember(int first, int second, Budget budget)
    {
        budget.Steps++;
        budget.Check(remembered.Count);

        long pair = ((long)first << 32) | (uint)second;
        int hash = HashIndex.Hash(first, second, 0, 0);
        int slot = index.FirstSlot(hash);
        while (index.Next(hash, ref slot, out int known))
        {
            if (remembered[known] == pair)
            {
                return false;
            }
        }

        index.Insert(slot, hash, remembered.Add(pair));
        return true;
    }
}
