// The rows that describe words and open words.

namespace Leftcorner.Shared;

internal record struct TerminalRow(TextRow Key, TextRow Spelling, int Class);

internal enum OpenWordKind
{
    Number,
    Integer,
    Word,
    Unknown,
    Text,
    Pattern,
    List,
    Tag,
    Token,

    /// <summary>It matches no text and is in no rule. Errors and completions show it in place of a category.</summary>
    Placeholder,
}

[Flags]
internal enum WordTraits
{
    None = 0,
    Ignored = 1,

    /// <summary>It can come just before a <c>&amp;</c>, so it may end inside a written word.</summary>
    JoinsNext = 2,

    /// <summary>It can come just after one, so it may begin inside a written word.</summary>
    JoinsPrevious = 4,
}

/// <summary>
/// <c>Texts</c> lists offsets and lengths: the tags that match, or examples of a pattern. A placeholder has the number
/// of its category there instead.
/// </summary>
internal record struct OpenWordRow(OpenWordKind Kind, int Texts);

/// <summary>
/// Words that the rules do not tell apart: the categories that they can begin and those that they can follow, a list of
/// them unless no rule uses them, how many words each is long, and the open words that may come next.
/// </summary>
internal record struct WordClassRow(
    BitRow Begins,
    BitRow Follows,
    int Members,
    int Length,
    WordTraits Traits,
    int OpensNext
)
{
    /// <summary>
    /// An open word in <see cref="OpensNext"/>. Past 32 of them some share a bit, which only lets more be tried.
    /// </summary>
    public static int Bit(int symbol) => 1 << symbol;
}

/// <summary>
/// A slot of an open-addressed table. A phrase's unfinished beginnings are entered with <see cref="Prefix"/> for a
/// symbol.
/// </summary>
internal record struct WordHashRow(uint Hash, int Symbol)
{
    public const int Empty = 0;
    public const int Prefix = -1;

    public static int Home(uint hash, int mask) => (int)(hash ^ (hash >> 15)) & mask;
}

/// <summary>
/// Sorted by text, with row 0 unused. A class is a row too, and <c>Classes</c> lists those that a word is in.
/// </summary>
internal record struct LemmaRow(TextRow Text, int Classes);
