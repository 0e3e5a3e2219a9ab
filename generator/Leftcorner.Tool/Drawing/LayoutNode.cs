namespace Leftcorner.Tool.Drawing;

/// <summary>A node of a tree with its place in a <see cref="TreeLayout"/>, in columns of text.</summary>
internal sealed class LayoutNode
{
    /// <summary>Carries a label that takes no room, such as a lone combining mark.</summary>
    private const string DottedCircle = "◌";

    public LayoutNode(ParseTree tree, string label, LayoutNode? mother)
    {
        Tree = tree;
        Mother = mother;
        Depth = mother is null ? 0 : mother.Depth + 1;
        Label = label;
        if (Terminal.WidthOf(Label) <= 0)
        {
            Label = DottedCircle + Label;
        }

        LabelWidth = Terminal.WidthOf(Label);
    }

    public ParseTree Tree { get; }

    public LayoutNode? Mother { get; }

    public List<LayoutNode> Daughters { get; } = [];

    public int Depth { get; }

    public string Label { get; }

    public int LabelWidth { get; }

    public int LabelLeft { get; set; }

    /// <summary>The width of the box that holds the node and all below it.</summary>
    public int BoxWidth { get; set; }

    public int BoxLeft { get; set; }

    /// <summary>The column where its branches meet.</summary>
    public int Middle { get; set; }
}
