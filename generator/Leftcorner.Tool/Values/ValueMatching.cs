using System.Globalization;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Tool.Values;

/// <summary>Compares the arguments and features of a phrase with those that a test asks for.</summary>
internal static class ValueMatching
{
    /// <summary>Where records with and without a name must unify, this feature holds the name.</summary>
    private const string TypeFeature = "*type*";

    public static bool Fits(ExpectedValue expected, ParseTree phrase) =>
        PartsFit(expected, phrase.Arguments, phrase.Features);

    /// <summary>A phrase's values, as a test would write them.</summary>
    public static string Describe(ParseTree phrase)
    {
        string arguments = phrase.Arguments.Count == 0 ? "" : $"({string.Join(", ", phrase.Arguments)})";
        var features = phrase.Features.Select(feature => $"{feature.Key}={feature.Value}");
        return phrase.Features.Count == 0 ? arguments : $"{arguments}[{string.Join(", ", features)}]";
    }

    private static bool Fits(ExpectedValue expected, Term term) =>
        (expected.Kind, term.Kind) switch
        {
            (ExpectedKind.Any, _) => true,
            (ExpectedKind.Atom, TermKind.Atom) or (ExpectedKind.Text, TermKind.Text) => expected.Name.Equals(
                term.Value
            ),
            (ExpectedKind.Number, TermKind.Number) => NumberOf(expected).Equals(term.Value),

            // A grammar cannot write the program's own objects, so a test gives their text.
            (ExpectedKind.Atom or ExpectedKind.Text, TermKind.Foreign) => expected.Name == term.ToString(),
            (ExpectedKind.List, TermKind.List) => PartsFit(expected, term.Arguments, term.Features),
            (ExpectedKind.Compound, TermKind.Compound) => HasName(term, expected.Name)
                && PartsFit(expected, term.Arguments, term.Features),
            _ => false,
        };

    private static decimal NumberOf(ExpectedValue number) => decimal.Parse(number.Name, CultureInfo.InvariantCulture);

    private static bool HasName(Term compound, string name) =>
        name.Length == 0 || name.Equals(compound[TypeFeature].Value ?? compound.Value);

    private static bool PartsFit(
        ExpectedValue expected,
        IReadOnlyList<Term> arguments,
        IReadOnlyDictionary<string, Term> features
    )
    {
        if (expected.Arguments is { } wanted)
        {
            bool hasRightNumber = expected.IsOpen ? arguments.Count >= wanted.Count : arguments.Count == wanted.Count;
            if (!hasRightNumber || !wanted.Zip(arguments).All(pair => Fits(pair.First, pair.Second)))
            {
                return false;
            }
        }

        return expected.Features.All(feature =>
            features.TryGetValue(feature.Key, out var value)
                ? Fits(feature.Value, value)
                : feature.Value.Kind == ExpectedKind.Any
        );
    }
}
