using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>Reads the grammar language by recursive descent. After a mistake it goes on at the next statement.</summary>
internal sealed partial class GrammarReader
{
    private readonly List<Token> tokens;
    private readonly DiagnosticBag diagnostics;
    private readonly bool allOrdered;
    private int at,
        depth;

    private GrammarReader(SourceFile file, bool allOrdered, DiagnosticBag diagnostics) =>
        (tokens, this.allOrdered, this.diagnostics) = (new Lexer(file, diagnostics).Read(), allOrdered, diagnostics);

    private Token Current => tokens[at];

    private Token Previous => tokens[at - 1];

    public static List<Statement> Read(
        SourceFile file,
        bool allOrdered,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        var reader = new GrammarReader(file, allOrdered, diagnostics);
        List<Statement> statements = [];
        while (
            reader.Current.Kind != TokenKind.End
            && !diagnostics.IsFull(Descriptors.Syntax)
            && !diagnostics.IsFull(Descriptors.Encoding)
        )
        {
            cancellation.ThrowIfCancellationRequested();
            int start = reader.at;
            try
            {
                reader.depth = 0;
                var statement = reader.ReadStatement();
                statements.AddRange(statement is StatementList list ? list.Items : [statement]);
                reader.EndStatement();
            }
            catch (Mistake)
            {
                reader.Recover(start);
            }
        }

        return statements;
    }

    /// <summary>No word is reserved: a keyword counts only where no arrow or <c>&lt;&lt;</c> follows the symbol that it would be.</summary>
    private Statement ReadStatement()
    {
        if (Current.Kind == TokenKind.Name && !BeginsRuleOrOrder(at) && ReadDirective(Current) is { } directive)
        {
            return directive;
        }

        var first = Current;
        if (Accept("+") || (first.Kind == TokenKind.Name && !tokens[AfterSymbol(at)].Is("<<")))
        {
            return ReadRules(first);
        }

        var terms = Separated(ReadOrderTerm, "<<");
        return terms.Count > 1 ? new OrderStatement(terms, Since(first)) : throw Expected("'<<'");
    }

    private Element ReadOrderTerm()
    {
        var first = Current;
        if (!Accept("{"))
        {
            return first.Kind is TokenKind.Name or TokenKind.Quoted || first.Is("[")
                ? new Daughter(ReadSymbol(), Since(first))
                : throw Expected("a rule or another statement");
        }

        string number = Expect(TokenKind.Number, "the number of a condition, as in {1:}").Text;
        Expect(":");
        Expect("}");
        return new Condition(number, [], Since(first));
    }

    private void EndStatement()
    {
        if (Accept("."))
        {
            return;
        }

        if (Current.Kind != TokenKind.End && !(Current.StartsLine && (BeginsRuleOrOrder(at) || IsKeyword(Current))))
        {
            throw Expected(Current.Kind is TokenKind.Name or TokenKind.Quoted ? "',' or a full stop" : "a full stop");
        }

        diagnostics.Report(
            Descriptors.Syntax,
            Previous.Location,
            $"The statement does not end. Add a full stop after {Previous.Location.Excerpt}."
        );
    }

    private void Recover(int start)
    {
        at = Math.Min(Math.Max(at, start + 1), tokens.Count - 1);
        while (
            Current.Kind != TokenKind.End
            && !Previous.Is(".")
            && !(Current.StartsLine && BeginsRuleOrOrder(at, arrowOnly: true))
        )
        {
            at++;
        }
    }

    private bool BeginsRuleOrOrder(int index, bool arrowOnly = false)
    {
        index += tokens[index].Is("+") ? 1 : 0;
        return tokens[index].Kind is TokenKind.Name or TokenKind.Quoted
            && tokens[AfterSymbol(index)] is var next
            && (next.Is("-->") || (!arrowOnly && next.Is("<<")));
    }

    /// <summary>The token after a name and its brackets.</summary>
    private int AfterSymbol(int index)
    {
        for (int open = 0; ++index < tokens.Count - 1 && !tokens[index].Is(".") && !tokens[index].Is("-->"); )
        {
            if (tokens[index].Is("(") || tokens[index].Is("["))
            {
                open++;
            }
            else if (open == 0)
            {
                break;
            }
            else if (tokens[index].Is(")") || tokens[index].Is("]"))
            {
                open--;
            }
        }

        return Math.Min(index, tokens.Count - 1);
    }

    private Token Peek(int ahead) => tokens[Math.Min(at + ahead, tokens.Count - 1)];

    private Location Since(Token first) => first.Location.To(Previous.Location);

    private bool Accept(string mark) => Current.Is(mark) && ++at > 0;

    private bool AcceptName(string name) => Current.IsName(name) && ++at > 0;

    private Token Expect(string mark) => Accept(mark) ? Previous : throw Expected($"'{mark}'");

    private Token Expect(TokenKind kind, string what) => Current.Kind == kind ? tokens[at++] : throw Expected(what);

    private List<T> Separated<T>(Func<T> read, string separator)
    {
        List<T> items = [read()];
        while (Accept(separator))
        {
            items.Add(read());
        }

        return items;
    }

    /// <summary>Counts a level of nesting. The caller restores the depth when it leaves the construct.</summary>
    private void Deepen()
    {
        if (++depth > CompilerLimits.Nesting)
        {
            throw new LimitException(
                Current.Location,
                nameof(CompilerLimits.Nesting),
                CompilerLimits.Nesting,
                "This is nested too deeply or has too many parts",
                "Split it into several rules."
            );
        }
    }

    private T Nested<T>(Func<T> read)
    {
        int outer = depth;
        Deepen();
        var result = read();
        depth = outer;
        return result;
    }

    private Mistake Expected(string what) =>
        Current.Kind == TokenKind.Broken
            ? new()
            : Fail(
                Descriptors.Syntax,
                Current.Location,
                $"Expected {what}, but found {(Current.Kind == TokenKind.End ? "the end of the file" : $"'{Current.Location.Excerpt}'")}."
            );

    private Mistake Fail(Descriptor descriptor, Location location, string message)
    {
        diagnostics.Report(descriptor, location, message);
        return new();
    }
}

/// <summary>Abandons a statement whose fault has been reported.</summary>
internal sealed class Mistake : Exception;
