using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads the statements that declare a library, offer its names and include it.</summary>
internal static class LibraryReader
{
    /// <summary><c>library Acme.Units.</c></summary>
    public static LibraryStatement ReadLibrary(TokenCursor tokens, Token keyword)
    {
        var name = ReadLibraryName(tokens, "the library's name without quotes, such as Acme.Units");
        return new(name, tokens.Since(keyword));
    }

    /// <summary><c>export length, $unit, #metal.</c></summary>
    public static ExportStatement ReadExport(TokenCursor tokens, Token keyword)
    {
        var names = tokens.Separated(",", ReadOfferedName);
        return new(names, tokens.Since(keyword));
    }

    /// <summary><c>include Acme.Units.</c> or <c>include Acme.Units: length as distance, $unit.</c></summary>
    public static ImportStatement ReadImport(TokenCursor tokens, Token keyword)
    {
        var name = ReadLibraryName(tokens, "a file's name in quotes, or a library's name");
        var only = tokens.Current.Is(":") ? tokens.ListAfterColon(ReadImportedName) : null;
        return new(name, only, tokens.Since(keyword));
    }

    /// <summary>Looks only at how each statement begins, and reports nothing.</summary>
    public static LibrarySurvey Survey(SourceFile file)
    {
        var unreported = new DiagnosticBag();
        var tokens = new TokenCursor(new Lexer(file, unreported).Read(), unreported);
        string? declared = null;
        List<string> included = [];
        while (!tokens.AtEnd)
        {
            bool beginsStatement = tokens.Position == 0 || tokens.Previous.Is(".");
            var keyword = tokens.Take();
            if (!beginsStatement || !SeesLibraryName(tokens))
            {
                continue;
            }

            if (keyword.IsName("include"))
            {
                included.Add(TakeLibraryName(tokens).Text);
            }
            else if (keyword.IsName(LibraryStatement.Keyword))
            {
                declared ??= TakeLibraryName(tokens).Text;
            }
        }

        return new(declared, included);
    }

    private static bool SeesLibraryName(TokenCursor tokens) =>
        tokens.Current is { Kind: TokenKind.Name, IsOpenWord: false };

    private static Word ReadLibraryName(TokenCursor tokens, string what) =>
        SeesLibraryName(tokens) ? TakeLibraryName(tokens) : throw tokens.Expected(what);

    /// <summary>A full stop that a name follows closely is part of the library's name.</summary>
    private static Word TakeLibraryName(TokenCursor tokens)
    {
        var first = tokens.Take();
        List<string> parts = [first.Text];
        while (
            tokens.Current.Is(".") && tokens.Peek(1) is { Kind: TokenKind.Name, IsOpenWord: false, FollowsSpace: false }
        )
        {
            tokens.Take();
            parts.Add(tokens.Take().Text);
        }

        return new(string.Join(".", parts), tokens.Since(first));
    }

    private static Word ReadOfferedName(TokenCursor tokens)
    {
        var first = tokens.Current;
        string mark = tokens.Accept("#") ? "#" : "";
        var name = tokens.ReadName("a category, an $open word or a #class");
        return new(mark + name.Text, tokens.Since(first));
    }

    private static ImportedName ReadImportedName(TokenCursor tokens)
    {
        var offered = ReadOfferedName(tokens);
        if (!tokens.AcceptName("as"))
        {
            return new(offered, offered);
        }

        var local = ReadOfferedName(tokens);
        string mark = Module.MarkOf(offered.Text);
        if (Module.MarkOf(local.Text) != mark)
        {
            throw tokens.Fail(
                local.Location,
                $"Another name for '{offered.Text}' must be of the same kind. "
                    + $"Write {mark}{local.Text.TrimStart('$', '#')}."
            );
        }

        return new(offered, local);
    }
}
