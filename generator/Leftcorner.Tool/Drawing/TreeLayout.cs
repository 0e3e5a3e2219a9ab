namespace Leftcorner.Tool.Drawing;

/// <summary>Places a tree's nodes in rows, mothers above the middle of their daughters and all words in the last row. It counts in columns.</summary>
internal sealed class TreeLayout
{
    private const int Gap = 2,
        LongestValues = 48;

    public TreeLayout(ParseTree root)
    {
        for (var pending = new Stack<Node>([new(root, null)]); pending.Count > 0; )
        {
            var node = pending.Pop();
            Nodes.Add(node);
            node.Daughters.AddRange(node.Tree.Children.Select(child => new Node(child, node)));
            Enumerable.Reverse(node.Daughters).ToList().ForEach(pending.Push);
        }

        Rows = Nodes.Max(node => node.Depth + (node.Tree.IsWord ? 1 : 2));
        var upwards = Enumerable.Reverse(Nodes).ToList();

        // A room of an odd width has a middle column.
        upwards.ForEach(node => node.Room = Math.Max(node.Width | 1, Beneath(node)));
        foreach (var node in Nodes)
        {
            int left = node.Left + ((node.Room - Beneath(node)) / 2);
            node.Daughters.ForEach(daughter => (daughter.Left, left) = (left, left + daughter.Room + Gap));
        }

        foreach (var node in upwards)
        {
            node.Middle =
                node.Daughters.Count == 0
                    ? node.Left + (node.Width / 2)
                    : (node.Daughters[0].Middle + node.Daughters[^1].Middle) / 2;
            node.LabelLeft = Math.Clamp(node.Middle - (node.Width / 2), node.Left, node.Left + node.Room - node.Width);
        }

        static int Beneath(Node node) => node.Daughters.Sum(daughter => daughter.Room + Gap) - Gap;
    }

    /// <summary>Each before its daughters, from left to right.</summary>
    public List<Node> Nodes { get; } = [];

    public int Rows { get; }

    public int Width => Nodes[0].Room;

    /// <summary>A word, or a category with its label and the values that are bound.</summary>
    public static string LabelOf(ParseTree tree)
    {
        if (tree.IsWord)
        {
            return Terminal.Printable(tree.Text);
        }

        string arguments = tree.Arguments.All(argument => argument.Kind == TermKind.Unbound)
            ? ""
            : $"({string.Join(", ", tree.Arguments)})";
        string features =
            tree.Features.Count == 0
                ? ""
                : $"[{string.Join(", ", tree.Features.Select(feature => $"{feature.Key}={feature.Value}"))}]";
        string values = string.Concat((arguments + features).EnumerateRunes().Take(LongestValues));
        return Terminal.Printable(
            $"{tree.Label}{(tree.Label is null ? "" : ":")}{tree.Category}{values}{(values == arguments + features ? "" : "…")}"
        );
    }

    public int RowOf(Node node) => node.Tree.IsWord ? Rows - 1 : node.Depth;

    internal sealed class Node
    {
        public Node(ParseTree tree, Node? mother)
        {
            (Tree, Mother, Depth, Label) = (tree, mother, mother is null ? 0 : mother.Depth + 1, LabelOf(tree));
            Label = Terminal.WidthOf(Label) > 0 ? Label : "◌" + Label;
            Width = Terminal.WidthOf(Label);
        }

        public ParseTree Tree { get; }

        public Node? Mother { get; }

        public List<Node> Daughters { get; } = [];

        public int Depth { get; }

        public string Label { get; }

        /// <summary>The label's.</summary>
        public int Width { get; }

        /// <summary>The columns that it and all below it take, from <see cref="Left"/> on.</summary>
        public int Room { get; set; }

        public int Left { get; set; }

        public int LabelLeft { get; set; }

        /// <summary>Where its branches meet.</summary>
        public int Middle { get; set; }
    }
}
