using Leftcorner.Tool.Drawing;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;
using static Leftcorner.Tool.Drawing.SvgDrawing;

namespace Leftcorner.Tool.Formats;

/// <summary>A sentence's trees side by side, with the phrases in which they differ marked.</summary>
internal static class HtmlAnalyses
{
    private const int MostDifferencesListed = 6;
    private const string Legend = "Yellow marks a phrase that some analysis here lacks, or builds of other daughters.";

    public static void Write(Parsed parsed, Output output)
    {
        List<ParseTree> trees = [.. parsed.Trees];
        if (trees.Count > 1)
        {
            output.WriteLine($"<p class=\"note\">{Legend}</p>");
        }

        output.WriteLine("<div class=\"analyses\">");
        var shared = FindSharedPhrases(trees);
        foreach (var (index, tree) in trees.Index())
        {
            var differing = PhrasesOf(tree).Where(phrase => !shared.Contains(KeyOf(phrase))).ToList();
            output.WriteLine("<figure>");
            output.WriteLine($"<figcaption>{Caption.Of(parsed, index, tree)}</figcaption>");
            output.WriteLine(OfTree(tree, marked: [.. differing]).ToString());
            WriteNotes(tree, differing, output);
            output.WriteLine("</figure>");
        }

        output.WriteLine("</div>");
    }

    private static IEnumerable<ParseTree> PhrasesOf(ParseTree tree) =>
        tree.DescendantsAndSelf().Where(node => !node.IsWord);

    /// <summary>The keys of the phrases that every tree has.</summary>
    private static HashSet<string> FindSharedPhrases(List<ParseTree> trees)
    {
        var shared = trees.Take(1).SelectMany(PhrasesOf).Select(KeyOf).ToHashSet();
        foreach (var tree in trees.Skip(1))
        {
            shared.IntersectWith(PhrasesOf(tree).Select(KeyOf));
        }

        return shared;
    }

    /// <summary>Phrases have the same key if they have one label, and they and their daughters lie alike.</summary>
    private static string KeyOf(ParseTree phrase)
    {
        var family = phrase.Children.Prepend(phrase);
        var places = family.Select(node => $"{node.Start} {node.End} {node.Category}");
        return string.Join('\n', places.Append(NodeLabel.Of(phrase)));
    }

    private static void WriteNotes(ParseTree tree, List<ParseTree> differing, Output output)
    {
        output.Write("<ul class=\"note\">");
        foreach (var violation in tree.Violations)
        {
            output.Write($"<li class=\"error\">{Escape(violation.ToString())}</li>");
        }

        foreach (var phrase in differing.Take(MostDifferencesListed))
        {
            string daughters = string.Join(" + ", phrase.Children.Select(daughter => Escape(daughter.Text)));
            output.Write($"<li><span>{Escape(NodeLabel.Of(phrase))}</span> {daughters}</li>");
        }

        output.WriteLine("</ul>");
    }
}
