using System.CommandLine;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Parsing;

namespace Leftcorner.Tool.Commands;

internal sealed class TranslateCommand : AnalysisCommand
{
    private readonly Option<string> format,
        best;
    private readonly Option<bool> robust;

    public TranslateCommand()
        : base("translate", "Prints the best translation of each line of standard input.")
    {
        format = Formats("The default is text. JSON adds the scores, trees and alignments.", "text", "json");
        best = Text("--best", "K", "Prints up to K translations. With 0, prints the count alone.");
        robust = RobustFlag();
    }

    protected override Func<LoadedParser, Responder> Prepare(Arguments arguments, ParseOptions options, Host host)
    {
        var (search, most) = (
            ReadSearch(arguments, options with { Robust = arguments.GetValue(robust) }),
            Count(arguments, best, least: 0) ?? 1
        );
        return loaded =>
            arguments.GetValue(format) == "json"
                ? new JsonTranslator(search(loaded), most)
                : new TextTranslator(search(loaded), most);
    }

    private sealed class TextTranslator(SentenceParser parser, int best) : Responder
    {
        private readonly LineFormat format = new(best);

        public override bool Answer(Line line, Output output)
        {
            var (source, translations) = parser.Translate(line, best);
            format.Write(
                source,
                translations.Select(translation => (Terminal.Printable(translation.Text), translation.Tree)),
                output
            );
            return source.Result.Success;
        }

        public override void Refuse(Line line, string message, Output output) => format.Refuse(line, message, output);
    }

    private sealed class JsonTranslator(SentenceParser parser, int best) : Responder
    {
        private readonly JsonFormat format = new();

        public override bool Answer(Line line, Output output)
        {
            var (source, translations) = parser.Translate(line, best);
            var json = JsonFormat.Open(source, output);
            json.WriteObjects("analyses", translations, translation =>
            {
                json.WriteString("translation", translation.Text);
                json.WriteNumber("score", translation.Score);
                JsonAnalysis.Write(json, translation.Tree, source);
                json.WriteObjects("alignment", translation.Alignment, word =>
                {
                    json.WriteSpan("target", (word.Start, word.End));
                    json.WriteSpan("source", source.SpanOf(word.Source.Start, word.Source.End));
                    json.WriteBoolean("inserted", word.IsInserted);
                    json.WriteIfGiven("rule", word.File is null ? null : $"{word.File}({word.Line})");
                });
            });
            JsonFormat.Close(json, source, output);
            return source.Result.Success;
        }

        public override void Refuse(Line line, string message, Output output) => format.Refuse(line, message, output);
    }
}
