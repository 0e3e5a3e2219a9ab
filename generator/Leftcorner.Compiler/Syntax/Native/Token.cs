using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax.Native;

internal enum TokenKind
{
    Name,
    Number,
    Quoted,

    /// <summary>An operator or bracket, with its other spellings brought to one.</summary>
    Mark,

    /// <summary>C# in braces, after <c>=&gt;</c>.</summary>
    Code,

    /// <summary>Something that has been reported already.</summary>
    Broken,
    End,
}

internal readonly record struct Token(
    TokenKind Kind,
    string Text,
    Location Location,
    bool FollowsSpace,
    bool StartsLine
)
{
    public bool IsOpenWord => Kind == TokenKind.Name && Text[0] == '$';

    public bool IsNameOrQuoted => Kind is TokenKind.Name or TokenKind.Quoted;

    public bool Is(string mark) => Kind == TokenKind.Mark && Text == mark;

    public bool IsName(string name) => Kind == TokenKind.Name && Text == name;

    public Word ToWord() => new(Text, Location);
}
