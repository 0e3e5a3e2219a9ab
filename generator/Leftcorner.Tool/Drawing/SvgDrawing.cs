using System.Net;
using System.Text;
using Leftcorner.Tool.Values;

namespace Leftcorner.Tool.Drawing;

/// <summary>A picture, as the elements inside an <c>svg</c> of a size in pixels.</summary>
internal sealed record SvgDrawing(string Elements, int Width, int Height)
{
    // All lengths are in pixels. Those above and below count from the baseline of a label.
    private const int ColumnWidth = 9;
    private const int RowHeight = 42;
    private const int LineHeight = 22;
    private const int Descent = 4;
    private const int Margin = 10;
    private const int BranchGapAbove = 17;
    private const int BranchGapBelow = 7;
    private const int HighlightAbove = 16;
    private const int HighlightPadding = 4;

    /// <summary>Makes text safe inside an element or an attribute, of SVG or of HTML.</summary>
    public static string Escape(string text) => WebUtility.HtmlEncode(Terminal.Printable(text));

    public static SvgDrawing OfText(string text, string colour)
    {
        string element = $"<text x=\"{Margin}\" y=\"{LineHeight - Descent}\" fill=\"{colour}\">{Escape(text)}</text>\n";
        int columns = Terminal.WidthOf(Terminal.Printable(text));
        return new(element, WidthWithMargins(columns), LineHeight);
    }

    /// <summary>The nodes that are <c>marked</c> stand on a colour.</summary>
    public static SvgDrawing OfTree(ParseTree tree, TreeValues values, HashSet<ParseTree> marked)
    {
        var layout = new TreeLayout(tree, values);
        var elements = new StringBuilder();
        foreach (var node in layout.Nodes)
        {
            var anchor = AnchorOf(node, layout);
            if (node.Mother is { } mother)
            {
                elements.Append(Branch(AnchorOf(mother, layout), anchor));
            }

            if (marked.Contains(node.Tree))
            {
                elements.Append(Highlight(node, anchor));
            }

            elements.Append(Label(node, anchor));
        }

        return new(elements.ToString(), WidthWithMargins(layout.Width), RowHeight * layout.Rows);
    }

    /// <summary>Puts pictures one below another.</summary>
    public static SvgDrawing Stack(IEnumerable<SvgDrawing> parts)
    {
        var elements = new StringBuilder();
        int width = 1;
        int height = 0;
        foreach (var part in parts)
        {
            string opening = $"<g transform=\"translate(0 {height})\">\n";
            elements.Append(opening);
            elements.Append(part.Elements);
            elements.Append("</g>\n");
            width = Math.Max(width, part.Width);
            height += part.Height;
        }

        return new(elements.ToString(), width, height);
    }

    public override string ToString() =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{Width}\" height=\"{Height}\" "
        + $"viewBox=\"0 0 {Width} {Height}\" font-family=\"sans-serif\" font-size=\"15\">\n"
        + $"<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{Elements}</svg>";

    private static int WidthWithMargins(int columns) => (2 * Margin) + (ColumnWidth * columns);

    /// <summary>The middle of the baseline of a node's label.</summary>
    private static Point AnchorOf(LayoutNode node, TreeLayout layout)
    {
        int column = node.LabelLeft + (node.LabelWidth / 2);
        return new(
            X: Margin + (ColumnWidth * column) + (ColumnWidth / 2),
            Y: LineHeight + (RowHeight * layout.RowOf(node))
        );
    }

    /// <summary>A branch slants to the row below the mother, and drops from there to a word further down.</summary>
    private static string Branch(Point mother, Point daughter)
    {
        int top = mother.Y + BranchGapBelow;
        int bend = mother.Y + RowHeight - BranchGapAbove;
        int bottom = daughter.Y - BranchGapAbove;
        string points = $"{mother.X},{top} {daughter.X},{bend} {daughter.X},{bottom}";
        return $"<polyline points=\"{points}\" fill=\"none\" stroke=\"{Colours.Branch}\"/>\n";
    }

    private static string Highlight(LayoutNode node, Point anchor)
    {
        int labelWidth = ColumnWidth * node.LabelWidth;
        int left = anchor.X - (labelWidth / 2) - HighlightPadding;
        int top = anchor.Y - HighlightAbove;
        int width = labelWidth + (2 * HighlightPadding);
        return $"<rect class=\"differs\" x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{LineHeight}\" "
            + $"rx=\"4\" fill=\"{Colours.Highlight}\"/>\n";
    }

    private static string Label(LayoutNode node, Point anchor)
    {
        string colour = node.Tree.IsWord ? Colours.Word : Colours.Category;
        string text = Escape(node.Label);
        return $"<text x=\"{anchor.X}\" y=\"{anchor.Y}\" text-anchor=\"middle\" fill=\"{colour}\">{text}</text>\n";
    }

    private readonly record struct Point(int X, int Y);
}
