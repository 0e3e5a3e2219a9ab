using Leftcorner.Tool.Values;

namespace Leftcorner.Tool.Drawing;

/// <summary>
/// A layered tree drawing by bounding boxes. Each subtree has a box of columns that no sister's box overlaps, a mother
/// stands above the middle of her daughters, and all words are in the last row. No step recurses, since a tree may be
/// as deep as its sentence is long.
/// </summary>
internal sealed class TreeLayout
{
    /// <summary>The columns between the boxes of sisters.</summary>
    private const int Gap = 2;

    public TreeLayout(ParseTree root, TreeValues values)
    {
        Nodes = ListInPreorder(root, values);
        Rows = Nodes.Max(RowsNeededBy);
        MeasureBoxes();
        PlaceBoxes();
        PlaceLabels();
    }

    /// <summary>Each before its daughters, from left to right.</summary>
    public List<LayoutNode> Nodes { get; }

    public int Rows { get; }

    public int Width => Nodes[0].BoxWidth;

    public int RowOf(LayoutNode node) => node.Tree.IsWord ? Rows - 1 : node.Depth;

    private static List<LayoutNode> ListInPreorder(ParseTree root, TreeValues values)
    {
        List<LayoutNode> nodes = [];
        var pending = new Stack<LayoutNode>();
        pending.Push(new(root, NodeLabel.Of(root, values), mother: null));
        while (pending.TryPop(out var node))
        {
            nodes.Add(node);
            foreach (var daughter in node.Tree.Children)
            {
                node.Daughters.Add(new(daughter, NodeLabel.Of(daughter, values), node));
            }

            for (int i = node.Daughters.Count - 1; i >= 0; i--)
            {
                pending.Push(node.Daughters[i]);
            }
        }

        return nodes;
    }

    /// <summary>The last row is for words alone, so even an empty phrase needs a row below it.</summary>
    private static int RowsNeededBy(LayoutNode node) => node.Tree.IsWord ? node.Depth + 1 : node.Depth + 2;

    private static int WidthOfDaughters(LayoutNode mother) =>
        mother.Daughters.Sum(daughter => daughter.BoxWidth + Gap) - Gap;

    /// <summary>From the words up, makes each box wide enough for its label and for its daughters' boxes.</summary>
    private void MeasureBoxes()
    {
        foreach (var node in Enumerable.Reverse(Nodes))
        {
            // A box of an odd width has a middle column.
            int oddLabelWidth = node.LabelWidth | 1;
            node.BoxWidth = Math.Max(oddLabelWidth, WidthOfDaughters(node));
        }
    }

    /// <summary>From the root down, centres the daughters' boxes in their mother's.</summary>
    private void PlaceBoxes()
    {
        foreach (var mother in Nodes)
        {
            int spare = mother.BoxWidth - WidthOfDaughters(mother);
            int left = mother.BoxLeft + (spare / 2);
            foreach (var daughter in mother.Daughters)
            {
                daughter.BoxLeft = left;
                left += daughter.BoxWidth + Gap;
            }
        }
    }

    /// <summary>From the words up, centres each label over the daughters, as far as its box allows.</summary>
    private void PlaceLabels()
    {
        foreach (var node in Enumerable.Reverse(Nodes))
        {
            int halfLabel = node.LabelWidth / 2;
            if (node.Daughters.Count == 0)
            {
                node.Middle = node.BoxLeft + halfLabel;
            }
            else
            {
                node.Middle = (node.Daughters[0].Middle + node.Daughters[^1].Middle) / 2;
            }

            int rightmost = node.BoxLeft + node.BoxWidth - node.LabelWidth;
            node.LabelLeft = Math.Clamp(node.Middle - halfLabel, node.BoxLeft, rightmost);
        }
    }
}
