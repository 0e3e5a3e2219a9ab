using System.Text;
using Leftcorner.Shared;

namespace Leftcorner.Results;

/// <summary>Writes a tree in brackets on one line, without recursing on its depth.</summary>
internal static class TreePrinter
{
    public static string Print(ParseTree root)
    {
        var text = new StringBuilder();

        // A null stands for the bracket that closes a phrase.
        var pending = new Pool<ParseTree?>(16);
        pending.Add(root);
        while (pending.Count > 0)
        {
            var tree = pending.Pop();
            if (tree is null)
            {
                text.Append(')');
                continue;
            }

            if (tree != root)
            {
                text.Append(' ');
            }

            if (tree.IsWord)
            {
                text.Append(WithSingleSpaces(tree.Text));
                continue;
            }

            OpenPhrase(tree, text);
            if (!tree.IsEmpty && tree.Derivation.Grammar.Has(tree.Symbol, CategoryTraits.Placeholder))
            {
                text.Append(' ').Append(WithSingleSpaces(tree.Text)).Append(')');
                continue;
            }

            pending.Add(null);
            for (int i = tree.Children.Count - 1; i >= 0; i--)
            {
                pending.Add(tree.Children[i]);
            }
        }

        return text.ToString();
    }

    private static void OpenPhrase(ParseTree phrase, StringBuilder text)
    {
        text.Append('(').Append(phrase.Category);
        if (phrase.Restored is { } understood)
        {
            text.Append(" [").Append(understood.Text).Append(']');
        }
    }

    private static string WithSingleSpaces(string words) =>
        string.Join(" ", words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
