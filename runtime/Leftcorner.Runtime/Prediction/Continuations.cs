using Leftcorner.Chart;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Prediction;

/// <summary>
/// Finds which of some last words lead to a sentence, by parsing a lattice that goes on after them with any words for any length.
/// </summary>
internal static class Continuations
{
    public static readonly ArcNote Wildcard = new() { IsWildcard = true };

    /// <summary>Gives the indexes of the candidates that can be part of a sentence. They are arcs that leave the lattice, which is as it was afterwards.</summary>
    public static HashSet<int> Viable(
        in Request request,
        Workspace workspace,
        IReadOnlyList<Arc> candidates,
        CancellationToken cancellation
    )
    {
        var lattice = workspace.Lattice;
        var (arcs, ends, length) = (lattice.Arcs.Span.ToArray(), lattice.Ends.Span.ToArray(), lattice.Length);
        int after = length + 1,
            loop = length + 2;

        // A candidate is known by a span that no text has.
        for (int i = 0; i < candidates.Count; i++)
        {
            lattice.Arcs.Add(candidates[i] with { To = after, Start = ~i });
        }

        // Every edge of a plain grammar can be finished unless it needs an empty list, so there it is enough that an edge reads the word.
        var vocabulary = new Vocabulary(request.Code);
        bool plain = request.Grammar.Has(GrammarTraits.Plain) && !vocabulary.HasEmptyList;
        foreach (int symbol in plain ? [] : vocabulary.Representatives())
        {
            lattice.Arcs.Add(
                new()
                {
                    From = after,
                    To = loop,
                    Symbol = symbol,
                    Note = Wildcard,
                }
            );
            lattice.Arcs.Add(
                new()
                {
                    From = loop,
                    To = loop,
                    Symbol = symbol,
                    Note = Wildcard,
                }
            );
        }

        lattice.Reshape(loop, [loop, after]);
        var budget = request.NewBudget(cancellation);
        _ = plain && workspace.Bits.Recognize(request.Grammar, lattice, request.Start, forForest: false, budget);
        var used = plain
            ? workspace.Bits.ReadArcs().Select(arc => lattice.Arcs[arc])
            : new Speculation(request).UsedArcs(workspace, loop, cancellation);
        HashSet<int> viable = [.. used.Where(arc => arc.Start < 0).Select(arc => ~arc.Start)];

        lattice.Arcs.Count = arcs.Length;
        arcs.CopyTo(lattice.Arcs.Span);
        lattice.Reshape(length, ends);
        return viable;
    }
}
