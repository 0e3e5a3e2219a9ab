using System.Diagnostics;
using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Conjuncts;

/// <summary>Works out a node's outline from those of its children, as a synthesized attribute.</summary>
internal readonly struct Outliner(GrammarTables grammar, CoordinationTables tables, PackedForest forest)
{
    public static Outline OfLeaf(in Node node)
    {
        if (node.Kind != NodeKind.Word)
        {
            return default;
        }

        return new()
        {
            Start = node.Start,
            End = node.End,
            HeadWord = OptionalIndex.Of(node.Symbol),
        };
    }

    /// <summary>The outline that a choice gives its node, from the outlines of its two children.</summary>
    public Outline Of(in Node node, in PackedNode packed, int firstChild, in Outline first, in Outline second)
    {
        if (node.Kind != NodeKind.Edge)
        {
            return Finish(node, packed.Row, first);
        }

        bool hasOneChild = packed.Second == Node.None;
        if (packed.Row == Node.None || (hasOneChild && firstChild == Node.None))
        {
            return default;
        }

        if (hasOneChild)
        {
            return Extend(node.Symbol, default, packed.Row, forest.Nodes[firstChild], first);
        }

        return Extend(node.Symbol, first, packed.Row, forest.Nodes[packed.Second], second);
    }

    /// <summary>The mother becomes like her head, but keeps her own function word and her rule's traits.</summary>
    private static Outline TakeHead(in Outline edge, Outline head)
    {
        if (edge.FunctionWord.Exists)
        {
            head.FunctionWord = edge.FunctionWord;
        }

        head.Traits &= ~OutlineTraits.OfRule;
        head.Traits |= (edge.Traits & OutlineTraits.OfRule) | OutlineTraits.Headed;
        return head;
    }

    private static OutlineTraits EndingAfterLastLink(in Outline edge, in Outline link)
    {
        bool isPlainList = edge.Has(OutlineTraits.Listing) && !link.Has(OutlineTraits.Separated);
        return isPlainList ? OutlineTraits.OfEnding : OutlineTraits.EndsInCoordination;
    }

    /// <summary>A link that has a conjunction has a separator too if two daughters precede its conjunct.</summary>
    private static OutlineTraits JoiningTrait(in Outline edge, ConjunctRow link)
    {
        bool awaitsConjunction = link.HasConjunction && !edge.Has(OutlineTraits.Conjoined);
        return awaitsConjunction ? OutlineTraits.Conjoined : OutlineTraits.Separated;
    }

    /// <summary>Makes the outline of a phrase from that of its finished edge.</summary>
    private Outline Finish(in Node node, int final, Outline outline)
    {
        var row = tables.RowOf(node);
        bool standsForConjunct = row.IsLink && outline.Has(OutlineTraits.Headed);
        if (!standsForConjunct)
        {
            outline.Start = node.Start;
            outline.End = node.End;
            outline.Traits &= OutlineTraits.OfEnding;
            if (row.Role == ConjunctRole.Gapped)
            {
                outline.Traits |= OutlineTraits.Gapped;
            }
        }

        if (outline.Form == CoordinationTables.NoForm && node.Kind == NodeKind.Phrase)
        {
            outline.Form = tables.FormOf(final);
        }

        return outline;
    }

    /// <summary>Makes the outline of an edge in some state from that of the shorter edge and of the daughter.</summary>
    private Outline Extend(int state, Outline edge, int transition, in Node child, in Outline daughter)
    {
        if (child.Start == child.End)
        {
            return edge;
        }

        var marks = grammar.LabelOf(transition).Marks;
        var role = tables.RowOf(child).Role;
        var ending = daughter.Traits & OutlineTraits.OfEnding;
        if ((marks & DaughterMarks.Head) != 0)
        {
            edge = TakeHead(edge, daughter);
        }
        else if (role == ConjunctRole.Middle)
        {
            edge.Traits |= OutlineTraits.Listing;
        }
        else if (role == ConjunctRole.Last)
        {
            ending |= EndingAfterLastLink(edge, daughter);
        }
        else if (MotherOf(state) is { IsLink: true } link)
        {
            edge.Traits |= JoiningTrait(edge, link);
        }
        else if (edge.Has(OutlineTraits.Headed) && child.Kind == NodeKind.Phrase)
        {
            edge.Modifier = OptionalIndex.Of(child.Symbol);
            edge.ModifierFunctionWord = daughter.FunctionWord;
        }

        if ((marks & DaughterMarks.Function) != 0)
        {
            edge.FunctionWord = daughter.HeadWord;
        }

        edge.Traits = (edge.Traits & ~OutlineTraits.OfEnding) | ending;
        return edge;
    }

    private unsafe ConjunctRow MotherOf(int state)
    {
        Debug.Assert((uint)state < (uint)grammar.StateCount, "The symbol of an edge with a transition is a state.");
        return tables.RowOf(grammar.States[state].Mother);
    }
}
