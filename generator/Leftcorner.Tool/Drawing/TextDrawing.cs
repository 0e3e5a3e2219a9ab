using System.Text;
using Leftcorner.Tool.Values;

namespace Leftcorner.Tool.Drawing;

/// <summary>
/// Draws a tree with characters: from the top down if it fits the width, else as an outline, and in brackets if it is
/// too deep for that. The first two look like this:
/// <code>
///    s           s
/// ┌──┴──┐        ├─ np I
/// np    vp       └─ vp sleep
/// │     │
/// I   sleep
/// </code>
/// </summary>
internal static class TextDrawing
{
    /// <summary>The columns that a level of an outline takes.</summary>
    private const int Indent = 3;

    /// <summary>From the top down, a row of the layout is a line of labels and then a line of branches.</summary>
    private const int LinesPerRow = 2;

    public static IEnumerable<string> Lines(ParseTree tree, TreeValues values, int width)
    {
        var layout = new TreeLayout(tree, values);
        if (layout.Width <= width)
        {
            return TopDown(layout);
        }

        if (layout.Rows * Indent <= width)
        {
            return Outline(layout);
        }

        return [Terminal.Printable(tree.ToString())];
    }

    private static IEnumerable<string> TopDown(TreeLayout layout)
    {
        // The row of words has no branches below it.
        var lines = new GrowingLine[(LinesPerRow * layout.Rows) - 1];
        for (int i = 0; i < lines.Length; i++)
        {
            lines[i] = new();
        }

        // Nodes come from left to right within a row, so each line only grows.
        foreach (var node in layout.Nodes)
        {
            // A word hangs from its own depth down to the last row.
            int labelLine = LinesPerRow * layout.RowOf(node);
            for (int line = LinesPerRow * node.Depth; line < labelLine; line++)
            {
                lines[line].Put(node.Middle, "│", width: 1);
            }

            lines[labelLine].Put(node.LabelLeft, node.Label, node.LabelWidth);
            if (node.Daughters.Count > 0)
            {
                string branches = Branches(node);
                lines[labelLine + 1].Put(node.Daughters[0].Middle, branches, branches.Length);
            }
        }

        return lines.Where(line => line.Width > 0).Select(line => line.ToString());
    }

    /// <summary>What joins a mother to her daughters, from the first one's middle to the last one's.</summary>
    private static string Branches(LayoutNode mother)
    {
        int left = mother.Daughters[0].Middle;
        int right = mother.Daughters[^1].Middle;
        if (left == right)
        {
            return "│";
        }

        char[] line = new char[right - left + 1];
        Array.Fill(line, '─');
        foreach (var daughter in mother.Daughters)
        {
            line[daughter.Middle - left] = '┬';
        }

        line[0] = '┌';
        line[^1] = '┐';
        int stem = mother.Middle - left;
        line[stem] = line[stem] == '┬' ? '┼' : '┴';
        return new(line);
    }

    private static IEnumerable<string> Outline(TreeLayout layout)
    {
        yield return OutlineEntry(layout.Nodes[0]);

        // The margin has a bar for each ancestor that has a sister still to come.
        var margin = new StringBuilder();
        foreach (var node in layout.Nodes)
        {
            if (node.Mother is not { } mother || HasOnlyWords(mother))
            {
                continue;
            }

            bool isLastDaughter = mother.Daughters[^1] == node;
            string branch = isLastDaughter ? "└─ " : "├─ ";
            margin.Length = Indent * mother.Depth;
            yield return $"{margin}{branch}{OutlineEntry(node)}";
            margin.Append(isLastDaughter ? "   " : "│  ");
        }
    }

    /// <summary>A phrase whose daughters are all words has them on its own line.</summary>
    private static string OutlineEntry(LayoutNode node)
    {
        if (!HasOnlyWords(node))
        {
            return node.Label;
        }

        var words = node.Daughters.Select(word => word.Label);
        return string.Join(' ', words.Prepend(node.Label));
    }

    private static bool HasOnlyWords(LayoutNode node) => node.Daughters.TrueForAll(daughter => daughter.Tree.IsWord);

    /// <summary>A line that is written from left to right. Its width in columns may differ from its length.</summary>
    private sealed class GrowingLine
    {
        private readonly StringBuilder text = new();

        public int Width { get; private set; }

        public void Put(int column, string part, int width)
        {
            text.Append(' ', column - Width);
            text.Append(part);
            Width = column + width;
        }

        public override string ToString() => text.ToString();
    }
}
