using System.Diagnostics.CodeAnalysis;
using Leftcorner.Results;
using Leftcorner.Searches;

namespace Leftcorner;

/// <summary>The analyses of a sentence, and the objects that they stand for.</summary>
/// <typeparam name="T">The type of a sentence's object.</typeparam>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CodeGeneration.ParseResultJsonConverter))]
#endif
public sealed class ParseResult<T> : ParseResult
{
    private readonly Parser<T> parser;

    internal ParseResult(Parser<T> parser, Request request, in Outcome outcome, ParseError? error)
        : base(request, outcome, error)
    {
        this.parser = parser;
    }

    /// <summary>
    /// The object of the best analysis. The grammar's builders run when it is first asked for, and on no other
    /// analysis.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The sentence has no analysis, or robust parsing gave one that no builder covers. Ask <c>HasValue</c> first.
    /// </exception>
    /// <exception cref="ParseLimitException">Choosing the best analysis went past a limit.</exception>
    public T Value => Success ? parser.Read(Best) : throw new InvalidOperationException(Error.Message);

    /// <summary>The object of each analysis, cheapest first, built when it is reached.</summary>
    /// <exception cref="ParseLimitException">The search for the next one went past a limit.</exception>
    public IEnumerable<T> Values
    {
        get
        {
            foreach (var tree in Trees)
            {
                yield return parser.Read(tree);
            }
        }
    }

    /// <summary>
    /// Gives <see cref="Value"/> if the result <see cref="ParseResult.HasValue"/>, and says whether so.
    /// </summary>
    public bool TryGetValue([MaybeNullWhen(false)] out T value)
    {
        bool hasValue = HasValue;
        value = hasValue ? Value : default;
        return hasValue;
    }

    /// <inheritdoc cref="ParseResult.Choose"/>
    public new ParseResult<T> Choose(AmbiguityChoice choice) => (ParseResult<T>)base.Choose(choice);

    internal override (Type Type, object? Value)? UntypedValue() => (typeof(T), Value);

    /// <summary>
    /// Only the builders can tell whether they need what was guessed. A <c>string</c> category would take any word.
    /// </summary>
    private protected override bool GivesValue(ParseTree sentence)
    {
        if (sentence.Symbol != sentence.Derivation.Grammar.Settings.Start || !base.GivesValue(sentence))
        {
            return false;
        }

        if (!HasGuess(sentence))
        {
            return true;
        }

        try
        {
            parser.Read(sentence);
            return !sentence.DescendantsAndSelf().Any(tree => Corrections.IsGuess(tree) && tree.Built is not null);
        }
        catch (Exception fault) when (fault is InvalidOperationException or InvalidCastException)
        {
            return false;
        }
    }

    private protected override ParseResult With(Request sentence, in Outcome outcome) =>
        new ParseResult<T>(parser, sentence, outcome, error: null);
}
