using Leftcorner.Collections;
using Leftcorner.Results;
using Leftcorner.Searches.Guidance;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Searches.Robustness;

/// <summary>All that it takes to begin one robust search, now or when its result wants more trees.</summary>
/// <param name="Request">The sentence.</param>
/// <param name="Options">The caller's options.</param>
/// <param name="Arcs">What the guide says, if there is one.</param>
/// <param name="Repaired">The arcs that read words of the input as others.</param>
/// <param name="Supplied">The arcs of words that the input lacks.</param>
internal sealed record RepairedSearch(
    Request Request,
    SearchOptions Options,
    ArcCosts? Arcs,
    Arc[] Repaired,
    Arc[] Supplied
)
{
    /// <summary>Gives the positions at which the sentence may end with nothing passed over.</summary>
    public int[] BeginIn(SearchSpace space, Budget budget)
    {
        var lattice = space.Lattice;
        space.Scanner.AddedArcs = Repaired;
        Request.Scan(space.Scanner, budget, ScanPurpose.Everything);
        space.Scanner.FindWords();
        int[] plainEnds = lattice.Ends.ToArray();
        new Repairs(Request, lattice, Options.MaxViolationCost, budget).AddAll(Supplied);

        List<SentenceEnd> ends = [.. plainEnds.Select(position => new SentenceEnd(position))];
        for (int i = 0; i < lattice.Arcs.Count; i++)
        {
            if (lattice.Arcs[i] is { Symbol: TableFormat.None, Note: RepairNote trailing } arc)
            {
                ends.Add(new(arc.From, i, trailing.Penalty));
            }
        }

        var relaxation = new Relaxation(Request.Grammar, lattice, Supplied.Length > 0 ? space.Agenda : null);
        space.Agenda.Begin(Request, new(Options, Arcs, [.. ends], relaxation), budget);
        return plainEnds;
    }

    /// <summary>The analyses that this search has found in a space, which it releases.</summary>
    public Analyses AnalysesIn(SearchSpace space) =>
        new ResumableAnalyses(Request, space.ReadForest(), space, (other, budget) => BeginIn(other, budget))
        {
            IsRelaxed = true,
            Attachments = Arcs,
        };
}
