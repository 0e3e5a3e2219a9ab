using Leftcorner.Compiler.Syntax;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Lines;

namespace Leftcorner.Tool.Commands;

internal sealed class TestCommand() : ParserCommand("test", "Runs the grammar's test statements.")
{
    private const string NoTests =
        "The grammar has no tests. Add some, as in: test \"a sentence\". test not \"sentence a\".";

    public override Status Run(Arguments arguments, Host host)
    {
        var sources = ReadSources(arguments);
        var options = ReadOptions(arguments);
        if (Load(arguments, sources, host) is not { } loaded)
        {
            return Status.Failure;
        }

        // A built parser does not hold its tests, so the grammar is read again. Its warnings have been shown already.
        var tests = new ParserBuilder(sources, TextWriter.Null).Tests();
        using var output = new Output();
        int failed = 0;
        foreach (var test in tests)
        {
            var testOptions = options with { Start = test.Start ?? options.Start };
            if (Try(test, loaded.Parser, testOptions) is { } failure)
            {
                failed++;
                output.WriteLine(Describe(test, failure));
                output.MoveTo(host.Output);
            }
        }

        output.WriteLine(tests.Count == 0 ? NoTests : $"{tests.Count - failed} passed, {failed} failed");
        output.MoveTo(host.Output);
        return failed == 0 ? Status.Success : Status.Failure;
    }

    private static string Describe(GrammarTest test, string failure)
    {
        var file = test.Location.File;
        var (line, column) = file.PositionOf(test.Location.Start);
        return Terminal.Printable($"{file.Path}({line},{column}): failed: \"{test.Sentence}\" {failure}");
    }

    /// <summary>How the test fails, in words that follow its sentence, or null if it passes.</summary>
    private static string? Try(GrammarTest test, Parser parser, ParseOptions options)
    {
        try
        {
            if (options.Start is { } start && !parser.CategoryNames.Contains(start))
            {
                return $"is tested as '{start}', but the grammar has no such category.";
            }

            var result = parser.Parse(test.Sentence, options);
            if (!result.Success)
            {
                return CheckRejection(test, result.Error);
            }

            if (test.MustFail)
            {
                return $"should not parse, but is {result.Best}.";
            }

            return CheckCount(test, result) ?? CheckTree(test, result) ?? CheckTranslation(test, parser, options);
        }
        catch (Exception fault)
        {
            return $"could not be tested. {Faults.Describe(fault)}";
        }
    }

    private static string? CheckRejection(GrammarTest test, ParseError error)
    {
        if (error.Kind == ParseErrorKind.Limit)
        {
            return $"could not be tested. {error}";
        }

        bool isExpected = test.MustFail || test.Count == "0";
        return isExpected ? null : $"does not parse. {error}";
    }

    private static string? CheckCount(GrammarTest test, ParseResult result)
    {
        if (test.Count is null)
        {
            return null;
        }

        return Compare("count", result.Count.ToString(), test.Count);
    }

    private static string? CheckTree(GrammarTest test, ParseResult result)
    {
        if (test.Tree is null)
        {
            return null;
        }

        // A test may spread its tree over several lines.
        string[] parts = test.Tree.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return Compare("best tree", result.ToString(), string.Join(' ', parts));
    }

    private static string? CheckTranslation(GrammarTest test, Parser parser, ParseOptions options)
    {
        if (test.Translation is null)
        {
            return null;
        }

        var result = parser.Translate(test.Sentence, options);
        if (!result.Success)
        {
            return CheckRejection(test, result.Error);
        }

        return Compare("translation", result.Best.Text, test.Translation);
    }

    private static string? Compare(string what, string found, string wanted) =>
        found == wanted ? null : $"has the {what} {found}, not {wanted}.";
}
