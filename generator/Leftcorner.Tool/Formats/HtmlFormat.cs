using Leftcorner.Tool.Drawing;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;
using static Leftcorner.Tool.Drawing.SvgDrawing;

namespace Leftcorner.Tool.Formats;

/// <summary>One page, with no script and no link: each sentence's analyses and where they differ, or else its error and its chart.</summary>
internal sealed class HtmlFormat : ParseFormat
{
    /// <summary>The page is for comparing analyses, so it shows several unless the user says.</summary>
    public const int UsualBest = 10;

    public override void Begin(Output output) =>
        output.Line(
            """
            <!DOCTYPE html>
            <html>
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Leftcorner analyses</title>
            <style>
            body { font: 16px/1.5 sans-serif; margin: 0; padding: 1rem; color: #111; background: #f3f5f7; }
            section { background: #fff; border: 1px solid #d5dae0; border-radius: 8px; padding: 1rem 1.25rem; margin-bottom: 1rem; }
            h2 { font-size: 1.25rem; margin: 0 0 .5rem; overflow-wrap: anywhere; }
            p, ul { margin: .25rem 0; }
            mark { background: #ffd4d0; border-bottom: 2px solid #b3261e; }
            mark:empty::after { content: "\a0\2026"; }
            .error { color: #b3261e; }
            .note, figcaption { color: #555; font-size: .9rem; }
            .analyses { display: flex; flex-wrap: wrap; gap: 1rem; align-items: flex-start; }
            figure { margin: 0; padding: .5rem; border: 1px solid #e3e7eb; border-radius: 6px; max-width: 100%; box-sizing: border-box; overflow-x: auto; }
            figure li span { background: #ffe08a; border-radius: 4px; padding: 0 .25rem; }
            .chart { overflow-x: auto; }
            table { border-spacing: 3px; }
            th, td { padding: .15rem .6rem; text-align: center; }
            th { font-weight: normal; border-top: 2px solid #555; white-space: pre; }
            td[title] { background: #e3effc; color: #0b57a4; border-radius: 4px; }
            </style>
            </head>
            <body>
            """.ReplaceLineEndings("\n")
        );

    public override void End(Output output) => output.Line("</body>").Line("</html>");

    public override void Write(Parsed parsed, Output output)
    {
        string text = parsed.Line.Text;
        output
            .Line("<section>")
            .Line(
                $"<h2>{(parsed.ErrorSpan is var (start, end) ? $"{Escape(text[..start])}<mark>{Escape(text[start..end])}</mark>{Escape(text[end..])}" : Escape(text))}</h2>"
            );
        if (parsed.Error is { } error)
        {
            output
                .Line($"<p class=\"error\">{Escape(error.Message)}</p>")
                .Line(error.Kind == ParseErrorKind.Limit ? "" : HtmlChart.Of(parsed));
        }
        else if (parsed.Best == 0)
        {
            output.Line($"<p>Analyses: {parsed.Count}</p>");
        }
        else
        {
            WriteAnalyses(parsed, [.. parsed.Trees], output);
        }

        output.Line("</section>");
    }

    public override void Refuse(Line line, string message, Output output) =>
        output.Line($"<section>\n<h2>{Escape(line.Text)}</h2>\n<p class=\"error\">{Escape(message)}</p>\n</section>");

    private static void WriteAnalyses(Parsed parsed, List<ParseTree> trees, Output output)
    {
        const int mostNamed = 6;
        var phrases = trees.ConvertAll(tree => tree.DescendantsAndSelf().Where(node => !node.IsWord).ToList());
        var sharing = phrases
            .SelectMany(nodes => nodes.Select(Identity).Distinct())
            .CountBy(phrase => phrase)
            .ToDictionary();
        output
            .Write(
                trees.Count > 1
                    ? "<p class=\"note\">Yellow marks a phrase that some analysis here lacks, or builds of other daughters.</p>\n"
                    : ""
            )
            .Line("<div class=\"analyses\">");
        foreach (var (index, tree) in trees.Index())
        {
            var differing = phrases[index].FindAll(node => sharing[Identity(node)] < trees.Count);
            var notes = tree
                .Violations.Select(violation => $"<li class=\"error\">{Escape(violation.ToString())}</li>")
                .Concat(
                    differing
                        .Take(mostNamed)
                        .Select(node =>
                            $"<li><span>{Escape(TreeLayout.LabelOf(node))}</span> {string.Join(" + ", node.Children.Select(child => Escape(child.Text)))}</li>"
                        )
                );
            output
                .Line($"<figure>\n<figcaption>{parsed.Caption(index, tree)}</figcaption>")
                .Line(OfTree(tree, differing.ToHashSet().Contains).ToString())
                .Line($"<ul class=\"note\">{string.Concat(notes)}</ul>\n</figure>");
        }

        output.Line("</div>");

        static string Identity(ParseTree phrase) =>
            string.Join(
                '\n',
                phrase
                    .Children.Prepend(phrase)
                    .Select(node => $"{node.Start} {node.End} {node.Category}")
                    .Append(TreeLayout.LabelOf(phrase))
            );
    }
}
