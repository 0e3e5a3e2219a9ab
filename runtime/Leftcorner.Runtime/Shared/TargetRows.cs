// The rows that describe the targets of a translation grammar.

namespace Leftcorner.Shared;

/// <summary>
/// How a target's list begins. Its pieces follow. A lexical rule translates its words as a whole, and names none of
/// them.
/// </summary>
internal record struct TargetRow(int Place, int TestsClass, int IsLexical);

/// <summary>How a target or builder picks daughters.</summary>
internal enum Reference
{
    None,

    /// <summary>By the offset of the label's text.</summary>
    Label,
    UnlabelledSymbol,
    Symbol,
}

[Flags]
internal enum PieceMarks
{
    None = 0,

    /// <summary>The copies of its daughter are written last to first.</summary>
    Reversed = 1,

    /// <summary>It follows a <c>&amp;</c>, so it is written against the piece before it.</summary>
    Joined = 2,
}

/// <summary>
/// Pieces that share a positive <c>Group</c> are written once for each copy of the daughters among them.
/// </summary>
internal record struct TargetPieceRow(
    int Group,
    PieceMarks Marks,
    Reference Reference,
    int Name,
    TargetWordRow Word,
    TargetWordRow FunctionWord
);

/// <summary>
/// A word that a method may inflect by the extras from <c>FirstExtra</c> on. Where there is no word, the text's offset
/// is none.
/// </summary>
internal record struct TargetWordRow(TextRow Text, int Method, int FirstExtra);
