namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads a category or word with its values, and a daughter with its marks, label and word tests.</summary>
internal static class DaughterReader
{
    /// <summary><c>^obj:np[num=N]@#drug~for</c>. The first marks may stand before or after the label.</summary>
    public static Daughter ReadDaughter(TokenCursor tokens)
    {
        var first = tokens.Current;
        var prefix = ReadPrefix(tokens);
        if (tokens.SeesRuleOnNewLine())
        {
            var last = tokens.Previous;
            throw tokens.Fail(
                last.Location,
                $"Expected a daughter after '{last.Text}', but the next rule begins. End this one with a full stop."
            );
        }

        var symbol = ReadSymbol(tokens);
        var (headWord, functionWord) = ReadHeadAndFunctionWords(tokens, WordReader.ReadWordTest);
        return new(symbol, tokens.Since(first))
        {
            Label = prefix.Label,
            IsHead = prefix.IsHead,
            IsFunction = prefix.IsFunction,
            HeadWord = headWord,
            FunctionWord = functionWord,
        };
    }

    /// <summary>Reads <c>@word</c> and <c>~word</c>, in either order. Each may be left out.</summary>
    public static (T? Head, T? Function) ReadHeadAndFunctionWords<T>(TokenCursor tokens, Func<TokenCursor, T> readWord)
        where T : class
    {
        var head = tokens.Accept("@") ? readWord(tokens) : null;
        var function = tokens.Accept("~") ? readWord(tokens) : null;
        if (head is null && tokens.Accept("@"))
        {
            head = readWord(tokens);
        }

        return (head, function);
    }

    /// <summary>A category, an open word, a quoted word, or words in brackets as a DCG writes them.</summary>
    public static SymbolUse ReadSymbol(TokenCursor tokens)
    {
        var first = tokens.Current;
        if (first.Kind == TokenKind.Name)
        {
            return ReadNameAndValues(tokens);
        }

        string text = first.Kind == TokenKind.Quoted ? tokens.ReadListedWord().Text : ReadWordsInBrackets(tokens);
        return new(SymbolKind.Word, text, Arguments: null, Features: [], tokens.Since(first));
    }

    public static SymbolUse ReadCategory(TokenCursor tokens)
    {
        if (tokens.Current.Kind != TokenKind.Name || tokens.Current.IsOpenWord)
        {
            throw tokens.Expected("a category");
        }

        return ReadNameAndValues(tokens);
    }

    private static Prefix ReadPrefix(TokenCursor tokens)
    {
        Prefix prefix = default;
        while (true)
        {
            if (tokens.Accept("^"))
            {
                prefix = prefix with { IsHead = true };
            }
            else if (tokens.Accept("~"))
            {
                prefix = prefix with { IsFunction = true };
            }
            else if (tokens.SeesNameAndColon)
            {
                // A label may have colons of its own, as nsubj:pass does.
                string part = tokens.Take().Text;
                tokens.Expect(":");
                prefix = prefix with { Label = prefix.Label is null ? part : $"{prefix.Label}:{part}" };
            }
            else
            {
                return prefix;
            }
        }
    }

    private static string ReadWordsInBrackets(TokenCursor tokens)
    {
        if (!tokens.Accept("["))
        {
            throw tokens.Expected("a daughter: a category, a \"word\", or [] for nothing");
        }

        var words = tokens.Separated(",", WordReader.ReadListedWord);
        tokens.Expect("]");
        return string.Join(" ", words.Select(word => word.Text));
    }

    private static SymbolUse ReadNameAndValues(TokenCursor tokens)
    {
        var name = tokens.Take();
        var arguments = tokens.AcceptAttached("(") ? TermReader.ReadArguments(tokens) : null;
        var features = tokens.AcceptAttached("[") ? TermReader.ReadFeatures(tokens) : [];
        if (tokens.Current.Is("(") && !tokens.Current.StartsLine)
        {
            throw tokens.Fail(
                tokens.Current.Location,
                $"Write '{name.Text}(' without a space for arguments, or put a comma before an optional daughter."
            );
        }

        var kind = name.IsOpenWord ? SymbolKind.OpenWord : SymbolKind.Category;
        return new(kind, name.Text, arguments, features, tokens.Since(name));
    }

    /// <summary>What stands before a daughter's symbol.</summary>
    private readonly record struct Prefix(string? Label, bool IsHead, bool IsFunction);
}
