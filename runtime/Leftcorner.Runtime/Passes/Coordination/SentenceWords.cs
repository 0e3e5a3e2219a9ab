using Leftcorner.Text;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>
/// The words of a forest, and one path through them from which any span can be read. Where segmentations differ, the
/// path takes the shortest words.
/// </summary>
internal sealed class SentenceWords
{
    private readonly Word[] ofArc;
    private readonly Word[] path;

    // For each position of the lattice, how many words of the path begin before it.
    private readonly int[] countBefore;

    public SentenceWords(Arc[] arcs, WordDescriber describer)
    {
        ofArc = new Word[arcs.Length];
        for (int i = 0; i < arcs.Length; i++)
        {
            ofArc[i] = describer.Describe(arcs[i]);
        }

        var shortest = ShortestArcs(arcs);
        countBefore = new int[shortest.Length];
        List<Word> taken = [];
        int reached = 0;
        for (int position = 0; position < shortest.Length; position++)
        {
            countBefore[position] = taken.Count;
            if (position >= reached && shortest[position].Exists)
            {
                int arc = shortest[position].Value;
                taken.Add(ofArc[arc]);
                reached = arcs[arc].To;
            }
        }

        path = [.. taken];
    }

    public Word? OfArc(OptionalIndex arc) => arc.Exists ? ofArc[arc.Value] : null;

    /// <summary>The words of the path between two positions of the lattice.</summary>
    public ReadOnlySpan<Word> Between(int start, int end) =>
        path.AsSpan(countBefore[start], countBefore[end] - countBefore[start]);

    /// <summary>For each position, the first of the shortest arcs that leave it.</summary>
    private static OptionalIndex[] ShortestArcs(Arc[] arcs)
    {
        int lastPosition = 0;
        foreach (ref readonly var arc in arcs.AsSpan())
        {
            lastPosition = Math.Max(lastPosition, arc.To);
        }

        var shortest = new OptionalIndex[lastPosition + 1];
        for (int i = 0; i < arcs.Length; i++)
        {
            ref var known = ref shortest[arcs[i].From];
            if (!known.Exists || arcs[i].To < arcs[known.Value].To)
            {
                known = OptionalIndex.Of(i);
            }
        }

        return shortest;
    }
}
