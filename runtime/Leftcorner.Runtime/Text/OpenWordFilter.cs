using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Text;

/// <summary>A set of open words, in the bits that <see cref="WordClassRow.Bit"/> gives them.</summary>
internal readonly struct OpenWordSet(int bits)
{
    public static OpenWordSet All => new(~0);

    public bool IsEmpty => bits == 0;

    /// <summary>
    /// The first member from a symbol on, which may lie past the last open word. There must be a member.
    /// </summary>
    public int From(int symbol) => symbol + BitSets.Lowest(((uint)bits >> symbol) | ((uint)bits << -symbol));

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

    /// <summary>Allows what can follow an arc, given the class of its word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AllowAfter(in Arc arc, in WordClassRow word) => wanted[arc.To] |= After(word, wanted[arc.From]);

    /// <summary>What can follow a word, given what could stand in its place. Passing over it changes nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int After(in WordClassRow word, int before)
    {
        if ((word.Traits & WordTraits.Ignored) == 0)
        {
            return word.OpensNext;
        }

        return word.Members == TableFormat.None ? before : before | word.OpensNext;
    }

    /// <summary>The same for a mark that may be passed over, which has no word.</summary>
    public void AllowOver(in Arc arc) => wanted[arc.To] |= wanted[arc.From];
}
