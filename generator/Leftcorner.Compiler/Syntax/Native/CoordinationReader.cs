using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads <c>coordinate</c> statements and the <c>coordination</c> settings.</summary>
internal static class CoordinationReader
{
    private static readonly string[] Clauses =
    [
        "of",
        "first",
        "last",
        "with",
        "separator",
        "opener",
        "as",
        "resolve",
        "gapping",
        "cost",
    ];

    private static readonly string[] WordSettings =
    [
        CoordinationWords.Pair,
        CoordinationWords.Articles,
        CoordinationWords.Complement,
        CoordinationWords.Form,
    ];

    /// <summary><c>coordinate np with "and" separator ",".</c> The clauses come in any order.</summary>
    public static CoordinateStatement ReadCoordinate(TokenCursor tokens, Token keyword)
    {
        var statement = new CoordinateStatement(DaughterReader.ReadCategory(tokens), keyword.Location);
        HashSet<string> seen = [];
        while (SeesClause(tokens))
        {
            var clause = tokens.Current;
            bool mayRepeat = clause.Text is "resolve" or "gapping";
            if (!seen.Add(clause.Text) && !mayRepeat)
            {
                throw tokens.Fail(
                    clause.Location,
                    $"'{clause.Text}' is given twice. Give it once, with commas between alternatives."
                );
            }

            statement = ReadClause(tokens, statement);
        }

        return statement with
        {
            Location = tokens.Since(keyword),
        };
    }

    /// <summary>What follows <c>coordination</c>: weights, which are a statement each, or a list of words.</summary>
    public static IReadOnlyList<Statement> ReadSetting(TokenCursor tokens, Token keyword)
    {
        if (tokens.AcceptName("weights"))
        {
            return tokens.Separated(",", ReadWeight);
        }

        string kind = tokens.ExpectOneOf(WordSettings, "'weights', 'pair', 'articles', 'complement' or 'form'");
        var words = tokens.Separated<WordTest>(
            ",",
            kind == CoordinationWords.Form ? ReadFeatureName : WordReader.ReadWordTest
        );
        return [new CoordinationWords(kind, words, tokens.Since(keyword))];
    }

    /// <summary>Any name is taken for a clause, so that a misspelt one is reported as such.</summary>
    private static bool SeesClause(TokenCursor tokens)
    {
        if (tokens.Current.Kind != TokenKind.Name)
        {
            return tokens.Current.Is("=>");
        }

        return Clauses.Contains(tokens.Current.Text) || !tokens.SeesStatementOnNewLine();
    }

    private static CoordinateStatement ReadClause(TokenCursor tokens, CoordinateStatement statement)
    {
        if (tokens.AcceptCost() is { } cost)
        {
            return statement with { Cost = cost };
        }

        var clause = tokens.Take();
        return clause.Text switch
        {
            "of" => statement with { Conjunct = ReadAlternatives(tokens) },
            "first" => statement with { First = ReadAlternatives(tokens) },
            "last" => statement with { Last = ReadAlternatives(tokens) },
            "with" => statement with { Conjunction = ReadAlternatives(tokens) },
            "separator" => statement with { Separator = ReadAlternatives(tokens) },
            "opener" => statement with { Opener = ReadOpener(tokens, clause) },
            "as" => statement with { Level = ReadLevel(tokens) },
            "resolve" => statement with { Resolutions = [.. statement.Resolutions, ReadResolution(tokens)] },
            "gapping" => statement with { Gappings = [.. statement.Gappings, ReadGapping(tokens, clause)] },
            "=>" when tokens.Current.Kind == TokenKind.Code => statement with
            {
                Builder = TargetReader.AcceptBuilder(tokens),
            },
            "=>" => statement with { Target = TargetReader.ReadTarget(tokens) },
            "cost" => throw tokens.Expected("a number"),
            _ => throw UnknownClause(tokens, clause),
        };
    }

    private static SyntaxException UnknownClause(TokenCursor tokens, Token clause)
    {
        string advice = Wording.Suggest(clause.Text, Clauses, $"Its clauses are {Wording.List(Clauses)}.");
        return tokens.Fail(clause.Location, $"'{clause.Text}' is not a clause of 'coordinate'.{advice}");
    }

    private static Element ReadAlternatives(TokenCursor tokens)
    {
        var first = tokens.Current;
        var daughters = tokens.Separated(",", DaughterReader.ReadDaughter);
        return daughters.Count == 1 ? daughters[0] : new Choice(daughters, tokens.Since(first));
    }

    private static Element ReadOpener(TokenCursor tokens, Token clause)
    {
        if (!tokens.Accept("("))
        {
            return ReadAlternatives(tokens);
        }

        var openers = ReadAlternatives(tokens);
        tokens.Expect(")");
        return new Optional(openers, tokens.Since(clause));
    }

    private static ConjunctLevel ReadLevel(TokenCursor tokens)
    {
        string level = tokens.ExpectOneOf(
            ["clause", "predicate", "phrase", "word"],
            "'clause', 'predicate', 'phrase' or 'word'"
        );
        return level switch
        {
            "clause" => ConjunctLevel.Clause,
            "predicate" => ConjunctLevel.Predicate,
            "phrase" => ConjunctLevel.Phrase,
            _ => ConjunctLevel.Word,
        };
    }

    /// <summary><c>per: 1, 2, 3</c>.</summary>
    private static Resolution ReadResolution(TokenCursor tokens)
    {
        var feature = tokens.ReadName("a feature");
        return new(feature, tokens.ListAfterColon(TermReader.ReadTerm));
    }

    /// <summary><c>np, ..., pp</c>.</summary>
    private static Gapping ReadGapping(TokenCursor tokens, Token clause)
    {
        List<Element> before = [];
        List<Element> after = [];
        int gaps = 0;
        do
        {
            if (tokens.Accept("..."))
            {
                gaps++;
                continue;
            }

            var side = gaps == 0 ? before : after;
            side.Add(BodyReader.OfRules.ReadRepetition(tokens));
        } while (tokens.Accept(","));

        if (gaps != 1 || before.Count + after.Count == 0)
        {
            throw tokens.Diagnostics.Fail(
                Descriptors.BadCoordination,
                tokens.Since(clause),
                "List what is left of the conjunct, with one ... for its missing head, as in: gapping np, ..., pp"
            );
        }

        return new(before, after, tokens.Since(clause));
    }

    private static WordTest ReadFeatureName(TokenCursor tokens)
    {
        var name = tokens.ReadName("a feature");
        return new(name.Text, IsClass: false, name.Location);
    }

    private static CoordinationWeight ReadWeight(TokenCursor tokens)
    {
        const string AnyWeight = "a weight from 0 to 1000000";

        var name = tokens.Expect(TokenKind.Name, "a preference");
        int preference = Preferences.IndexOf(name.Text);
        if (preference < 0)
        {
            var known = Preferences.Defaults.Select(other => other.Name).ToList();
            string advice = Wording.Suggest(name.Text, known, $"The preferences are {Wording.List(known)}.");
            throw tokens.Diagnostics.Fail(
                Descriptors.UnknownPreference,
                name.Location,
                $"There is no preference '{name.Text}'.{advice}"
            );
        }

        double weight = (double)tokens.ReadNumber(AnyWeight);
        if (weight > Preferences.MostWeight)
        {
            throw tokens.Fail(tokens.Previous.Location, $"This weight is too large. Give {AnyWeight}.");
        }

        return new(preference, weight, tokens.Since(name));
    }
}
