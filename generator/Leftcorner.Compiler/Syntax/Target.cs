using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>The translation of a rule: its daughters and inserted words, in the target language's order.</summary>
internal sealed record Target(IReadOnlyList<TargetPiece> Pieces, Location Location)
{
    public IEnumerable<TargetWord> Words =>
        Pieces.SelectMany(piece => new[] { piece.Word, piece.FunctionWord }).OfType<TargetWord>();

    /// <summary>The values by which its words are inflected.</summary>
    public IEnumerable<Term> Inflections => Words.SelectMany(word => word.Arguments);
}

/// <summary>A quoted word to insert, or a daughter with the translations of its head and function words.</summary>
internal sealed record TargetPiece(string? Daughter, TargetWord? Word, TargetWord? FunctionWord, Location Location)
{
    /// <summary>The number, from 1, of the parentheses that it stands in, or 0.</summary>
    public int Group { get; init; }

    /// <summary>
    /// Whether the copies of its daughter are written last to first. Only the compiler's own rules ask for that.
    /// </summary>
    public bool IsReversed { get; init; }

    /// <summary>Whether it follows a <c>&amp;</c>, and so is written against the piece before it.</summary>
    public bool IsJoined { get; init; }

    public bool IsInParentheses => Group > 0;
}

/// <summary>A word of the target language. With <c>Method</c>, a C# method gives its form from the arguments.</summary>
internal sealed record TargetWord(string Text, string? Method, IReadOnlyList<Term> Arguments, Location Location);
