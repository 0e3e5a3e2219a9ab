using System.Diagnostics;
using System.Runtime.InteropServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Translating;

/// <summary>
/// What follows <c>=></c> in a rule, read in place from the tables. It is a row of pieces, each of which names a
/// daughter or inserts a word. A rule without a target keeps its daughters in their order.
/// </summary>
internal readonly unsafe ref struct Target
{
    private readonly ReadOnlySpan<int> list;

    /// <param name="grammar">The tables.</param>
    /// <param name="action">The <see cref="FinalRow.Action"/> of the rule.</param>
    public Target(GrammarTables grammar, int action)
    {
        list = grammar.List(action);
        Debug.Assert(list.IsEmpty || list.Length >= HeaderLength, "A target's list begins with its header.");
    }

    public bool Exists => !list.IsEmpty;

    /// <summary>Whether the rule's daughters are all words, which the target translates as a whole.</summary>
    public bool IsLexical => Exists && Header.IsLexical != 0;

    /// <summary>Whether the rule tests a daughter for a class of words, as in <c>NP@#drug</c>.</summary>
    public bool TestsClass => Exists && Header.TestsClass != 0;

    /// <summary>Where the rule is written, for a target that exists.</summary>
    public int Place => Header.Place;

    public ReadOnlySpan<TargetPieceRow> Pieces =>
        Exists ? MemoryMarshal.Cast<int, TargetPieceRow>(list.Slice(HeaderLength)) : default;

    /// <summary>Whether it has a <c>&amp;</c>.</summary>
    public bool JoinsPieces
    {
        get
        {
            foreach (ref readonly var piece in Pieces)
            {
                if (IsJoined(piece))
                {
                    return true;
                }
            }

            return false;
        }
    }

    private static int HeaderLength => sizeof(TargetRow) / sizeof(int);

    private TargetRow Header => MemoryMarshal.Cast<int, TargetRow>(list)[0];

    public static bool IsJoined(in TargetPieceRow piece) => (piece.Marks & PieceMarks.Joined) != 0;

    public static bool IsGiven(in TargetWordRow word) => word.Text.Offset != TableFormat.None;

    /// <summary>The first piece that names a daughter, or none. It chooses the words for all that name it.</summary>
    public int PieceOf(int symbol, in LabelRow label)
    {
        var pieces = Pieces;
        for (int i = 0; i < pieces.Length; i++)
        {
            if (label.IsPickedBy(pieces[i].Reference, pieces[i].Name, symbol))
            {
                return i;
            }
        }

        return TableFormat.None;
    }

    /// <summary>The group that begins at a piece, as in <c>(PP "de")</c>. A lone piece is a group of one.</summary>
    public ReadOnlySpan<TargetPieceRow> GroupAt(int first)
    {
        var pieces = Pieces;
        int group = pieces[first].Group;
        bool isInBrackets = group != 0;
        int end = first + 1;
        while (isInBrackets && end < pieces.Length && pieces[end].Group == group)
        {
            end++;
        }

        return pieces.Slice(first, end - first);
    }
}
