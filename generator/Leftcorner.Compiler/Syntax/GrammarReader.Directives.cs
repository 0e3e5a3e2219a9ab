using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

// The statements that begin with a keyword.
internal sealed partial class GrammarReader
{
    private Dictionary<string, Func<Token, Statement>>? directives;

    /// <summary>Each reader is given the keyword, and reads from after it up to the full stop.</summary>
    private Dictionary<string, Func<Token, Statement>> Directives => directives ??= ListDirectives();

    private IEnumerable<string> Keywords => Directives.Keys;

    private Dictionary<string, Func<Token, Statement>> ListDirectives()
    {
        Dictionary<string, Func<Token, Statement>> readers = new()
        {
            ["start"] = first => new StartStatement(ReadCategory(), Since(first)),
            ["include"] = first => new IncludeStatement(
                Expect(TokenKind.Quoted, "a file's name in quotes").Text,
                Since(first)
            ),
            ["case"] = first => new SettingStatement(
                "case",
                AcceptName("sensitive") || AcceptName("insensitive")
                    ? Previous.Text
                    : throw Expected("'sensitive' or 'insensitive'"),
                Since(first)
            ),
            ["language"] = first => new SettingStatement(
                "language",
                ReadWord("a language tag, such as tr or \"tr-TR\"").Text,
                Since(first)
            ),
            ["decimal"] = first => new SettingStatement(
                "decimal",
                Current is { Kind: TokenKind.Quoted, Text: "." or "," }
                    ? tokens[at++].Text
                    : throw Expected("\".\" or \",\""),
                Since(first)
            ),
            ["ignore"] = first => new IgnoreStatement(Separated(ReadListedWord, ","), Since(first)),
            ["class"] = first => new ClassStatement(
                ReadName("the name of a class"),
                After(":", () => Separated(ReadWordTest, ",")),
                Since(first)
            ),
            ["pattern"] = first => new OpenWordStatement(
                OpenWordKind.Pattern,
                ReadOpenName(),
                After(":", ReadPattern),
                null,
                Since(first)
            ),
            ["list"] = first => new OpenWordStatement(
                OpenWordKind.List,
                ReadOpenName(),
                [],
                Accept(":") ? ReadCode("a C# type") : null,
                Since(first)
            ),
            ["tag"] = ReadTags,
            ["relax"] = ReadRelaxation,
            ["type"] = first => new TypeStatement(
                Separated(() => ReadName("a category"), ","),
                After(":", () => ReadCode("a C# type")),
                Since(first)
            ),
            ["using"] = first => new UsingStatement(ReadCode("a namespace"), Since(first)),
            ["test"] = ReadTest,
        };
        AddFeatureDirectives(readers);
        AddFrameDirectives(readers);
        AddCoordinationDirectives(readers);
        return readers;
    }

    private bool IsKeyword(Token token) => token.Kind == TokenKind.Name && Directives.ContainsKey(token.Text);

    private Statement? ReadDirective(Token keyword) =>
        Directives.TryGetValue(keyword.Text, out var read) ? read(tokens[at++]) : null;

    private T After<T>(string mark, Func<T> read)
    {
        Expect(mark);
        return read();
    }

    private Word ReadName(string what) => new(Expect(TokenKind.Name, what).Text, Previous.Location);

    private Word ReadQuoted(string what) => new(Expect(TokenKind.Quoted, what).Text, Previous.Location);

    private string ReadOpenName() =>
        Current.Kind == TokenKind.Name && Current.Text[0] == '$'
            ? tokens[at++].Text
            : throw Expected("a name that begins with $");

    private List<Word> ReadPattern() =>
        [
            ReadQuoted("a regular expression in quotes"),
            .. AcceptName("like") ? Separated(() => ReadQuoted("an example in quotes"), ",") : [],
        ];

    /// <summary><c>tag $NOUN, $VERB.</c> or <c>tag $noun: "NN", "NNS".</c></summary>
    private StatementList ReadTags(Token first) =>
        new(
            Separated(
                () =>
                {
                    var name = Current;
                    ReadOpenName();
                    var tags = Accept(":")
                        ? Separated(() => ReadWord("a tag"), ",")
                        : [new Word(name.Text.Substring(1), name.Location)];
                    return new OpenWordStatement(OpenWordKind.Tag, name.Text, tags, null, Since(name));
                },
                ","
            ),
            Since(first)
        );

    private StatementList ReadRelaxation(Token first)
    {
        var kinds = Separated(
            () =>
                RelaxStatement.Kinds.Any(AcceptName)
                    ? Previous.Text
                    : throw Expected("one of " + string.Join(", ", RelaxStatement.Kinds)),
            ","
        );
        double cost =
            AcceptName("never") ? double.PositiveInfinity
            : SeesCost() ? ReadCost()
            : throw Expected("'cost' and a number, or 'never'");
        return new([.. kinds.Select(kind => new RelaxStatement(kind, cost, Since(first)))], Since(first));
    }

    /// <summary>A C# name, up to the full stop that nothing follows closely.</summary>
    private Code ReadCode(string what)
    {
        var first = Current;
        while (
            Current.Kind is TokenKind.Name or TokenKind.Mark
            && !(Current.StartsLine && Current != first)
            && !(Current.Is(".") && (Peek(1).FollowsSpace || Peek(1).Kind != TokenKind.Name))
        )
        {
            at += Current.Kind == TokenKind.Name || ".,<>[]()?:=@".Contains(Current.Text) ? 1 : throw Expected(what);
        }

        var location = Current == first ? throw Expected(what) : Since(first);
        return new(location.File.Text.Substring(location.Start, location.Length), location);
    }

    private TestStatement ReadTest(Token first)
    {
        bool mustFail = !Peek(1).Is(":") && AcceptName("not");
        string? start = Current.Kind == TokenKind.Name && Peek(1).Is(":") ? Current.Text : null;
        at += start is null ? 0 : 2;
        var test = new GrammarTest(ReadQuoted("a sentence in quotes").Text, mustFail, default) { Start = start };
        while (!mustFail && (AcceptName("count") || AcceptName("tree") || Accept("=>")))
        {
            test = Previous.Text switch
            {
                "count" => test with
                {
                    Count = AcceptName("infinite")
                        ? Previous.Text
                        : Expect(TokenKind.Number, "a number or 'infinite'").Text,
                },
                "tree" => test with { Tree = ReadQuoted("a bracketed tree in quotes").Text },
                _ => test with { Translation = ReadQuoted("a translation in quotes").Text },
            };
        }

        return new(test with { Location = Since(first) });
    }
}
