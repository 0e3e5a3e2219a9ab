namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads the declarations of features, their defaults, and the restrictions on them.</summary>
internal static class FeatureReader
{
    /// <summary><c>head feature num, subjectNum: sg, pl.</c>, which is a statement for each name.</summary>
    public static List<FeatureStatement> ReadDeclarations(TokenCursor tokens, Token keyword, FeatureKind kind)
    {
        if (kind != FeatureKind.Plain && !tokens.AcceptName("feature"))
        {
            throw tokens.Expected($"'feature', as in: {keyword.Text} feature name");
        }

        var names = tokens.Separated(",", _ => tokens.ReadName("the name of a feature"));
        var values = tokens.Accept(":") ? tokens.Separated(",", ReadDeclaredValue) : [];
        return names.ConvertAll(name => new FeatureStatement(name, kind, values, tokens.Since(keyword)));
    }

    /// <summary><c>default v[-aux].</c></summary>
    public static DefaultStatement ReadDefault(TokenCursor tokens, Token keyword)
    {
        var category = AcceptCategory(tokens);
        var values = ReadConstants(tokens);
        return new(category, values, tokens.Since(keyword));
    }

    /// <summary><c>restrict [+inv] =&gt; [+aux].</c> or <c>restrict not np[+pro, per=3].</c></summary>
    public static RestrictionStatement ReadRestriction(TokenCursor tokens, Token keyword)
    {
        // A category named "not" has its bracket directly after it.
        bool forbids = tokens.Peek(1).FollowsSpace && tokens.AcceptName("not");
        var category = AcceptCategory(tokens);
        var premise = ReadConstants(tokens);
        if (forbids)
        {
            return new(category, premise, Then: null, tokens.Since(keyword));
        }

        tokens.Expect("=>");
        var consequence = ReadConstants(tokens);
        return new(category, premise, consequence, tokens.Since(keyword));
    }

    private static Constant ReadDeclaredValue(TokenCursor tokens)
    {
        var term = TermReader.ReadTerm(tokens);
        if (term is not Constant value)
        {
            throw tokens.Fail(
                term.Location,
                "A declared value is an atom, a number or a \"string\". For a nested value, write its name alone."
            );
        }

        return value;
    }

    private static Word? AcceptCategory(TokenCursor tokens) =>
        tokens.Current.Kind == TokenKind.Name && tokens.Peek(1).Is("[") ? tokens.Take().ToWord() : null;

    /// <summary>One feature or more in brackets, each with a constant value.</summary>
    private static List<Feature> ReadConstants(TokenCursor tokens)
    {
        if (!tokens.Accept("["))
        {
            throw tokens.Expected("features in brackets, as in [num=sg] or v[-aux]");
        }

        if (tokens.Current.Is("]"))
        {
            throw tokens.Expected("a feature");
        }

        var features = TermReader.ReadFeatures(tokens);
        if (features.Find(feature => feature.Value is not Constant) is { } wrong)
        {
            throw tokens.Fail(
                wrong.Value.Location,
                "A default or restriction takes an atom, a number or a \"string\" as a value. "
                    + "Write variables and nested values in the rules."
            );
        }

        return features;
    }
}
