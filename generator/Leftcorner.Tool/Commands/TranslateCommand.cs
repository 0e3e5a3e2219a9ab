using System.CommandLine;
using Leftcorner.Tool.Formats;
using Leftcorner.Tool.Parsing;
using Leftcorner.Tool.Responders;

namespace Leftcorner.Tool.Commands;

internal sealed class TranslateCommand : AnalysisCommand
{
    private readonly Option<string> format;
    private readonly Option<string> best;
    private readonly Option<bool> robust;

    public TranslateCommand()
        : base("translate", "Prints the best translation of each line of standard input.")
    {
        format = DeclareChoice(
            "--format",
            ["text", "json"],
            "The default is text. JSON adds the scores, trees and alignments."
        );
        best = DeclareText("--best", "K", "Prints up to K translations. With 0, prints the count alone.");
        robust = DeclareRobust();
    }

    protected override ResponderFactory Prepare(Arguments arguments, ParseOptions options, Host host)
    {
        var search = ReadSearch(arguments, options with { Robust = arguments.GetValue(robust) });
        int most = ReadInteger(arguments, best, least: 0) ?? 1;
        bool asJson = arguments.GetValue(format) == "json";
        TranslationFormat chosen = asJson ? new JsonFormat() : new LineFormat(most);
        return loaded => new TranslationResponder(new SentenceParser(loaded, search), most, chosen);
    }
}
