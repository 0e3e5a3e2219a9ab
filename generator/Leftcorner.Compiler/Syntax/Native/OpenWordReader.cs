using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads the declarations of open words.</summary>
internal static class OpenWordReader
{
    /// <summary><c>pattern $code: "[a-z]\d" like "a1".</c></summary>
    public static OpenWordStatement ReadPattern(TokenCursor tokens, Token keyword)
    {
        var name = ReadName(tokens);
        tokens.Expect(":");
        List<Word> texts = [tokens.ReadQuoted("a regular expression in quotes")];
        if (tokens.AcceptName("like"))
        {
            texts.AddRange(tokens.Separated(",", _ => tokens.ReadQuoted("an example in quotes")));
        }

        return new(OpenWordKind.Pattern, name.Text, texts, Type: null, tokens.Since(keyword))
        {
            NameLocation = name.Location,
        };
    }

    /// <summary><c>list $device.</c> or <c>list $device: Device.</c></summary>
    public static OpenWordStatement ReadList(TokenCursor tokens, Token keyword)
    {
        var name = ReadName(tokens);
        var type = tokens.Accept(":") ? DirectiveReader.ReadCSharpName(tokens, "a C# type") : null;
        return new(OpenWordKind.List, name.Text, Texts: [], type, tokens.Since(keyword))
        {
            NameLocation = name.Location,
        };
    }

    /// <summary><c>$noun: "NN", "NNS"</c>, or <c>$NOUN</c>, whose one tag is its name.</summary>
    public static OpenWordStatement ReadTag(TokenCursor tokens)
    {
        var name = ReadName(tokens);
        List<Word> tags = [new(name.Text.Substring(1), name.Location)];
        if (tokens.Accept(":"))
        {
            tags = tokens.Separated(",", _ => tokens.ReadWord("a tag"));
        }

        return new(OpenWordKind.Tag, name.Text, tags, Type: null, tokens.Since(name)) { NameLocation = name.Location };
    }

    private static Token ReadName(TokenCursor tokens) =>
        tokens.Current.IsOpenWord ? tokens.Take() : throw tokens.Expected("a name that begins with $");
}
