using System.Net;
using System.Text;

namespace Leftcorner.Tool.Drawing;

/// <summary>A picture, as the elements inside an <c>svg</c> of a size in pixels.</summary>
internal sealed record SvgDrawing(string Elements, int Width, int Height)
{
    private const int Column = 9,
        Row = 42,
        TextLine = 22,
        Margin = 10;

    public static string Escape(string text) => WebUtility.HtmlEncode(Terminal.Printable(text));

    public static SvgDrawing OfText(string text, string colour) =>
        new(
            $"<text x=\"{Margin}\" y=\"{TextLine - 4}\" fill=\"{colour}\">{Escape(text)}</text>\n",
            (2 * Margin) + (Column * Terminal.WidthOf(Terminal.Printable(text))),
            TextLine
        );

    /// <summary>The nodes that are <c>marked</c> stand on a colour.</summary>
    public static SvgDrawing OfTree(ParseTree tree, Func<ParseTree, bool>? marked = null)
    {
        var (layout, elements) = (new TreeLayout(tree), new StringBuilder());
        foreach (var node in layout.Nodes)
        {
            if (node.Mother is { } mother)
            {
                Add(
                    $"<polyline points=\"{X(mother)},{Y(mother) + 7} {X(node)},{Y(mother) + Row - 17} {X(node)},{Y(node) - 17}\" fill=\"none\" stroke=\"#8a94a0\"/>"
                );
            }

            if (marked?.Invoke(node.Tree) == true)
            {
                Add(
                    $"<rect class=\"differs\" x=\"{X(node) - (Column * node.Width / 2) - 4}\" y=\"{Y(node) - 16}\" width=\"{(Column * node.Width) + 8}\" height=\"22\" rx=\"4\" fill=\"#ffe08a\"/>"
                );
            }

            Add(
                $"<text x=\"{X(node)}\" y=\"{Y(node)}\" text-anchor=\"middle\" fill=\"{(node.Tree.IsWord ? "#111" : "#0b57a4")}\">{Escape(node.Label)}</text>"
            );
        }

        return new(elements.ToString(), (2 * Margin) + (Column * layout.Width), Row * layout.Rows);

        void Add(string element) => elements.Append(element).Append('\n');

        static int X(TreeLayout.Node node) => Margin + (Column * (node.LabelLeft + (node.Width / 2))) + (Column / 2);

        int Y(TreeLayout.Node node) => TextLine + (Row * layout.RowOf(node));
    }

    /// <summary>One below another.</summary>
    public static SvgDrawing Stack(IEnumerable<SvgDrawing> parts)
    {
        var (elements, width, height) = (new StringBuilder(), 1, 0);
        foreach (var part in parts)
        {
            elements
                .Append("<g transform=\"translate(0 ")
                .Append(height)
                .Append(")\">\n")
                .Append(part.Elements)
                .Append("</g>\n");
            (width, height) = (Math.Max(width, part.Width), height + part.Height);
        }

        return new(elements.ToString(), width, height);
    }

    public override string ToString() =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{Width}\" height=\"{Height}\" viewBox=\"0 0 {Width} {Height}\" font-family=\"sans-serif\" font-size=\"15\">\n"
        + $"<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{Elements}</svg>";
}
