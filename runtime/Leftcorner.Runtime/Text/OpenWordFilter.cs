using System.Diagnostics;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>A set of open words, in the bits that <see cref="WordClassRow.Bit"/> gives them.</summary>
internal readonly struct OpenWordSet(int bits)
{
    public static OpenWordSet All => new(~0);

    public bool IsEmpty => bits == 0;

    public bool Contains(int symbol) => (bits & WordClassRow.Bit(symbol)) != 0;
}

/// <summary>
/// Says which open words are worth trying at each position: those that can begin the sentence, or follow some word
/// that ends there. Free text has an arc to every later position, so trying it everywhere would take quadratic room.
/// </summary>
internal sealed class OpenWordFilter
{
    // For each position, the bits of an OpenWordSet.
    private Pool<int> wanted = new(0);

    public long Bytes => wanted.Bytes;

    /// <summary>Begins a sentence of the category <paramref name="start"/>.</summary>
    public unsafe void Restart(GrammarTables grammar, int start, int lastPosition, bool beginsAnywhere)
    {
        Debug.Assert((uint)start < (uint)grammar.CategoryCount, "The start is a category.");
        int first = grammar.Categories[start].OpensFirst;
        wanted.Reset(lastPosition + 1, beginsAnywhere ? first : 0);
        wanted[0] = first;
    }

    /// <summary>The open words to try at a position, once all the arcs that end there have been seen.</summary>
    public OpenWordSet WantedAt(int position) => new(wanted[position]);

    /// <summary>Allows what can follow each of the arcs from <paramref name="firstArc"/> on.</summary>
    public void AllowAfter(in ScanContext scan, int firstArc)
    {
        var lattice = scan.Lattice;
        for (int i = firstArc; i < lattice.Arcs.Count; i++)
        {
            ref var arc = ref lattice.Arcs[i];

            // What is passed over changes nothing about what can come next.
            bool isPassedOver = WordKinds.IsOnlyIgnored(scan.Grammar, arc.Symbol);
            wanted[arc.To] |= isPassedOver ? wanted[arc.From] : scan.Grammar.ClassOf(arc.Symbol).OpensNext;
        }
    }
}
