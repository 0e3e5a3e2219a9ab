using Leftcorner.Shared;
using static Leftcorner.Shared.TableFormat;

namespace Leftcorner.Chart;

/// <summary>
/// A group of edges that is not yet in the chart. It waits at a goal for its second child, or else it has both children
/// and waits for the turn of its end and its block. One that a shortcut brings has no transition, and may be a
/// constituent, with its group's symbol for a state.
/// </summary>
internal struct Arrival(ulong origins, int block, int state, int transition, Child first, Child second)
{
    public readonly ulong Origins = origins;
    public readonly int Block = block;
    public readonly int State = state;
    public readonly int Transition = transition;
    public readonly Child First = first;
    public readonly Child Second = second;
    public int Next = None;
}

/// <summary>
/// The agenda of a <see cref="BitChart"/>: a bucket queue that gives edges by their end, and those of one end from the
/// last block of starts to the first.
/// </summary>
internal sealed class ArrivalQueue
{
    public Pool<Arrival> Arrivals = new(64);

    /// <summary>The blocks of the present end that have arrivals, in order, with the last on top.</summary>
    public Pool<int> OpenBlocks = new(4);

    /// <summary>The last position that an edge has reached.</summary>
    public int Furthest;

    // The latest arrival for each end, and for each block of the present end.
    private Pool<int> lastAtEnd = new(32);
    private Pool<int> lastInBlock = new(4);

    public long Bytes => Arrivals.Bytes + OpenBlocks.Bytes + lastAtEnd.Bytes + lastInBlock.Bytes;

    public void Reset(int positions, int blocks)
    {
        Arrivals.Count = 0;
        OpenBlocks.Count = 0;
        Furthest = 0;
        lastAtEnd.Reset(positions, None);
        lastInBlock.Reset(blocks, None);
    }

    /// <summary>Adds edges that have read a word, and so end further on.</summary>
    public void SendTo(int end, Arrival arrival)
    {
        arrival.Next = lastAtEnd[end];
        lastAtEnd[end] = Arrivals.Add(arrival);
        Furthest = Math.Max(Furthest, end);
    }

    /// <summary>Adds edges that end here, but start in a block whose turn has not come.</summary>
    public void Postpone(in Arrival arrival) => FileUnderBlock(Arrivals.Add(arrival));

    /// <summary>Moves on to an end, and says whether any edges arrive there.</summary>
    public bool MoveTo(int end)
    {
        int arrival = lastAtEnd[end];
        while (arrival != None)
        {
            int next = Arrivals[arrival].Next;
            FileUnderBlock(arrival);
            arrival = next;
        }

        return OpenBlocks.Count > 0;
    }

    /// <summary>
    /// Empties a block, and gives its latest arrival. The others follow by <see cref="Arrival.Next"/>.
    /// </summary>
    public int TakeBlock(int block)
    {
        int last = lastInBlock[block];
        lastInBlock[block] = None;
        return last;
    }

    private void FileUnderBlock(int arrival)
    {
        int block = Arrivals[arrival].Block;
        if (lastInBlock[block] == None)
        {
            int place = OpenBlocks.Extend(1);
            while (place > 0 && OpenBlocks[place - 1] > block)
            {
                OpenBlocks[place] = OpenBlocks[place - 1];
                place--;
            }

            OpenBlocks[place] = block;
        }

        Arrivals[arrival].Next = lastInBlock[block];
        lastInBlock[block] = arrival;
    }
}
