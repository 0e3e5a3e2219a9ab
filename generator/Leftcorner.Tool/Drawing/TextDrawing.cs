using System.Text;

namespace Leftcorner.Tool.Drawing;

/// <summary>Draws a tree with characters: from the top down if it fits the width, else as an outline, and in brackets if it is too deep for that.</summary>
internal static class TextDrawing
{
    private const int Indent = 3;

    public static IEnumerable<string> Lines(ParseTree tree, int width)
    {
        var layout = new TreeLayout(tree);
        return layout.Width <= width ? TopDown(layout)
            : layout.Rows * Indent <= width ? Outline(layout)
            : [Terminal.Printable(tree.ToString())];
    }

    /// <summary>Marks a span of a line, on the line below it.</summary>
    public static string Underline(string line, int start, int end) =>
        new string(' ', Terminal.WidthOf(Terminal.Printable(line[..start])))
        + new string('^', Math.Max(1, Terminal.WidthOf(Terminal.Printable(line[start..end]))));

    private static IEnumerable<string> TopDown(TreeLayout layout)
    {
        // Nodes come from left to right within a row, so each row only grows.
        var rows = Enumerable
            .Range(0, (2 * layout.Rows) - 1)
            .Select(_ => (Text: new StringBuilder(), Width: 0))
            .ToArray();
        foreach (var node in layout.Nodes)
        {
            for (int row = 2 * node.Depth; row < 2 * layout.RowOf(node); row++)
            {
                Put(row, node.Middle, "│", 1);
            }

            Put(2 * layout.RowOf(node), node.LabelLeft, node.Label, node.Width);
            if (node.Daughters.Count > 0 && Branches(node) is var branches)
            {
                Put((2 * node.Depth) + 1, node.Daughters[0].Middle, branches, branches.Length);
            }
        }

        return rows.Where(row => row.Width > 0).Select(row => row.Text.ToString());

        void Put(int row, int column, string text, int width) =>
            rows[row] = (rows[row].Text.Append(' ', column - rows[row].Width).Append(text), column + width);
    }

    private static string Branches(TreeLayout.Node node)
    {
        int first = node.Daughters[0].Middle;
        char[] line = [.. Enumerable.Repeat('─', node.Daughters[^1].Middle - first + 1)];
        node.Daughters.ForEach(daughter => line[daughter.Middle - first] = '┬');
        (line[0], line[^1]) = ('┌', '┐');
        line[node.Middle - first] =
            line.Length == 1 ? '│'
            : line[node.Middle - first] == '┬' ? '┼'
            : '┴';
        return new(line);
    }

    private static IEnumerable<string> Outline(TreeLayout layout)
    {
        var margin = new StringBuilder();
        foreach (var node in layout.Nodes.Where(node => node.Mother is null || !HasOnlyWords(node.Mother)))
        {
            margin.Length = Indent * Math.Max(0, node.Depth - 1);
            var (branch, below) =
                node.Mother is null ? ("", "")
                : node.Mother.Daughters[^1] == node ? ("└─ ", "   ")
                : ("├─ ", "│  ");
            yield return $"{margin}{branch}{node.Label}{(HasOnlyWords(node) ? string.Concat(node.Daughters.Select(word => " " + word.Label)) : "")}";
            margin.Append(below);
        }

        static bool HasOnlyWords(TreeLayout.Node node) => node.Daughters.TrueForAll(daughter => daughter.Tree.IsWord);
    }
}
