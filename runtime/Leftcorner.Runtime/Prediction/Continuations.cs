using Leftcorner.Chart;
using Leftcorner.Shared;
using Leftcorner.Tables;
using Leftcorner.Text;

namespace Leftcorner.Prediction;

/// <summary>
/// Finds which of some last words lead to a sentence, by parsing a lattice that goes on after them with any words for any length.
/// </summary>
internal static class Continuations
{
    public static readonly ArcNote Wildcard = new() { IsWildcard = true };

    /// <summary>
    /// The values of the words to come may be endless, as when a rule builds a term. Then they are cut ever shorter, which can only
    /// let more through. Each but the last try has this much room.
    /// </summary>
    private static readonly int[] Depths = [Abstraction.Exact, 2, 0, -1];
    private static readonly ParseLimits Trial = new() { ChartSize = 100_000, Steps = 2_000_000, ValueSize = 2_000, ValueGrowth = 50 };

    /// <summary>Gives the indexes of the candidates that can be part of a sentence. They are arcs that leave the lattice, which is as it was afterwards.</summary>
    public static HashSet<int> Viable(in Request request, Workspace workspace, IReadOnlyList<Arc> candidates, CancellationToken cancellation)
    {
        var lattice = workspace.Lattice;
        var (arcs, ends, length) = (lattice.Arcs.Span.ToArray(), lattice.Ends.Span.ToArray(), lattice.Length);
        int after = length + 1, loop = length + 2;

        // A candidate is known by a span that no text has.
        for (int i = 0; i < candidates.Count; i++)
        {
            lattice.Arcs.Add(candidates[i] with { To = after, Start = ~i });
        }

        // Every edge of a plain grammar can be finished, so there it is enough that an edge reads the word.
        bool plain = request.Grammar.Has(GrammarTraits.Plain);
        foreach (int symbol in plain ? [] : new Vocabulary(request.Code).Representatives())
        {
            lattice.Arcs.Add(new() { From = after, To = loop, Symbol = symbol, Note = Wildcard });
            lattice.Arcs.Add(new() { From = loop, To = loop, Symbol = symbol, Note = Wildcard });
        }

        Shape(lattice, loop, [loop, after]);
        var budget = request.NewBudget(cancellation);
        _ = plain && workspace.Bits.Recognize(request.Grammar, lattice, request.Start, forForest: false, ref budget);
        var used = plain ? workspace.Bits.ReadArcs().Select(arc => lattice.Arcs[arc]) : Parse(request, workspace, loop, arcs.Length + candidates.Count, cancellation);
        HashSet<int> viable = [.. used.Where(arc => arc.Start < 0).Select(arc => ~arc.Start)];

        lattice.Arcs.Count = arcs.Length;
        arcs.CopyTo(lattice.Arcs.Span);
        Shape(lattice, length, ends);
        return viable;
    }

    private static Arc[] Parse(in Request request, Workspace workspace, int loop, int arcs, CancellationToken cancellation)
    {
        var room = Trial with { ChartSize = (int)Math.Min(request.Options.Limits.ChartSize, Trial.ChartSize + (20L * arcs)) };
        for (int i = 0; ; i++)
        {
            bool last = i == Depths.Length - 1;
            try
            {
                workspace.Edges.Fill(request.Code, workspace.Lattice, request.Start, last ? request.NewBudget(cancellation) : new Budget(room, cancellation), new(loop, Depths[i]));
                return workspace.Edges.Extract(EdgeChart.None).Words;
            }
            catch (ParseLimitException) when (!last)
            {
            }
        }
    }

    private static void Shape(Lattice lattice, int length, int[] ends)
    {
        lattice.Length = length;
        lattice.Ends.Reset(ends.Length, 0);
        ends.CopyTo(lattice.Ends.Span);
        lattice.Index();
    }
}
