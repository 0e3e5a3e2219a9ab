namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads the short statements that begin with a keyword: settings, classes, C# types and tests.</summary>
internal static class DirectiveReader
{
    /// <summary>The marks that can be part of a C# type or a <c>using</c> directive.</summary>
    private const string CSharpMarks = ".,<>[]()?:=@";

    public static StartStatement ReadStart(TokenCursor tokens, Token keyword)
    {
        var category = DaughterReader.ReadCategory(tokens);
        return new(category, tokens.Since(keyword));
    }

    /// <summary>A file's name has quotes, and a library's has none.</summary>
    public static Statement ReadInclude(TokenCursor tokens, Token keyword)
    {
        if (tokens.Current.Kind != TokenKind.Quoted)
        {
            return LibraryReader.ReadImport(tokens, keyword);
        }

        var path = tokens.Take();
        return new IncludeStatement(path.Text, tokens.Since(keyword));
    }

    public static SettingStatement ReadCase(TokenCursor tokens, Token keyword)
    {
        string value = tokens.ExpectOneOf([SettingStatement.Sensitive, "insensitive"], "'sensitive' or 'insensitive'");
        return new(keyword.Text, value, tokens.Since(keyword));
    }

    public static SettingStatement ReadLanguage(TokenCursor tokens, Token keyword)
    {
        var tag = tokens.ReadWord("a language tag, such as tr or \"tr-TR\"");
        return new(keyword.Text, tag.Text, tokens.Since(keyword));
    }

    public static SettingStatement ReadDecimalMark(TokenCursor tokens, Token keyword)
    {
        if (tokens.Current is not { Kind: TokenKind.Quoted, Text: "." or "," })
        {
            throw tokens.Expected("\".\" or \",\"");
        }

        var mark = tokens.Take();
        return new(keyword.Text, mark.Text, tokens.Since(keyword));
    }

    public static IgnoreStatement ReadIgnore(TokenCursor tokens, Token keyword)
    {
        var words = tokens.Separated(",", WordReader.ReadListedWord);
        return new(words, tokens.Since(keyword));
    }

    /// <summary><c>loose punctuation, accents.</c></summary>
    public static List<LooseStatement> ReadLoose(TokenCursor tokens, Token keyword)
    {
        string[] all = [LooseStatement.Punctuation, LooseStatement.Accents];
        var kinds = tokens.Separated(",", _ => tokens.ExpectOneOf(all, "'punctuation' or 'accents'"));
        return kinds.ConvertAll(kind => new LooseStatement(kind, tokens.Since(keyword)));
    }

    /// <summary><c>class drug: zinc, #metal.</c></summary>
    public static ClassStatement ReadClass(TokenCursor tokens, Token keyword)
    {
        var name = tokens.ReadName("the name of a class");
        var members = tokens.ListAfterColon(WordReader.ReadWordTest);
        return new(name, members, tokens.Since(keyword));
    }

    /// <summary><c>duration</c>, or <c>cardinal as number</c>.</summary>
    public static PlaceholderStatement ReadPlaceholder(TokenCursor tokens)
    {
        var first = tokens.Current;
        if (first.IsOpenWord)
        {
            throw tokens.Expected("a category");
        }

        var category = tokens.ReadName("a category");
        var label = tokens.AcceptName("as") ? tokens.ReadWord("what to call it") : category;
        return new(category, label.Text, tokens.Since(first));
    }

    /// <summary><c>relax order, value cost 2.</c> or <c>relax spelling never.</c></summary>
    public static List<RelaxStatement> ReadRelaxations(TokenCursor tokens, Token keyword)
    {
        string anyKind = "one of " + string.Join(", ", RelaxStatement.Kinds);
        var kinds = tokens.Separated(",", _ => tokens.ExpectOneOf(RelaxStatement.Kinds, anyKind));
        double? given = tokens.AcceptName("never") ? double.PositiveInfinity : tokens.AcceptCost();
        double cost = given ?? throw tokens.Expected("'cost' and a number, or 'never'");
        return kinds.ConvertAll(kind => new RelaxStatement(kind, cost, tokens.Since(keyword)));
    }

