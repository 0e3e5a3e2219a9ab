using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads what follows <c>values</c> in a test: <c>(lamp, 40)</c>, <c>[num=pl]</c> or both.</summary>
internal static class ExpectedValueReader
{
    public static ExpectedValue Read(TokenCursor tokens)
    {
        var first = tokens.Current;
        if (!first.Is("(") && !first.Is("["))
        {
            throw tokens.Expected("arguments in parentheses or features in brackets, as in (lamp, 40) or [num=pl]");
        }

        var arguments = tokens.Accept("(") ? TermReader.ReadArguments(tokens) : null;
        var features = tokens.Accept("[") ? TermReader.ReadFeatures(tokens) : [];
        return new(ExpectedKind.Compound, Name: "", tokens.Since(first).Excerpt)
        {
            Arguments = arguments is null ? null : Of(arguments, tokens),
            Features = Of(features, tokens),
        };
    }

    private static List<ExpectedValue> Of(IEnumerable<Term> terms, TokenCursor tokens) =>
        [.. terms.Select(term => Of(term, tokens))];

    private static Dictionary<string, ExpectedValue> Of(IEnumerable<Feature> features, TokenCursor tokens) =>
        features.ToDictionary(feature => feature.Name, feature => Of(feature.Value, tokens));

    private static ExpectedValue Of(Term term, TokenCursor tokens)
    {
        string written = term.Location.Excerpt;
        return term switch
        {
            Variable { IsAnonymous: true } => new(ExpectedKind.Any, Name: "", written),
            Constant constant => new(KindOf(constant), constant.Text, written),
            Compound compound => new(ExpectedKind.Compound, compound.Name, written)
            {
                Arguments = Of(compound.Arguments, tokens),
            },
            Record record => new(ExpectedKind.Compound, (record.Type as Constant)?.Text ?? "", written)
            {
                Features = Of(record.Features, tokens),
            },
            ListTerm { Tail: null or Variable { IsAnonymous: true } } list => new(ExpectedKind.List, Name: "", written)
            {
                Arguments = Of(list.Members, tokens),
                IsOpen = list.Tail is not null,
            },
            Variable variable => throw tokens.Fail(
                term.Location,
                $"'{variable.Name}' is a variable, which would let any value pass. "
                    + $"Write \"{variable.Name}\" for that text, or _ for any value."
            ),
            _ => throw tokens.Fail(
                term.Location,
                "A test takes plain values. Write this one out, with _ for any part."
            ),
        };
    }

    private static ExpectedKind KindOf(Constant constant) =>
        constant.Kind switch
        {
            ConstantKind.String => ExpectedKind.Text,
            ConstantKind.Number => ExpectedKind.Number,
            _ => ExpectedKind.Atom,
        };
}
