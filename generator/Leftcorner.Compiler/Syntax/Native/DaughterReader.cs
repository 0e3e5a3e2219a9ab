using Leftcorner.Compiler.Syntax.Native.Habits;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads a category or word with its values, and a daughter with its marks, label and word tests.</summary>
internal static class DaughterReader
{
    /// <summary><c>^obj:np[num=N]@#drug~for</c>.</summary>
    public static Daughter ReadDaughter(TokenCursor tokens) =>
        ReadAfterPrefix(tokens, first: tokens.Current, DaughterPrefix.Read(tokens));

    /// <summary>The rest of a daughter whose prefix has been read, from a first token on.</summary>
    public static Daughter ReadAfterPrefix(TokenCursor tokens, Token first, DaughterPrefix prefix)
    {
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

        if (first.Kind == TokenKind.Quoted)
        {
            return new(SymbolKind.Word, tokens.ReadListedWord().Text, Arguments: null, Features: [], first.Location);
        }

        if (!first.Is("["))
        {
            tokens.AdviseHere(DaughterHabits.InPlaceOfDaughter);
            throw tokens.Expected("a daughter: a category, a \"word\", or [] for nothing");
        }

        var words = tokens.Advised(DaughterHabits.InBrackets(first), ReadWordsInBrackets);
        string phrase = string.Join(" ", words.Select(word => word.Text));
        return new(SymbolKind.Word, phrase, Arguments: null, Features: [], tokens.Since(first)) { InBrackets = words };
    }

    public static SymbolUse ReadCategory(TokenCursor tokens)
    {
        if (tokens.Current.Kind != TokenKind.Name || tokens.Current.IsOpenWord)
        {
            throw tokens.Expected("a category");
        }

        return ReadNameAndValues(tokens);
    }

    private static List<Word> ReadWordsInBrackets(TokenCursor tokens)
    {
        tokens.Expect("[");
        var words = tokens.Separated(",", WordReader.ReadListedWord);
        tokens.Expect("]");
        return words;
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
}
