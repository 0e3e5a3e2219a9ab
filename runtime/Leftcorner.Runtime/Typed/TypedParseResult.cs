using Leftcorner.Chart;

namespace Leftcorner;

/// <summary>The analyses of a sentence, and the objects that they stand for.</summary>
/// <typeparam name="T">The type of a sentence's object.</typeparam>
public sealed class ParseResult<T> : ParseResult
{
    internal ParseResult(in Request request, in Outcome outcome)
        : base(request, outcome) { }

    /// <summary>The object of the best analysis. The grammar's builders run when it is first asked for, and on no other analysis.</summary>
    /// <exception cref="InvalidOperationException">The sentence has no analysis, or robust parsing gave one that no builder covers.</exception>
    public T Value => Success ? Owner.Read(Best) : throw new InvalidOperationException(Error.Message);

    /// <summary>The object of each analysis, cheapest first, built when it is reached.</summary>
    public IEnumerable<T> Values => Trees.Select(Owner.Read);

    private Parser<T> Owner => (Parser<T>)Request.Code;
}
