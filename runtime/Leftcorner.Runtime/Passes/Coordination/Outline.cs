using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Conjuncts;

[Flags]
internal enum OutlineTraits : byte
{
    None = 0,

    /// <summary>The rule has read its head.</summary>
    Headed = 1,

    /// <summary>A link has a separator, or a conjunction, before its conjunct.</summary>
    Separated = 2,
    Conjoined = 4,
    Gapped = 8,

    /// <summary>The rule has read a middle conjunct.</summary>
    Listing = 16,

    /// <summary>It ends in a list that has no separator before its conjunction, as "A, B and C" does.</summary>
    EndsInPlainList = 32,

    /// <summary>It ends in a coordination of any kind.</summary>
    EndsInCoordination = 64,
}

/// <summary>
/// What the preferences see of one reading of a phrase. An edge has the span of its head daughter, and a link that of its conjunct,
/// so either can stand for the conjunct. Words are one more than their index in the forest, and 0 is none.
/// </summary>
internal record struct Outline
{
    public int Start,
        End;
    public int Head,
        Function,
        Form;

    /// <summary>One more than the category of the last phrase that follows the head, and that phrase's function word.</summary>
    public int Modifier,
        ModifierFunction;
    public OutlineTraits Traits;

    public readonly bool Has(OutlineTraits traits) => (Traits & traits) == traits;
}

/// <summary>Works out a node's outline from those of its children.</summary>
internal readonly unsafe struct Outlines(GrammarTables grammar, CoordinationTables tables, PackedForest forest)
{
    private const OutlineTraits OfRule =
        OutlineTraits.Headed | OutlineTraits.Separated | OutlineTraits.Conjoined | OutlineTraits.Listing;

    private const OutlineTraits OfEnding = OutlineTraits.EndsInPlainList | OutlineTraits.EndsInCoordination;

    public static Outline OfLeaf(in Node node) =>
        node.Kind == NodeKind.Word
            ? new()
            {
                Start = node.Start,
                End = node.End,
                Head = node.Symbol + 1,
            }
            : default;

    public ConjunctRow RowOf(in Node node) => node.Kind == NodeKind.Phrase ? tables[node.Symbol] : default;

    /// <summary><paramref name="last"/> is the way's last child, which for an edge is its newest daughter.</summary>
    public Outline Of(in Node node, in PackedNode way, int last, in Outline first, in Outline second)
    {
        if (node.Kind == NodeKind.Edge)
        {
            return last == Node.None || way.Row == Node.None ? default
                : way.Second == Node.None ? Extend(node, default, forest.Nodes[last], first, way.Row)
                : Extend(node, first, forest.Nodes[last], second, way.Row);
        }

        var outline = first;
        var role = RowOf(node).Role;
        if (role is not (ConjunctRole.Middle or ConjunctRole.Last) || !outline.Has(OutlineTraits.Headed))
        {
            (outline.Start, outline.End) = (node.Start, node.End);
            outline.Traits = (outline.Traits & OfEnding) | (role == ConjunctRole.Gapped ? OutlineTraits.Gapped : 0);
        }

        outline.Form = outline.Form == 0 && node.Kind == NodeKind.Phrase ? tables.FormOf(way.Row) : outline.Form;
        return outline;
    }

    private Outline Extend(in Node node, Outline edge, in Node child, in Outline daughter, int transition)
    {
        if (child.Start == child.End)
        {
            return edge;
        }

        ref readonly var label = ref grammar.Labels[grammar.Transitions[transition].Label];
        var role = RowOf(child).Role;
        var ending = daughter.Traits & OfEnding;
        if ((label.Marks & DaughterMarks.Head) != 0)
        {
            edge = daughter with
            {
                Function = edge.Function != 0 ? edge.Function : daughter.Function,
                Traits = (edge.Traits & OfRule) | (daughter.Traits & ~OfRule) | OutlineTraits.Headed,
            };
        }
        else if (role == ConjunctRole.Middle)
        {
            edge.Traits |= OutlineTraits.Listing;
        }
        else if (role == ConjunctRole.Last)
        {
            ending |=
                edge.Has(OutlineTraits.Listing) && !daughter.Has(OutlineTraits.Separated)
                    ? OfEnding
                    : OutlineTraits.EndsInCoordination;
        }
        else if (tables[grammar.States[node.Symbol].Mother] is { Role: ConjunctRole.Middle or ConjunctRole.Last } link)
        {
            // A link that has a conjunction has a separator too if two daughters precede its conjunct.
            edge.Traits |=
                link.Conjunctions == 0 || edge.Has(OutlineTraits.Conjoined)
                    ? OutlineTraits.Separated
                    : OutlineTraits.Conjoined;
        }
        else if (edge.Has(OutlineTraits.Headed) && child.Kind == NodeKind.Phrase)
        {
            (edge.Modifier, edge.ModifierFunction) = (child.Symbol + 1, daughter.Function);
        }

        edge.Function = (label.Marks & DaughterMarks.Function) != 0 ? daughter.Head : edge.Function;
        edge.Traits = (edge.Traits & ~OfEnding) | ending;
        return edge;
    }
}
