using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;
using Leftcorner.Treebanks;

namespace Leftcorner.Tool.Formats;

/// <summary>A CoNLL-U sentence for each analysis. A line without one gets comments alone.</summary>
internal sealed class ConlluFormat : ParseFormat
{
    public override void Write(Parsed parsed, Output output)
    {
        if (parsed.Error is { } error)
        {
            Refuse(parsed.Line, error.Message, output);
        }
        else if (parsed.Best == 0)
        {
            Comment(output, "text", parsed.Line.Text);
            Comment(output, "count", parsed.Count!).Line();
        }

        foreach (var tree in parsed.Trees)
        {
            Comment(output, "text", parsed.Line.Text);
            Comment(output, "parse", tree.Violations.Count == 0 ? "full" : "partial");
            foreach (var violation in tree.Violations)
            {
                Comment(output, "violation", violation.ToString());
            }

            var arcs = tree.ToDependencies();
            output.Write(arcs.Count == 0 ? "\n" : Sentence(arcs, parsed).ToString());
        }
    }

    public override void Refuse(Line line, string message, Output output) => Comment(Comment(output, "text", line.Text), "error", message).Line();

    private static ConlluSentence Sentence(IReadOnlyList<Dependency> arcs, Parsed parsed)
    {
        Token[] words = [.. arcs.Select(arc => arc.Word.Token ?? new(Terminal.Printable(arc.Word.Text)))];
        var spaced = ConlluSentence.FromTokens(words, Terminal.Printable(parsed.Line.Text));
        return new ConlluSentence(spaced.Words).WithDependencies([.. arcs.Select(arc => arc.Head)], [.. arcs.Select(arc => arc.Relation)]);
    }

    private static Output Comment(Output output, string key, string value) => output.Line($"# {key} = {Terminal.Printable(value)}");
}
