using Leftcorner.Compiler.Syntax;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Commands;

internal sealed class TestCommand() : ParserCommand("test", "Runs the grammar's test statements.")
{
    public override Status Run(Arguments arguments, Host host)
    {
        var (sources, options) = (ReadSources(arguments), ReadOptions(arguments));
        if (Load(arguments, sources, host) is not { } loaded)
        {
            return Status.Failure;
        }

        var tests = new ParserBuilder(sources, TextWriter.Null).Tests();
        using var output = new Output();
        int failed = 0;
        foreach (var test in tests)
        {
            if (Try(test, loaded.Parser, options with { Start = test.Start ?? options.Start }) is { } fault)
            {
                failed++;
                var (line, column) = test.Location.File.PositionOf(test.Location.Start);
                output
                    .Line(
                        Terminal.Printable(
                            $"{test.Location.File.Path}({line},{column}): failed: \"{test.Sentence}\" {fault}"
                        )
                    )
                    .MoveTo(host.Output);
            }
        }

        output
            .Line(
                tests.Count == 0
                    ? "The grammar has no tests. Add some, as in: test \"a sentence\". test not \"sentence a\"."
                    : $"{tests.Count - failed} passed, {failed} failed"
            )
            .MoveTo(host.Output);
        return failed == 0 ? Status.Success : Status.Failure;
    }

    private static string? Try(GrammarTest test, Parser parser, ParseOptions options)
    {
        try
        {
            return options.Start is { } start && !parser.CategoryNames.Contains(start)
                ? $"is tested as '{start}', but the grammar has no such category."
                : FaultOf(test, parser, options);
        }
        catch (Exception fault)
        {
            return $"could not be tested. {Responder.Describe(fault)}";
        }
    }

    /// <summary>How the test fails, or null.</summary>
    private static string? FaultOf(GrammarTest test, Parser parser, ParseOptions options)
    {
        var result = parser.Parse(test.Sentence, options);
        if (!result.Success)
        {
            return result.Error.Kind == ParseErrorKind.Limit ? $"could not be tested. {result.Error}"
                : test.MustFail || test.Count == "0" ? null
                : $"does not parse. {result.Error}";
        }

        return test.MustFail
            ? $"should not parse, but is {result.Best}."
            : Differ("count", test.Count, () => result.Count.ToString())
                ?? Differ(
                    "best tree",
                    test.Tree is null
                        ? null
                        : string.Join(' ', test.Tree.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)),
                    result.Best.ToString
                )
                ?? Differ("translation", test.Translation, () => parser.Translate(test.Sentence, options).Best!.Text);

        static string? Differ(string what, string? wanted, Func<string> find) =>
            wanted is not null && find() is var found && found != wanted
                ? $"has the {what} {found}, not {wanted}."
                : null;
    }
}
