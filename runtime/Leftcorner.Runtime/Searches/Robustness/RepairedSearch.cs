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
internal sealed record RepairedSearch(Request Request, SearchOptions Options, ArcCosts? Arcs)
{
    // The allowance of chart entries for each word. A short sentence gets that of a few more words.
    private const int EntriesPerWordIfGuided = 100;
    private const int EntriesPerWordIfExact = 20_000;
    private const long SpareWords = 10;

    /// <summary>The allowance is at most this part of the limit on the chart.</summary>
    private const int PartsOfLimit = 8;

    /// <summary>The space that the text is taken to lack, if any.</summary>
    public Respacing? Respacing { get; init; }

    /// <summary>The arcs that read words of the input as others.</summary>
    public Arc[] Repaired { get; init; } = [];

    /// <summary>The arcs of words that the input lacks.</summary>
    public Arc[] Supplied { get; init; } = [];

    /// <summary>The same search, with an arc for each correction of a slip.</summary>
    public RepairedSearch WithCorrections(Workspace workspace)
    {
        if (!Allows(Request.Grammar.Settings.Relaxations.Spelling))
        {
            return this;
        }

        Scan(workspace.Scanner, workspace.Budget);
        return this with
        {
            Repaired = [.. new SpellingCorrector(Request, workspace.Scanner, workspace.Budget).FindAll()],
        };
    }

    public bool Allows(double violationCost) =>
        Relaxation.IsAllowed(violationCost) && violationCost <= Options.MaxViolationCost;

    /// <summary>Gives the positions at which the sentence may end with nothing passed over.</summary>
    public int[] BeginIn(SearchSpace space, Budget budget)
    {
        var lattice = space.Lattice;
        Scan(space.Scanner, budget);
        Respacing?.DropEarlierEnds(space.Scanner);
        int[] plainEnds = lattice.Ends.ToArray();
        new Repairs(Request, lattice, Options.MaxViolationCost, budget).AddAll(Supplied);
        Respacing?.Charge(space.Scanner, Request.Grammar.Settings.Relaxations.Spelling);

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

    /// <summary>Runs it where it has begun, and says whether it found an analysis within its allowance.</summary>
    public bool RunIn(SearchSpace space, double ceiling)
    {
        int perWord = space.Agenda.IsExact ? EntriesPerWordIfExact : EntriesPerWordIfGuided;
        long entries = perWord * (space.Lattice.Words.Count + SpareWords);
        return space.Agenda.RunToRoot(ceiling, (int)Math.Min(Request.Limits.ChartSize / PartsOfLimit, entries));
    }

    /// <summary>The analyses that this search has found in a space, which it releases.</summary>
    public Analyses AnalysesIn(SearchSpace space) =>
        new ResumableAnalyses(Request, space.ReadForest(), space, (other, budget) => BeginIn(other, budget))
        {
            Repairs = RepairReader.Instance,
            Attachments = Arcs,
        };

    private void Scan(Scanner scanner, Budget budget)
    {
        Request.Scan(scanner, budget, ScanPurpose.Everything, new RepairsInScan(Respacing, Repaired));
        scanner.FindWords();
    }

    private sealed class RepairsInScan(Respacing? respacing, Arc[] arcs) : Amendment
    {
        public override void Split(in ScanContext scan, string source, bool isPretokenized)
        {
            if (respacing is null)
            {
                scan.Split(source, isPretokenized);
            }
            else
            {
                respacing.Split(scan, source, isPretokenized);
            }
        }

        public override void AddArcs(in ScanContext scan)
        {
            foreach (var arc in arcs)
            {
                scan.Lattice.Arcs.Add(arc);
            }

            // An ending is sought inside a word only where a stem has led.
            if (scan.Lattice.Cuts.Count > 0 && scan.Lattice.Words.Count == 0)
            {
                scan.Fine?.NoteArcs(scan, firstArc: 0);
            }
        }
    }
}
