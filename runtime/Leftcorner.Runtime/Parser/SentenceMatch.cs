namespace Leftcorner;

/// <summary>A sentence inside a longer text.</summary>
public class SentenceMatch
{
    private readonly ParseTree best;

    internal SentenceMatch(ParseResult result)
    {
        Result = result;
        best = result.Best!;
    }

    /// <summary>Where it begins, in UTF-16 units of the whole text. Ignored words at its edges are left out.</summary>
    public int Start => best.Start;

    /// <summary>Where it ends.</summary>
    public int End => best.End;

    /// <summary>The sentence as it is written.</summary>
    public string Text => best.Text;

    /// <summary>Its analyses, of which there is at least one. Their spans count in the whole text too.</summary>
    public ParseResult Result { get; }

    /// <summary>The sentence as it is written.</summary>
    public override string ToString() => Text;
}

/// <summary>A sentence inside a longer text, and the object that it stands for.</summary>
/// <typeparam name="T">The type of a sentence's object.</typeparam>
public sealed class SentenceMatch<T> : SentenceMatch
{
    internal SentenceMatch(ParseResult<T> result)
        : base(result) { }

    /// <inheritdoc cref="SentenceMatch.Result"/>
    public new ParseResult<T> Result => (ParseResult<T>)base.Result;

    /// <summary>The object of its best analysis.</summary>
    public T Value => Result.Value;
}
