using Leftcorner.Text;

namespace Leftcorner.Searches.Guidance;

/// <summary>
/// The one row of words that a guide is shown, and where they lie in the lattice. Words are numbered from 1. The
/// grammar may read the same input as other words, by cutting one in two or by taking several as a phrase.
/// </summary>
internal sealed class GuidedWords
{
    public readonly int Count;

    /// <summary>For each word, the position at which it starts.</summary>
    public readonly int[] Starts;

    /// <summary>For each word, the position at which it ends.</summary>
    public readonly int[] Ends;

    /// <summary>For each position, the word in which a leaf that ends there ends.</summary>
    public readonly int[] EndingAt;

    /// <summary>For each word, whether every reading has it as a leaf, so that it is sure to need an arc.</summary>
    public readonly bool[] IsFirm;

    private readonly List<int> path;

    /// <param name="lattice">A lattice whose words have been found.</param>
    public GuidedWords(Lattice lattice)
    {
        path = CheapestPath(lattice);
        Count = path.Count;
        Starts = new int[Count + 1];
        Ends = new int[Count + 1];
        for (int word = 1; word <= Count; word++)
        {
            Starts[word] = lattice.Words[path[word - 1]].From;
            Ends[word] = lattice.Words[path[word - 1]].To;
        }

        EndingAt = new int[lattice.Length + 1];
        IsFirm = Array.ConvertAll(Ends, end => end <= lattice.EarliestEnd);
        if (Count > 0)
        {
            FindWordAtEachPosition();
            FindLooseWords(lattice);
        }
    }

    public Token[] Tokens(Lattice lattice)
    {
        var tokens = new Token[Count];
        for (int i = 0; i < Count; i++)
        {
            ref var word = ref lattice.Words[path[i]];
            tokens[i] = word.Note?.Token ?? new(lattice.TextOf(word));
        }

        return tokens;
    }

    /// <summary>The shortest path through the words, found backwards. Only a caller's lattice has several.</summary>
    private static List<int> CheapestPath(Lattice lattice)
    {
        var bestFrom = new (double Cost, int Word)?[lattice.Length + 1];
        for (int i = lattice.Words.Count - 1; i >= 0; i--)
        {
            ref var word = ref lattice.Words[i];
            double? rest = word.To == lattice.Length ? 0 : bestFrom[word.To]?.Cost;
            if (rest is null)
            {
                continue;
            }

            double cost = rest.Value + word.Cost;
            bool isBeaten = bestFrom[word.From]?.Cost < cost;
            if (!isBeaten)
            {
                bestFrom[word.From] = (cost, i);
            }
        }

        List<int> path = new(lattice.Length);
        var next = bestFrom[0];
        while (next is not null)
        {
            path.Add(next.Value.Word);
            next = bestFrom[lattice.Words[next.Value.Word].To];
        }

        return path;
    }

    private void FindWordAtEachPosition()
    {
        int word = 1;
        for (int position = 1; position < EndingAt.Length; position++)
        {
            if (word < Count && position > Ends[word])
            {
                word++;
            }

            EndingAt[position] = word;
        }
    }

    private void FindLooseWords(Lattice lattice)
    {
        foreach (ref var arc in lattice.Arcs.Span)
        {
            for (int word = EndingAt[arc.From + 1]; word <= EndingAt[arc.To]; word++)
            {
                IsFirm[word] &= arc.From == Starts[word] && arc.To == Ends[word];
            }
        }
    }
}
