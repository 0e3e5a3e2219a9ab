using Leftcorner.Results;
using Leftcorner.Searches;

namespace Leftcorner;

/// <summary>The analyses of a sentence, and the objects that they stand for.</summary>
/// <typeparam name="T">The type of a sentence's object.</typeparam>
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
    /// The sentence has no analysis, or robust parsing gave one that no builder covers.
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
}