    /// <summary><c>type np, pronoun: Thing.</c></summary>
    public static TypeStatement ReadType(TokenCursor tokens, Token keyword)
    {
        var categories = tokens.Separated(",", _ => tokens.ReadName("a category"));
        tokens.Expect(":");
        var type = ReadCSharpName(tokens, "a C# type");
        return new(categories, type, tokens.Since(keyword));
    }

    public static ContextStatement ReadContext(TokenCursor tokens, Token keyword)
    {
        var type = ReadCSharpName(tokens, "a C# type");
        return new(type, tokens.Since(keyword));
    }

    public static UsingStatement ReadUsing(TokenCursor tokens, Token keyword)
    {
        var target = ReadCSharpName(tokens, "a namespace");
        return new(target, tokens.Since(keyword));
    }

    /// <summary><c>test np: "the lamp" count 1.</c> or <c>test not "lamp the".</c></summary>
    public static TestStatement ReadTest(TokenCursor tokens, Token keyword)
    {
        bool mustFail = !tokens.SeesNameAndColon && tokens.AcceptName("not");
        Word? start = null;
        if (tokens.SeesNameAndColon)
        {
            start = tokens.Take().ToWord();
            tokens.Expect(":");
        }

        var sentence = tokens.ReadQuoted("a sentence in quotes");
        var test = new GrammarTest(sentence.Text, mustFail, sentence.Location) { Start = start?.Text };
        if (!mustFail)
        {
            test = ReadExpectations(tokens, test);
        }

        return new(test with { Location = tokens.Since(keyword) }, start);
    }

    /// <summary>A C# name, up to the end of the line or a full stop that no name follows closely.</summary>
    public static Code ReadCSharpName(TokenCursor tokens, string what)
    {
        if (!SeesPartOfCSharpName(tokens))
        {
            throw tokens.Expected(what);
        }

        var first = tokens.Current;
        do
        {
            if (tokens.Current.Kind == TokenKind.Mark && !CSharpMarks.Contains(tokens.Current.Text))
            {
                throw tokens.Expected(what);
            }

            tokens.Take();
        } while (SeesPartOfCSharpName(tokens) && !tokens.Current.StartsLine);

        var location = tokens.Since(first);
        return new(location.Text, location);
    }

    private static bool SeesPartOfCSharpName(TokenCursor tokens)
    {
        if (tokens.Current.Is("."))
        {
            return tokens.Peek(1) is { Kind: TokenKind.Name, FollowsSpace: false };
        }

        return tokens.Current.Kind is TokenKind.Name or TokenKind.Mark;
    }

    private static GrammarTest ReadExpectations(TokenCursor tokens, GrammarTest test)
    {
        while (true)
        {
            if (tokens.AcceptName("count"))
            {
                test = test with { Count = ReadCount(tokens) };
            }
            else if (tokens.AcceptName("tree"))
            {
                test = test with { Tree = tokens.ReadQuoted("a bracketed tree in quotes").Text };
            }
            else if (tokens.AcceptName("values"))
            {
                test = test with { Values = ExpectedValueReader.Read(tokens) };
            }
            else if (tokens.Accept("=>"))
            {
                test = ReadResult(tokens, test);
            }
            else
            {
                return test;
            }
        }
    }

    /// <summary>As in a rule, braces hold C# for an object, and quotes a translation.</summary>
    private static GrammarTest ReadResult(TokenCursor tokens, GrammarTest test)
    {
        if (tokens.Current.Kind != TokenKind.Code)
        {
            return test with { Translation = tokens.ReadQuoted("a translation in quotes, or C# in braces").Text };
        }

        var code = tokens.Take();
        if (string.IsNullOrWhiteSpace(code.Text))
        {
            throw tokens.Fail(code.Location, "The braces are empty. Write the object, as in: => { new Dim(40) }.");
        }

        return test with
        {
            ExpectedObject = new(code.Text, code.Location),
        };
    }

    private static string ReadCount(TokenCursor tokens) =>
        tokens.AcceptName("infinite") ? "infinite" : tokens.Expect(TokenKind.Number, "a number or 'infinite'").Text;
}
