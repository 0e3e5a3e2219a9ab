using System.Text;
using System.Text.RegularExpressions;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Responders;

namespace Leftcorner.Tool.Tests;

/// <summary>A result is worked out as it is written, so a limit may be passed after the parse has succeeded.</summary>
public class LateLimitTests
{
    private const int Words = 40;
    private const string Steps = "3000";

    private static readonly string Pairs = Scratch.Save("Pairs.tg", "s --> ^x:s, y:s => y x. s --> \"a\" => \"b\".");
    private static readonly string Long = string.Join(' ', Enumerable.Repeat("a", Words));

    /// <summary>Each word of the long sentence depends on the one before, which leads straight to one tree.</summary>
    private static readonly string Guide = Scratch.Save(
        "guide.jsonl",
        $"[]\n[{string.Join(',', Enumerable.Range(1, Words - 1).Select(head => $"[{head + 1},{head},1]"))}]\n[]\n"
    );

    [Theory]
    [InlineData("parse", "brackets")]
    [InlineData("parse", "tree")]
    [InlineData("parse", "json")]
    [InlineData("parse", "conllu")]
    [InlineData("parse", "dot")]
    [InlineData("parse", "svg")]
    [InlineData("parse", "html")]
    [InlineData("translate", "text")]
    [InlineData("translate", "json")]
    public void A_count_that_passes_a_limit_fails_its_line_as_a_parse_would(string command, string format)
    {
        string input = $"a\n{Long}\na\n";
        string[] arguments = [command, Pairs, "--format", format, "--max-steps", Steps];

        // The guided parse stays within the limit, but counting parses exhaustively.
        Run(input, [.. arguments, "--guide", Guide, "--best", "1"]).Expect(0);
        var late = Run(input, [.. arguments, "--guide", Guide, "--best", "0"]).Expect(1);
        var early = Run(input, [.. arguments, "--best", "0"]).Expect(1);

        Assert.Contains("limit Steps of 3,000", late.Output);
        Assert.Equal(WithoutEdges(early.Output), WithoutEdges(late.Output));
        Assert.Equal(early.Error, late.Error);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    public void What_was_written_before_the_limit_is_taken_back(string formatName)
    {
        var stream = new MemoryStream();
        var error = new StringWriter();
        var host = new Host(Stream.Null, stream, TextWriter.Null, Scratch.Cache);
        var loaded = LoadedParser.Load(new([Pairs], encoding: null, maxTransitions: null), host)!;
        ParseFormat format = formatName == "json" ? new JsonExplanationFormat() : new TextExplanationFormat(host);
        var responder = new StoppingResponder(loaded.Parser, format);
        using var output = new Output();

        Assert.Equal(Status.Failure, responder.Respond(new(1, Long), output, error));
        Assert.Equal(Status.Failure, responder.Respond(new(2, Long), output, error));
        output.MoveTo(stream);

        var early = Run($"{Long}\n{Long}\n", "explain", Pairs, "--format", formatName, "--max-steps", Steps);
        Assert.Equal(early.Output, Encoding.UTF8.GetString(stream.ToArray()));
        Assert.Empty(error.ToString());
    }

    /// <summary>A guided parse builds fewer edges than an exhaustive one.</summary>
    private static string WithoutEdges(string output) => Regex.Replace(output, "\"edges\":[1-9][0-9]*", "");

    /// <summary>Passes a limit in the middle of a JSON object, of which some is flushed and some is not.</summary>
    private sealed class StoppingResponder(Parser parser, ParseFormat format) : AnalysisResponder(format)
    {
        protected override bool Analyse(Line line, Output output)
        {
            var json = output.BeginJson();
            json.WriteString("flushed", line.Text);
            json.Flush();
            json.WriteStartArray("pending");

            var options = new ParseOptions { Limits = new() { Steps = long.Parse(Steps) } };
            return parser.Parse(line.Text, options).Constituents.Count > 0;
        }
    }
}
