using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>Lets the chart pass over the words that the grammar says to ignore, without knowing of them.</summary>
/// <remarks>
/// This is epsilon removal on a weighted acyclic automaton, with ignored words as the epsilons. Each arc after a run
/// of them gets a copy that leaves from before the run, at the cost of the cheapest path through it. In "play um jazz",
/// "jazz" gets a second arc, from the end of "play". The copy keeps its span, so no tree shows the ignored word.
/// </remarks>
internal sealed class IgnoredWords
{
    // Each has a row for each position.
    private Pool<bool> isEntered = new(0);
    private Pool<Detour> detours = new(0);

    public long Bytes => isEntered.Bytes + detours.Bytes;

    /// <summary>Whether the lattice has an ignored word, or punctuation that may be passed over.</summary>
    public static bool AreIn(in ScanContext scan)
    {
        foreach (ref var arc in scan.Lattice.Arcs.Span)
        {
            if (scan.MayPassOver(arc))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The positions from which a word that starts at this one can leave: itself and those before ignored words. Any
    /// to which nothing leads is left out.
    /// </summary>
    public static int[] PositionsBefore(GrammarTables grammar, Lattice lattice, TextPieces pieces, int position)
    {
        var found = new Pool<int>(4);
        found.Add(position);
        bool[] isFound = new bool[lattice.Length + 1];
        bool[] isReachable = new bool[lattice.Length + 1];
        isFound[position] = true;
        isReachable[0] = true;
        foreach (ref var arc in lattice.Arcs.Span)
        {
            isReachable[arc.To] = true;
        }

        for (int from = position - 1; from >= 0; from--)
        {
            isFound[from] = isFound[from + 1] && pieces[from].IsOptional;
            for (int i = lattice.FirstArc(from); i < lattice.FirstArc(from + 1); i++)
            {
                isFound[from] |= isFound[lattice.Arcs[i].To] && WordKinds.IsIgnored(grammar, lattice.Arcs[i].Symbol);
            }

            if (isFound[from])
            {
                found.Add(from);
            }
        }

        var reachable = new Pool<int>(found.Count);
        foreach (int earlier in found.Span)
        {
            if (isReachable[earlier])
            {
                reachable.Add(earlier);
            }
        }

        return reachable.ToArray();
    }

    /// <summary>Adds the arcs that reach back over ignored words. The lattice is indexed before and after.</summary>
    public void Bypass(in ScanContext scan)
    {
        var lattice = scan.Lattice;
        FindEnteredPositions(scan);
        detours.Reset(lattice.Length + 1, new Detour(TableFormat.None, 0, 0));
        for (int origin = 0; origin < lattice.Length; origin++)
        {
            if (isEntered[origin])
            {
                CopyArcsBackTo(scan, origin);
            }

            scan.Budget.Check(lattice.Arcs.Count);
        }

        if (scan.Text.IsLoose)
        {
            lattice.RemoveArcsWithoutSymbol(first: 0);
        }

        lattice.Index();
    }

    /// <summary>Marks where the chart can arrive. No other position, as inside a run of "um", needs copies.</summary>
    private void FindEnteredPositions(in ScanContext scan)
    {
        isEntered.Clear(scan.Lattice.Length + 1);
        isEntered[0] = true;
        foreach (ref var arc in scan.Lattice.Arcs.Span)
        {
            if (!WordKinds.IsOnlyIgnored(scan.Grammar, arc.Symbol))
            {
                isEntered[arc.To] = true;
            }
        }
    }

    /// <summary>Copies the arcs of each position to which ignored words lead from an origin, in order.</summary>
    private void CopyArcsBackTo(in ScanContext scan, int origin)
    {
        detours[origin] = new(origin, 0, 0);
        int furthest = FollowArcs(scan, origin, origin);
        for (int position = origin + 1; position <= furthest; position++)
        {
            scan.Budget.Spend(1);
            if (detours[position].Origin == origin)
            {
                scan.Budget.Spend(scan.Lattice.FirstArc(position + 1) - scan.Lattice.FirstArc(position));
                furthest = Math.Max(furthest, FollowArcs(scan, origin, position));
            }
        }
    }

    /// <summary>Copies a position's arcs to the origin, and says how far the ignored words among them lead.</summary>
    private int FollowArcs(in ScanContext scan, int origin, int position)
    {
        var lattice = scan.Lattice;
        var detour = detours[position];
        int furthest = position;
        for (int i = lattice.FirstArc(position); i < lattice.FirstArc(position + 1); i++)
        {
            var copy = lattice.Arcs[i];
            copy.From = origin;
            copy.Cost += detour.Cost;
            if (scan.MayPassOver(lattice.Arcs[i]))
            {
                int words = detour.Words + (WordKinds.HasLetters(scan.Grammar, copy.Symbol) ? 1 : 0);
                KeepCheaper(ref detours[copy.To], new(origin, copy.Cost, words));
                furthest = Math.Max(furthest, copy.To);
            }
            else if (WordKinds.Is(scan.Grammar, copy.Symbol, OpenWordKind.Text))
            {
                // Free text that keeps the ignored words at its start is the better reading.
                copy.Cost += Liberty.Cost * detour.Words;
            }

            if (position > origin && !WordKinds.IsOnlyIgnored(scan.Grammar, copy.Symbol))
            {
                lattice.Arcs.Add(copy);
            }
        }

        return furthest;
    }

    private static void KeepCheaper(ref Detour known, Detour found)
    {
        if (known.Origin != found.Origin || found.Cost < known.Cost)
        {
            known = found;
        }
    }

    /// <summary>The cheapest path of ignored words to a position, from the latest origin that has one.</summary>
    private readonly struct Detour(int origin, double cost, int words)
    {
        public readonly int Origin = origin;
        public readonly int Words = words;
        public readonly double Cost = cost;
    }
}
