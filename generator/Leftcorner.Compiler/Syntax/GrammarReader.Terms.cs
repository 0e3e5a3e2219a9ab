using System.Globalization;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

internal sealed partial class GrammarReader
{
    private static readonly string[] Relations = ["=", "\\=", "==", "\\==", "<", ">", "=<", ">=", "=:=", "=\\="];

    private Condition ReadCondition(Token first)
    {
        string? number = Current.Kind == TokenKind.Number && Peek(1).Is(":") ? Current.Text : null;
        at += number is null ? 0 : 2;
        int outer = depth;
        var goals = Separated(ReadGoal, ",");
        depth = outer;
        return Accept("}") ? new(number, goals, Since(first)) : throw Expected("',' or '}'");
    }

    private Goal ReadGoal()
    {
        Deepen();
        var first = Current;
        bool negated = Accept("\\+");
        if (Current.Kind == TokenKind.Name && tokens[AfterSymbol(at)] is var next && (next.Is(",") || next.Is("}")))
        {
            string name = tokens[at++].Text;
            List<Term> arguments = [];
            List<int> outputs = [];
            if (Accept("(") && !Accept(")"))
            {
                do
                {
                    outputs.AddRange(Peek(1).Kind == TokenKind.Name && AcceptName("out") ? [arguments.Count] : []);
                    arguments.Add(ReadTerm());
                } while (Accept(","));
                Expect(")");
            }

            return new(name, arguments, outputs, negated, Since(first));
        }

        var left = ReadSum();
        string relation =
            AcceptName("is") || Relations.Any(Accept)
                ? Previous.Text
                : throw Expected("a comparison such as =, ==, \\=, < or 'is'");
        return new(relation, [left, ReadSum()], [], negated, Since(first));
    }

    private Term ReadSum() =>
        ReadOperations(
            () => ReadOperations(ReadFactor, () => Accept("*") || Accept("/") || AcceptName("mod")),
            () => Accept("+") || Accept("-")
        );

    private Term ReadOperations(Func<Term> read, Func<bool> acceptOperator)
    {
        var (first, outer) = (Current, depth);
        var left = read();
        for (; acceptOperator(); Deepen())
        {
            left = new Arithmetic(left, Previous.Kind == TokenKind.Name ? '%' : Previous.Text[0], read(), Since(first));
        }

        depth = outer;
        return left;
    }

    private Term ReadFactor()
    {
        var first = Current;
        if (Peek(1).Kind != TokenKind.Number && Accept("-"))
        {
            return new Arithmetic(
                new Constant(ConstantKind.Number, "0", first.Location),
                '-',
                Nested(ReadFactor),
                Since(first)
            );
        }

        if (!Accept("("))
        {
            return ReadTerm();
        }

        var inner = Nested(ReadSum);
        Expect(")");
        return inner;
    }

    private Term ReadTerm() =>
        Nested(() =>
        {
            var first = Current;
            var term = ReadSimpleTerm();
            return Accept("&") ? new Both(term, ReadTerm(), Since(first)) : term;
        });

    private Term ReadSimpleTerm()
    {
        var first = Current;
        if (Accept("["))
        {
            return SeesFeature() ? new Record(null, ReadFeatures(), Since(first)) : ReadList(first);
        }

        if (Accept("-") || first.Kind == TokenKind.Number)
        {
            decimal number = ReadNumber("a number");
            return new Constant(
                ConstantKind.Number,
                Cell.Spell(first.Is("-") && number != 0 ? -number : number),
                Since(first)
            );
        }

        if (first.Kind == TokenKind.Quoted)
        {
            return new Constant(ConstantKind.String, first.Text, tokens[at++].Location);
        }

        string name = Expect(TokenKind.Name, "a value: an atom, Variable, number, \"string\" or [list]").Text;
        if (!Current.FollowsSpace && Accept("("))
        {
            return new Compound(name, ReadArguments(), Since(first));
        }

        var atom = new Constant(ConstantKind.Atom, name, first.Location);
        return !Current.FollowsSpace && Accept("[") ? new Record(atom, ReadFeatures(), Since(first))
            : name[0] == '_'
            || CharUnicodeInfo.GetUnicodeCategory(name, 0)
                is UnicodeCategory.UppercaseLetter
                    or UnicodeCategory.TitlecaseLetter
                ? new Variable(name, first.Location)
            : atom;
    }

    private decimal ReadNumber(string what) =>
        decimal.TryParse(
            Expect(TokenKind.Number, what).Text,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out decimal number
        )
            ? number
            : throw Fail(
                Descriptors.Syntax,
                Previous.Location,
                "This number is too large. A number has at most 28 digits; write a longer one as a \"string\"."
            );

    /// <summary>Reads up to and including the closing parenthesis.</summary>
    private List<Term> ReadArguments()
    {
        var arguments = Separated(ReadTerm, ",");
        return Accept(")") ? arguments : throw Expected("',' or ')'");
    }

    private ListTerm ReadList(Token first)
    {
        var members = Current.Is("]")
            ? []
            : Separated(
                () =>
                {
                    Deepen();
                    return ReadTerm();
                },
                ","
            );
        var tail = members.Count > 0 && Accept("|") ? ReadTerm() : null;
        return Accept("]") ? new(members, tail, Since(first)) : throw Expected("',' or ']'");
    }

    private bool SeesFeature() =>
        Current.Kind == TokenKind.Name
            ? Peek(1).Is("=")
            : (Current.Is("+") || Current.Is("-")) && Peek(1).Kind == TokenKind.Name;

    /// <summary>Reads up to and including the closing bracket. <c>+aux</c> is <c>aux=true</c>.</summary>
    private List<Feature> ReadFeatures()
    {
        var features = Current.Is("]")
            ? []
            : Separated(
                () =>
                {
                    var first = Current;
                    bool signed = Accept("+") || Accept("-");
                    string name = Expect(TokenKind.Name, "a feature, as in num=sg or +aux").Text;
                    return new Feature(
                        name,
                        signed ? Constant.Truth(first.Is("+"), Since(first))
                            : Accept("=") ? ReadTerm()
                            : throw Expected("'=' and a value"),
                        Since(first)
                    );
                },
                ","
            );
        if (features.GroupBy(feature => feature.Name).FirstOrDefault(group => group.Count() > 1) is { } twice)
        {
            throw Fail(
                Descriptors.Syntax,
                twice.Last().Location,
                $"The feature '{twice.Key}' is given twice. Remove one, or join the values with &."
            );
        }

        return Accept("]") ? features : throw Expected("',' or ']'");
    }
}
