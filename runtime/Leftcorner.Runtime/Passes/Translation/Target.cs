using System.Runtime.InteropServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Translating;

/// <summary>A rule's target, read in place. A rule without one keeps its daughters in their order.</summary>
internal readonly unsafe ref struct Target(GrammarTables grammar, int action)
{
    private readonly ReadOnlySpan<int> list = grammar.List(action);

    public bool Exists => !list.IsEmpty;

    public TargetRow Row => Exists ? MemoryMarshal.Cast<int, TargetRow>(list)[0] : new(TableFormat.None, 0, 0);

    public ReadOnlySpan<TargetPieceRow> Pieces =>
        Exists ? MemoryMarshal.Cast<int, TargetPieceRow>(list.Slice(sizeof(TargetRow) / sizeof(int))) : default;

    public static bool IsGiven(in TargetWordRow word) => word.Text.Offset != TableFormat.None;

    /// <summary>The first piece that names a daughter, or none.</summary>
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
}
