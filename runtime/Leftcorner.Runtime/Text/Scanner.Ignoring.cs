using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Text;

// Words that the grammar says to ignore. No arc stands for one: the arcs after it start earlier instead.
internal sealed partial class Scanner
{
    // For each position: the last one from which it was reached over ignored words, and at what cost.
    private Pool<(int From, double Cost)> reached = new(0);
    private Pool<bool> isEntered = new(0);

    /// <summary>The positions that a word starting at this one can leave from: itself and those before ignored words, if anything leads there.</summary>
    public IEnumerable<int> PositionsBefore(int position)
    {
        HashSet<int> before = [position],
            entered = [0];
        for (int i = Lattice.Arcs.Count - 1; i >= 0; i--)
        {
            var arc = Lattice.Arcs[i];
            entered.Add(arc.To);
            if (IsIgnored(arc) && before.Contains(arc.To))
            {
                before.Add(arc.From);
            }
        }

        return before.Where(entered.Contains);
    }

    public bool IsIgnored(in Arc arc) => grammar.ClassOf(arc.Symbol).IsIgnored != 0;

    private bool HasIgnoredWord()
    {
        foreach (ref var arc in Lattice.Arcs.Span)
        {
            if (IsIgnored(arc))
            {
                return true;
            }
        }

        return false;
    }

    private bool IgnoredUpToEnd(int from)
    {
        for (int i = Lattice.FirstArc(from); i < Lattice.FirstArc(from + 1); i++)
        {
            if (IsIgnored(Lattice.Arcs[i]) && Lattice.IsEnd(Lattice.Arcs[i].To))
            {
                return true;
            }
        }

        return false;
    }

    private void ReachOverIgnoredWords(Budget budget)
    {
        var lattice = Lattice;
        DropPaddedFreeText();
        reached.Reset(lattice.Length + 1, (TableFormat.None, 0));
        isEntered.Clear(lattice.Length + 1);
        isEntered[0] = true;
        foreach (ref var arc in lattice.Arcs.Span)
        {
            isEntered[arc.To] |= !IsUnused(arc);
        }

        for (int from = 0; from < lattice.Length; from++)
        {
            reached[from] = (from, 0);
            for (int at = from, furthest = from; at <= furthest && isEntered[from]; at++)
            {
                for (int i = lattice.FirstArc(at); reached[at].From == from && i < lattice.FirstArc(at + 1); i++)
                {
                    var arc = lattice.Arcs[i];
                    arc.Cost += reached[at].Cost;
                    if (IsIgnored(arc) && (reached[arc.To].From != from || arc.Cost < reached[arc.To].Cost))
                    {
                        (reached[arc.To], furthest) = ((from, arc.Cost), Math.Max(furthest, arc.To));
                    }

                    if (at > from && !IsUnused(arc))
                    {
                        lattice.Arcs.Add(arc with { From = from });
                    }
                }
            }

            budget.Check(lattice.Arcs.Count);
        }

        lattice.Index();
    }

    /// <summary>Whether the arc is an ignored word that no rule names.</summary>
    private bool IsUnused(in Arc arc) => IsIgnored(arc) && grammar.ClassOf(arc.Symbol).Members == TableFormat.None;

    /// <summary>Keeps "please" out of the title in "play yesterday please": free text neither begins nor ends with an ignored word.</summary>
    private void DropPaddedFreeText()
    {
        const int Starts = 1,
            Ends = 2;
        var lattice = Lattice;
        reached.Clear(lattice.Length + 1);
        foreach (ref var arc in lattice.Arcs.Span)
        {
            if (IsIgnored(arc))
            {
                reached[arc.From].From |= Starts;
                reached[arc.To].From |= Ends;
            }
        }

        int kept = 0;
        foreach (ref var arc in lattice.Arcs.Span)
        {
            bool free =
                arc.Symbol >= grammar.FirstOpenWord
                && grammar.OpenWord(arc.Symbol).Kind is OpenWordKind.Text or OpenWordKind.Word;
            if (!free || ((reached[arc.From].From & Starts) | (reached[arc.To].From & Ends)) == 0)
            {
                lattice.Arcs[kept++] = arc;
            }
        }

        lattice.Arcs.Count = kept;
        lattice.Index();
    }
}
