using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>Reads names and words. Each method is told what to call its word if that is missing.</summary>
internal static class WordReader
{
    public static Word ReadName(this TokenCursor tokens, string what) => tokens.Expect(TokenKind.Name, what).ToWord();

    public static Word ReadQuoted(this TokenCursor tokens, string what) =>
        tokens.Expect(TokenKind.Quoted, what).ToWord();

    /// <summary>A name, number or quotation.</summary>
    public static Word ReadWord(this TokenCursor tokens, string what)
    {
        if (!tokens.Current.IsNameOrQuoted && tokens.Current.Kind != TokenKind.Number)
        {
            throw tokens.Expected(what);
        }

        return tokens.Take().ToWord();
    }

    /// <summary>A name that may have colons in it, as <c>nsubj:pass</c> does.</summary>
    public static Word ReadLabel(this TokenCursor tokens, string what)
    {
        var first = tokens.Current;
        var parts = tokens.Separated(":", _ => tokens.ReadName(what).Text);
        return new(string.Join(":", parts), tokens.Since(first));
    }

    /// <summary>A word of the source language, which cannot be blank.</summary>
    public static Word ReadListedWord(this TokenCursor tokens)
    {
        var word = tokens.ReadWord("a word");
        if (IsBlank(word.Text))
        {
            tokens.Diagnostics.Report(
                Descriptors.EmptyWord,
                word.Location,
                "A word cannot be empty. For a rule with no daughters write [], as in: gap --> []."
            );
        }

        return word;
    }

    /// <summary>A word, or <c>#class</c>.</summary>
    public static WordTest ReadWordTest(this TokenCursor tokens)
    {
        var first = tokens.Current;
        bool isClass = tokens.Accept("#");
        var word = isClass ? tokens.ReadName("the name of a class") : tokens.ReadListedWord();
        return new(word.Text, isClass, tokens.Since(first));
    }

    private static bool IsBlank(string text) =>
        Enumerable.Range(0, text.Length).All(i => Characters.KindAt(text, i, out _) == CharacterKind.Space);
}
