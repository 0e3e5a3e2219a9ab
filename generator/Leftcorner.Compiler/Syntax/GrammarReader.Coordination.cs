using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

internal sealed partial class GrammarReader
{
    private static readonly string[] CoordinateClauses =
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

    private void AddCoordinationDirectives(Dictionary<string, Func<Token, Statement>> readers)
    {
        readers["coordinate"] = ReadCoordinate;
        readers["coordination"] = ReadCoordinationSetting;
    }

    private CoordinateStatement ReadCoordinate(Token first)
    {
        var statement = new CoordinateStatement(ReadCategory(), default);
        HashSet<string> seen = [];
        while (
            Current.Is("=>")
            || (
                Current.Kind == TokenKind.Name
                && !(
                    Current.StartsLine
                    && (BeginsRuleOrOrder(at) || IsKeyword(Current))
                    && !CoordinateClauses.Contains(Current.Text)
                )
            )
        )
        {
            var keyword = Current;
            if (!seen.Add(keyword.Text) && keyword.Text is not ("resolve" or "gapping"))
            {
                throw Fail(
                    Descriptors.Syntax,
                    keyword.Location,
                    $"'{keyword.Text}' is given twice. Give it once, with commas between alternatives."
                );
            }

            statement = SeesCost()
                ? statement with
                {
                    Cost = ReadCost(),
                }
                : tokens[at++].Text switch
                {
                    "of" => statement with { Conjunct = ReadAlternatives() },
                    "first" => statement with { First = ReadAlternatives() },
                    "last" => statement with { Last = ReadAlternatives() },
                    "with" => statement with { Conjunction = ReadAlternatives() },
                    "separator" => statement with { Separator = ReadAlternatives() },
                    "opener" => statement with
                    {
                        Opener = Accept("(")
                            ? new Optional(ReadAlternatives(), keyword.Location.To(Expect(")").Location))
                            : ReadAlternatives(),
                    },
                    "as" => statement with { Level = ReadConjunctLevel() },
                    "resolve" => statement with
                    {
                        Resolutions =
                        [
                            .. statement.Resolutions,
                            new(ReadName("a feature"), After(":", () => Separated(ReadTerm, ","))),
                        ],
                    },
                    "gapping" => statement with { Gappings = [.. statement.Gappings, ReadGapping(keyword)] },
                    "=>" when Current.Kind == TokenKind.Code => statement with
                    {
                        Builder = new(Current.Text, tokens[at++].Location),
                    },
                    "=>" => statement with { Target = ReadTarget() },
                    "cost" => throw Expected("a number"),
                    _ => throw Fail(
                        Descriptors.Syntax,
                        keyword.Location,
                        $"'{keyword.Text}' is not a clause of 'coordinate'.{Wording.Suggest(keyword.Text, CoordinateClauses, $"Its clauses are {Wording.List(CoordinateClauses)}.")}"
                    ),
                };
        }

        return statement with
        {
            Location = Since(first),
        };
    }

    private ConjunctLevel ReadConjunctLevel() =>
        AcceptName("clause") ? ConjunctLevel.Clause
        : AcceptName("word") ? ConjunctLevel.Word
        : AcceptName("predicate") ? ConjunctLevel.Predicate
        : AcceptName("phrase") ? ConjunctLevel.Phrase
        : throw Expected("'clause', 'predicate', 'phrase' or 'word'");

    private Element ReadAlternatives()
    {
        var first = Current;
        var daughters = Separated<Element>(ReadDaughter, ",");
        return daughters.Count == 1 ? daughters[0] : new Choice(daughters, Since(first));
    }

    private Gapping ReadGapping(Token keyword)
    {
        var parts = Separated(() => Accept("...") ? null : ReadRepetition(), ",");
        int gap = parts.IndexOf(null);
        return gap >= 0 && gap == parts.LastIndexOf(null) && parts.Count > 1
            ? new([.. parts.Take(gap)!], [.. parts.Skip(gap + 1)!], Since(keyword))
            : throw Fail(
                Descriptors.BadCoordination,
                Since(keyword),
                "List what is left of the conjunct, with one ... for its missing head, as in: gapping np, ..., pp"
            );
    }

    private Statement ReadCoordinationSetting(Token first)
    {
        if (AcceptName("weights"))
        {
            return new StatementList(Separated(ReadCoordinationWeight, ","), Since(first));
        }

        string[] kinds =
        [
            CoordinationWords.Pair,
            CoordinationWords.Articles,
            CoordinationWords.Complement,
            CoordinationWords.Form,
        ];
        string kind = kinds.Any(AcceptName)
            ? Previous.Text
            : throw Expected("'weights', 'pair', 'articles', 'complement' or 'form'");
        var words = Separated(
            () =>
                kind == CoordinationWords.Form
                    ? new(ReadName("a feature").Text, false, Previous.Location)
                    : ReadWordTest(),
            ","
        );
        return new CoordinationWords(kind, words, Since(first));
    }

    private CoordinationWeight ReadCoordinationWeight()
    {
        var first = Current;
        string name = ReadName("a preference").Text;
        if (Preferences.IndexOf(name) is var preference && preference < 0)
        {
            var names = Preferences.Defaults.Select(known => known.Name);
            throw Fail(
                Descriptors.UnknownPreference,
                first.Location,
                $"There is no preference '{name}'.{Wording.Suggest(name, names, $"The preferences are {Wording.List(names)}.")}"
            );
        }

        const string What = "a weight from 0 to 1000000";
        return (double)ReadNumber(What) is var weight and <= Preferences.MostWeight
            ? new(preference, weight, Since(first))
            : throw Fail(Descriptors.Syntax, Previous.Location, $"This weight is too large. Give {What}.");
    }
}
