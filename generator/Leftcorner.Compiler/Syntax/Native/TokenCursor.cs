using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax.Native.Habits;

namespace Leftcorner.Compiler.Syntax.Native;

/// <summary>
/// A place in a file's tokens, which the readers move forward. A method named <c>Accept</c> takes the current token if
/// it fits and says whether it did; one named <c>Expect</c> takes it or abandons the statement.
/// </summary>
internal sealed class TokenCursor(List<Token> tokens, DiagnosticBag diagnostics)
{
    private readonly Stack<Adviser> advisers = [];
    private (int Position, Adviser? Adviser) adviserHere;

    public DiagnosticBag Diagnostics => diagnostics;

    /// <summary>How many tokens have been taken.</summary>
    public int Position { get; private set; }

    /// <summary>How deep the reader is nested. Whoever calls <see cref="Deepen"/> restores it afterwards.</summary>
    public int Depth { get; set; }

    public Token Current => tokens[Position];

    public Token Previous => tokens[Position - 1];

    public bool AtEnd => Current.Kind == TokenKind.End;

    /// <summary>Whether a name and a colon come next, as in a label.</summary>
    public bool SeesNameAndColon => Current.Kind == TokenKind.Name && Peek(1).Is(":");

    /// <summary>A later token, or the end of the file if there are not so many.</summary>
    public Token Peek(int ahead) => tokens[Math.Min(Position + ahead, tokens.Count - 1)];

    /// <summary>The span from an earlier token to the last one taken.</summary>
    public Location Since(Token first) => first.Location.To(Previous.Location);

    /// <summary>Another cursor, at an earlier position.</summary>
    public TokenCursor At(int position) => new(tokens, diagnostics) { Position = position };

    public Token Take() => tokens[Position++];

    public bool Accept(string mark) => TakeIf(Current.Is(mark));

    public bool AcceptName(string name) => TakeIf(Current.IsName(name));

    /// <summary>Accepts a mark only if no space is before it, as for the parenthesis of <c>f(x)</c>.</summary>
    public bool AcceptAttached(string mark) => TakeIf(!Current.FollowsSpace && Current.Is(mark));

    public Token Expect(string mark) => Current.Is(mark) ? Take() : throw Expected($"'{mark}'");

    public Token Expect(TokenKind kind, string what) => Current.Kind == kind ? Take() : throw Expected(what);

    /// <summary>Expects the mark that closes a list, where a comma would have done too.</summary>
    public void ExpectEndOfList(string mark)
    {
        if (!Accept(mark))
        {
            throw Expected($"',' or '{mark}'");
        }
    }

    /// <summary>Expects one of some names, and gives it.</summary>
    public string ExpectOneOf(string[] names, string what) =>
        names.Any(Current.IsName) ? Take().Text : throw Expected(what);

    /// <summary>Takes the first half of <c>&lt;&lt;</c>, and leaves the second as the current token.</summary>
    public void TakeHalf()
    {
        var secondHalf = new Location(Current.Location.File, Current.Location.Start + 1, 1);
        tokens[Position] = Current with { Text = "<", Location = secondHalf };
    }

    /// <summary>Reads one item or more, with a mark between them.</summary>
    public List<T> Separated<T>(string separator, Func<TokenCursor, T> read)
    {
        List<T> items = [read(this)];
        while (Accept(separator))
        {
            items.Add(read(this));
        }

        return items;
    }

    /// <summary>Reads a colon and then a list with commas.</summary>
    public List<T> ListAfterColon<T>(Func<TokenCursor, T> read)
    {
        Expect(":");
        return Separated(",", read);
    }

    /// <summary>Reads something one level deeper.</summary>
    public T Nested<T>(Func<TokenCursor, T> read)
    {
        int outer = Depth;
        Deepen();
        var result = read(this);
        Depth = outer;
        return result;
    }

    /// <summary>Reads a construct, and lets an adviser explain any unexpected token in it.</summary>
    public T Advised<T>(Adviser adviser, Func<TokenCursor, T> read)
    {
        advisers.Push(adviser);
        try
        {
            return read(this);
        }
        finally
        {
            advisers.Pop();
        }
    }

    /// <summary>Lets an adviser explain the current token, should it turn out to be unexpected.</summary>
    public void AdviseHere(Adviser adviser) => adviserHere = (Position, adviser);

    /// <summary>Counts a level of nesting, so that no later stage overflows the stack.</summary>
    public void Deepen()
    {
        Depth++;
        if (Depth > CompilerLimits.Nesting)
        {
            throw LimitException.OfNesting(
                Current.Location,
                "This is nested too deeply or has too many parts",
                "Split it into several rules."
            );
        }
    }

    /// <summary>Reports that the current token is not what it should be.</summary>
    public SyntaxException Expected(string what)
    {
        string found = AtEnd ? "the end of the file" : $"'{Current.Location.Excerpt}'";
        return Unexpected($"Expected {what}, but found {found}.");
    }

    /// <summary>
    /// Reports the current token, unless the lexer has. The message is that of the innermost adviser that has one, or
    /// else the given one.
    /// </summary>
    public SyntaxException Unexpected(string message)
    {
        if (Current.Kind == TokenKind.Broken)
        {
            return new();
        }

        string? advice = adviserHere.Position == Position ? adviserHere.Adviser?.Invoke(this) : null;
        foreach (var adviser in advisers)
        {
            advice ??= adviser(this);
        }

        return Fail(Current.Location, advice ?? message);
    }

    /// <summary>Reports a syntax error, and gives the exception by which to abandon the statement.</summary>
    public SyntaxException Fail(Location location, string message) =>
        diagnostics.Fail(Descriptors.Syntax, location, message);

    private bool TakeIf(bool fits)
    {
        if (fits)
        {
            Position++;
        }

        return fits;
    }
}
