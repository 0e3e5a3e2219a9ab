using System.Runtime.CompilerServices;

namespace Leftcorner.Searches.Guidance;

/// <summary>
/// The heuristic of the best-first search: the least reduced cost still to come once a span is closed around a head. No
/// word outside can reach the others inside, and the head must look outside. It never estimates too much. An estimate
/// of 0 is condition D of Imaichi and others.
/// </summary>
internal sealed class OutsideEstimator
{
    private readonly ArcCosts arcs;
    private readonly GuidedWords words;
    private readonly int[] likeliestHead;

    // For each word, the words whose likeliest head it is: a linked list from the last back, and the first of them.
    private readonly int[] lastWanting;
    private readonly int[] nextWanting;
    private readonly int[] firstWanting;

    public OutsideEstimator(ArcCosts arcs)
    {
        this.arcs = arcs;
        words = arcs.Words;
        likeliestHead = new int[words.Count + 1];
        lastWanting = new int[words.Count + 1];
        nextWanting = new int[words.Count + 1];
        firstWanting = new int[words.Count + 1];
        firstWanting.AsSpan().Fill(int.MaxValue);
        for (int word = 1; word <= words.Count; word++)
        {
            if (arcs.ListedHeads(word) is [int head, ..])
            {
                likeliestHead[word] = head;
                nextWanting[word] = lastWanting[head];
                lastWanting[head] = word;
                firstWanting[head] = Math.Min(word, firstWanting[head]);
            }
        }
    }

    /// <param name="start">The position at which the span starts.</param>
    /// <param name="end">The position at which it ends.</param>
    /// <param name="head">Its head word, which may lie ahead.</param>
    /// <param name="prospects">What the rules may still do with that word.</param>
    /// <param name="sums">Whether to give the sum of the costs to come, or only the greatest.</param>
    public double Estimate(int start, int end, int head, Prospects prospects, bool sums)
    {
        if (start == end || words.Count == 0)
        {
            return 0;
        }

        var tally = new Tally(head, end, sums);
        var (first, last) = WholeWordsBetween(start, end);
        if (!words.IsFirm[head])
        {
            prospects = Prospects.All;
        }

        bool headLiesAhead = head > last && words.Starts[head] >= end;
        if (headLiesAhead)
        {
            AddWordsBeforeHead(ref tally, last + 1);
            last = head;
        }

        if (head >= first && head <= last)
        {
            int firstBarred = (prospects & Prospects.DependsLeft) != 0 ? first : 1;
            int lastBarred = (prospects & Prospects.DependsRight) != 0 ? last : words.Count;
            Add(ref tally, head, CheapestOutside(head, firstBarred, lastBarred, 0));
        }

        AddWordsShutOut(ref tally, first, last, prospects);
        return tally.Total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int First, int Last) WholeWordsBetween(int start, int end)
    {
        int first = words.EndingAt[start + 1];
        if (words.Starts[first] < start)
        {
            first++;
        }

        int last = words.EndingAt[end];
        if (words.Ends[last] > end)
        {
            last--;
        }

        return (first, last);
    }

    /// <summary>
    /// The words between a span and its head must find their heads among themselves, or in that head.
    /// </summary>
    private void AddWordsBeforeHead(ref Tally tally, int first)
    {
        for (int word = first; word < tally.Head; word++)
        {
            if (likeliestHead[word] < first || likeliestHead[word] > tally.Head)
            {
                Add(ref tally, word, CheapestWithin(word, first, tally.Head));
            }
        }
    }

    /// <summary>Words outside a span whose likeliest head is closed inside it must take another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddWordsShutOut(ref Tally tally, int first, int last, Prospects prospects)
    {
        int[] firsts = firstWanting;
        int[] lasts = lastWanting;
        for (int closed = first; closed <= last; closed++)
        {
            bool isWantedOnlyInside = firsts[closed] >= first & lasts[closed] <= last;
            if (isWantedOnlyInside)
            {
                continue;
            }

            for (int word = lasts[closed]; word != 0; word = nextWanting[word])
            {
                if (word >= first && word <= last)
                {
                    continue;
                }

                // A word outside can reach only the span's head, and only if the head takes dependents on that side.
                var side = word < first ? Prospects.TakesLeft : Prospects.TakesRight;
                int reachable = (prospects & side) != 0 ? tally.Head : 0;
                if (closed != reachable)
                {
                    Add(ref tally, word, CheapestOutside(word, first, last, reachable));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(ref Tally tally, int word, double cost)
    {
        if (!words.IsFirm[word])
        {
            return;
        }

        // A sum allows for passing over any word. Otherwise only the next may be, as no arc may have reached it yet.
        bool mayBePassedOver = word != tally.Head && (tally.Sums || words.Starts[word] == tally.End);
        if (mayBePassedOver)
        {
            cost = Math.Min(cost, arcs.CostOfPassingOver);
        }

        if (tally.Sums)
        {
            tally.Total += cost;
        }
        else if (cost > tally.Total)
        {
            tally.Total = cost;
        }
    }

    /// <summary>
    /// The least cost of a word whose head is outside a range, or is the one reachable word inside it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CheapestOutside(int word, int first, int last, int reachable)
    {
        foreach (int head in arcs.ListedHeads(word))
        {
            if (head < first || head > last || head == reachable)
            {
                return arcs[word, head];
            }
        }

        return arcs.CostOfUnlisted(word);
    }

    private double CheapestWithin(int word, int first, int last)
    {
        foreach (int head in arcs.ListedHeads(word))
        {
            if (head >= first && head <= last)
            {
                return arcs[word, head];
            }
        }

        return arcs.CostOfUnlisted(word);
    }

    private struct Tally(int head, int end, bool sums)
    {
        public readonly int Head = head;
        public readonly int End = end;
        public readonly bool Sums = sums;
        public double Total;
    }
}
