using Leftcorner.Tool.Drawing;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;
using Leftcorner.Tool.Values;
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
        var values = parsed.Values;
        var shared = FindSharedPhrases(trees, values);
        foreach (var (index, tree) in trees.Index())
        {
            var differing = PhrasesOf(tree).Where(phrase => !shared.Contains(KeyOf(phrase, values))).ToList();
            output.WriteLine("<figure>");
            output.WriteLine($"<figcaption>{Caption.Of(parsed, index, tree)}</figcaption>");
            output.WriteLine(OfTree(tree, values, marked: [.. differing]).ToString());
            WriteNotes(tree, values, differing, output);
            output.WriteLine("</figure>");
        }

        output.WriteLine("</div>");
    }

    private static IEnumerable<ParseTree> PhrasesOf(ParseTree tree) =>
        tree.DescendantsAndSelf().Where(node => !node.IsWord);

    /// <summary>The keys of the phrases that every tree has.</summary>
    private static HashSet<string> FindSharedPhrases(List<ParseTree> trees, TreeValues values)
    {
        IEnumerable<string> KeysOf(ParseTree tree) => PhrasesOf(tree).Select(phrase => KeyOf(phrase, values));

        var shared = trees.Take(1).SelectMany(KeysOf).ToHashSet();
        foreach (var tree in trees.Skip(1))
        {
            shared.IntersectWith(KeysOf(tree));
        }

        return shared;
    }

    /// <summary>
    /// Phrases have the same key if they have one label, and they and their daughters lie alike, with the same
    /// list values.
    /// </summary>
    private static string KeyOf(ParseTree phrase, TreeValues values)
    {
        var family = phrase.Children.Prepend(phrase);
        var places = family.Select(node => $"{node.Start} {node.End} {node.Category} {values.ValueOfEntry(node)}");
        return string.Join('\n', places.Append(NodeLabel.Of(phrase, values)));
    }

    private static void WriteNotes(ParseTree tree, TreeValues values, List<ParseTree> differing, Output output)
    {
        output.Write("<ul class=\"note\">");
        if (values.ObjectOf(tree) is { } built)
        {
            output.Write($"<li>{Escape(built.ToString())}</li>");
        }

        foreach (var violation in tree.Violations)
        {
            output.Write($"<li class=\"error\">{Escape(violation.ToString())}</li>");
        }

        foreach (var phrase in differing.Take(MostDifferencesListed))
        {
            var texts = phrase.Children.Select(daughter =>
                daughter.IsWord ? NodeLabel.Of(daughter, values) : daughter.Text
            );
            string daughters = string.Join(" + ", texts.Select(Escape));
            output.Write($"<li><span>{Escape(NodeLabel.Of(phrase, values))}</span> {daughters}</li>");
        }

        output.WriteLine("</ul>");
    }
}
