using System.Reflection;
using Leftcorner.Compiler.Emit;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Tool.Building;
using Leftcorner.Tool.Lines;
using Leftcorner.Tool.Values;

namespace Leftcorner.Tool.Commands;

internal sealed class TestCommand() : ParserCommand("test", "Runs the grammar's test statements.")
{
    private const string NoTests =
        "The grammar has no tests. Add some, as in: test \"a sentence\". test not \"sentence a\".";

    public override Status Run(Arguments arguments, Host host)
    {
        var sources = ReadSources(arguments);
        var options = ReadOptions(arguments);

        // A built parser does not hold its tests, so the grammar is read for them. Loading shows its diagnostics.
        var tests = new ParserBuilder(sources, TextWriter.Null).Tests();
        sources.WithExpectedObjects = tests.Any(test => test.ExpectsObject);
        if (Load(arguments, sources, host) is not { } loaded)
        {
            return Status.Failure;
        }

        using var output = new Output();
        int failed = 0;
        foreach (var (index, test) in tests.Index())
        {
            var testOptions = loaded.WithContext(options) with { Start = test.Start ?? options.Start };
            if (Try(test, index, loaded, testOptions) is { } failure)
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
    private static string? Try(GrammarTest test, int index, LoadedParser loaded, ParseOptions options)
    {
        var parser = loaded.Parser;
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

            return CheckCount(test, result)
                ?? CheckTree(test, result)
                ?? CheckValues(test, result)
                ?? CheckObject(test, index, result, loaded)
                ?? CheckTranslation(test, parser, options);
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

    private static string? CheckValues(GrammarTest test, ParseResult result)
    {
        if (test.Values is null || ValueMatching.Fits(test.Values, result.Best!))
        {
            return null;
        }

        string found = ValueMatching.Describe(result.Best!);
        return $"has {(found.Length == 0 ? "no values" : $"the values {found}")}, not {test.Values.Written}.";
    }

    private static string? CheckObject(GrammarTest test, int index, ParseResult result, LoadedParser loaded)
    {
        if (!test.ExpectsObject)
        {
            return null;
        }

        if (loaded.WhyNoObjects.Length > 0)
        {
            return $"could not be tested without the grammar's C#. Name its .cs files too. {loaded.WhyNoObjects}";
        }

        var best = result.Best!;
        return loaded.Values.ObjectOf(best) switch
        {
            null =>
                $"builds no object, because '{best.Category}' has no type. To test its arguments, write values (…).",
            { Shape: { } found } => Compare(found, ShapeReader.Of(MakeExpectedObject(index, loaded.Parser))),
            var failed => $"builds no object, because a builder failed. {failed.Fault}",
        };
    }

    private static object? MakeExpectedObject(int index, Parser parser)
    {
        var methods = parser
            .GetType()
            .Assembly.GetTypes()
            .Select(type =>
                type.GetMethod(ExpectedObjects.MethodOf(index), BindingFlags.Static | BindingFlags.NonPublic)
            );
        var method = methods.OfType<MethodInfo>().First();
        return method.Invoke(null, BindingFlags.DoNotWrapExceptions, binder: null, parameters: null, culture: null);
    }

    private static string? Compare(Shape found, Shape wanted)
    {
        if (found.IsSameAs(wanted))
        {
            return null;
        }

        return found.ToString() == wanted.ToString()
            ? $"has the object {found}, which looks like the expected one but is not known to equal it."
            : $"has the object {found}, not {wanted}.";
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
