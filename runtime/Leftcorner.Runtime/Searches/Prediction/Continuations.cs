using Leftcorner.Forest;
using Leftcorner.Results;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Prediction;

/// <summary>
/// Finds which next words leave a viable prefix. It parses the lattice of the prefix, followed by the candidates,
/// followed by a loop of all words. That is the intersection of the grammar with a finite automaton, and a candidate is
/// viable if some analysis uses it.
/// </summary>
internal sealed class Continuations(Request request, Workspace workspace, Vocabulary vocabulary)
{
    public static readonly ArcNote Wildcard = new() { IsWildcard = true };

    private readonly Lattice lattice = workspace.Lattice;

    /// <summary>The candidates that can be part of a sentence. The lattice is as it was afterwards.</summary>
    public List<Candidate> Viable(List<Candidate> candidates)
    {
        var arcs = lattice.Arcs.ToArray();
        int[] ends = lattice.Ends.ToArray();
        int length = lattice.Length;
        int afterCandidate = AddArcs(candidates);

        // Every edge of a plain grammar can be finished unless it needs an empty list.
        bool everyEdgeFinishes = request.Grammar.Has(GrammarTraits.Plain) && !vocabulary.HasEmptyList();
        bool[] isViable = new bool[candidates.Count];
        foreach (var arc in everyEdgeFinishes ? ArcsReadByAnEdge(afterCandidate) : Sentences(afterCandidate).Words)
        {
            if (arc.Start < 0)
            {
                isViable[~arc.Start] = true;
            }
        }

        lattice.Arcs.Count = arcs.Length;
        arcs.CopyTo(lattice.Arcs.Span);
        lattice.Reshape(length, ends);

        List<Candidate> viable = [];
        for (int i = 0; i < candidates.Count; i++)
        {
            if (isViable[i])
            {
                viable.Add(candidates[i]);
            }
        }

        return viable;
    }

    /// <summary>All sentences that go on with one of the candidates. The lattice is of no use afterwards.</summary>
    public PackedForest Sentences(List<Candidate> candidates) => Sentences(AddArcs(candidates));

    /// <summary>
    /// Gives the position that the arcs lead to. Each is known by an offset that no text has: the complement of its
    /// candidate's index.
    /// </summary>
    private int AddArcs(List<Candidate> candidates)
    {
        int afterCandidate = lattice.Length + 1;
        for (int i = 0; i < candidates.Count; i++)
        {
            lattice.Arcs.Add(candidates[i].ToArc() with { To = afterCandidate, Start = ~i });
        }

        return afterCandidate;
    }

    private Arc[] ArcsReadByAnEdge(int afterCandidate)
    {
        lattice.Reshape(afterCandidate, [afterCandidate]);
        workspace.Recognize(request.Code, request.Start, forForest: false);
        return workspace.Bits.ArcsRead();
    }

    private PackedForest Sentences(int afterCandidate)
    {
        int loop = afterCandidate + 1;
        foreach (int symbol in vocabulary.Representatives())
        {
            var anyWord = new Arc
            {
                To = loop,
                Symbol = symbol,
                Note = Wildcard,
                Cost = Liberty.Cost * request.Grammar.ClassOf(symbol).Length,
            };
            lattice.Arcs.Add(anyWord with { From = afterCandidate });
            lattice.Arcs.Add(anyWord with { From = loop });
        }

        lattice.Reshape(loop, [loop, afterCandidate]);
        return new Speculation(request).Analyses(workspace, firstUnseen: loop);
    }
}
