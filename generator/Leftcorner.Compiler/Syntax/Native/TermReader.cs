using System.Globalization;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads values: atoms, variables, numbers, strings, compounds, lists and features.</summary>
internal static class TermReader
{
    public static Term ReadTerm(TokenCursor tokens) => tokens.Nested(ReadConjunction);

    /// <summary>Reads from after an opening parenthesis up to and including the closing one.</summary>
    public static List<Term> ReadArguments(TokenCursor tokens)
    {
        var arguments = tokens.Separated(",", ReadTerm);
        tokens.ExpectEndOfList(")");
        return arguments;
    }

    /// <summary>Reads from after an opening bracket up to and including the closing one.</summary>
    public static List<Feature> ReadFeatures(TokenCursor tokens)
    {
        var features = tokens.Current.Is("]") ? [] : tokens.Separated(",", ReadFeature);
        if (features.GroupBy(feature => feature.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw tokens.Fail(
                twice.Last().Location,
                $"The feature '{twice.Key}' is given twice. Remove one, or join the values with &."
            );
        }

        tokens.ExpectEndOfList("]");
        return features;
    }

    /// <summary><c>num=sg</c>, or <c>+aux</c>, which is <c>aux=true</c>.</summary>
    private static Feature ReadFeature(TokenCursor tokens)
    {
        var first = tokens.Current;
        bool isSigned = tokens.Accept("+") || tokens.Accept("-");
        string name = tokens.Expect(TokenKind.Name, "a feature, as in num=sg or +aux").Text;
        if (isSigned)
        {
            return new(name, Constant.Truth(first.Is("+"), tokens.Since(first)), tokens.Since(first));
        }

        if (!tokens.Accept("="))
        {
            throw tokens.Expected("'=' and a value");
        }

        var value = ReadTerm(tokens);
        return new(name, value, tokens.Since(first));
    }

    private static Term ReadConjunction(TokenCursor tokens)
    {
        var first = tokens.Current;
        var term = ReadSimpleTerm(tokens);
        if (!tokens.Accept("&"))
        {
            return term;
        }

        var rest = ReadTerm(tokens);
        return new Both(term, rest, tokens.Since(first));
    }

    private static Term ReadSimpleTerm(TokenCursor tokens)
    {
        var first = tokens.Current;
        if (tokens.Accept("["))
        {
            return SeesFeature(tokens) ? ReadRecord(tokens, first, type: null) : ReadList(tokens, first);
        }

        if (tokens.Accept("-") || first.Kind == TokenKind.Number)
        {
            decimal size = tokens.ReadNumber("a number");
            decimal number = first.Is("-") && size != 0 ? -size : size;
            return new Constant(ConstantKind.Number, Cell.Spell(number), tokens.Since(first));
        }

        if (first.Kind == TokenKind.Quoted)
        {
            tokens.Take();
            return new Constant(ConstantKind.String, first.Text, first.Location);
        }

        return ReadNamedTerm(tokens);
    }

    /// <summary><c>sg</c>, <c>Num</c>, <c>f(x)</c> or <c>np[num=sg]</c>.</summary>
    private static Term ReadNamedTerm(TokenCursor tokens)
    {
        var name = tokens.Expect(TokenKind.Name, "a value: an atom, Variable, number, \"string\" or [list]");
        if (tokens.AcceptAttached("("))
        {
            var arguments = ReadArguments(tokens);
            return new Compound(name.Text, arguments, tokens.Since(name));
        }

        var atom = new Constant(ConstantKind.Atom, name.Text, name.Location);
        if (tokens.AcceptAttached("["))
        {
            return ReadRecord(tokens, name, atom);
        }

        return IsVariableName(name.Text) ? new Variable(name.Text, name.Location) : atom;
    }

    private static Record ReadRecord(TokenCursor tokens, Token first, Constant? type)
    {
        var features = ReadFeatures(tokens);
        return new(type, features, tokens.Since(first));
    }

    private static ListTerm ReadList(TokenCursor tokens, Token first)
    {
        if (tokens.Accept("]"))
        {
            return new([], Tail: null, tokens.Since(first));
        }

        var members = tokens.Separated(",", ReadMember);
        var tail = tokens.Accept("|") ? ReadTerm(tokens) : null;
        tokens.ExpectEndOfList("]");
        return new(members, tail, tokens.Since(first));
    }

    /// <summary>A list is a chain of pairs, so each member is a level deeper until the whole term ends.</summary>
    private static Term ReadMember(TokenCursor tokens)
    {
        tokens.Deepen();
        return ReadTerm(tokens);
    }

    private static bool SeesFeature(TokenCursor tokens)
    {
        if (tokens.Current.Is("+") || tokens.Current.Is("-"))
        {
            return tokens.Peek(1).Kind == TokenKind.Name;
        }

        return tokens.Current.Kind == TokenKind.Name && tokens.Peek(1).Is("=");
    }

    private static bool IsVariableName(string name)
    {
        var initial = CharUnicodeInfo.GetUnicodeCategory(name, 0);
        return name[0] == '_' || initial is UnicodeCategory.UppercaseLetter or UnicodeCategory.TitlecaseLetter;
    }
}
