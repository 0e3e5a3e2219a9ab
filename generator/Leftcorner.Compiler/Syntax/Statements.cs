using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

internal abstract record Statement(Location Location);

/// <summary>A name or quoted text with its place.</summary>
internal sealed record Word(string Text, Location Location);

/// <summary>An LP statement. Each term is a <see cref="Daughter"/> with nothing but a symbol, or a numbered <see cref="Condition"/> with no goals.</summary>
internal sealed record OrderStatement(IReadOnlyList<Element> Terms, Location Location) : Statement(Location);

internal sealed record StartStatement(SymbolUse Category, Location Location) : Statement(Location);

internal sealed record IncludeStatement(string Path, Location Location) : Statement(Location);

/// <summary><c>case</c>, <c>language</c> or <c>decimal</c>, which a grammar may give one value.</summary>
internal sealed record SettingStatement(string Name, string Value, Location Location) : Statement(Location);

internal sealed record IgnoreStatement(IReadOnlyList<Word> Words, Location Location) : Statement(Location);

internal sealed record ClassStatement(Word Name, IReadOnlyList<WordTest> Members, Location Location)
    : Statement(Location);

/// <summary>Declares an open word. <c>Texts</c> are its tags, or its regular expression and then examples. A list may have a C# type.</summary>
internal sealed record OpenWordStatement(
    OpenWordKind Kind,
    string Name,
    IReadOnlyList<Word> Texts,
    Code? Type,
    Location Location
) : Statement(Location);

internal sealed record RelaxStatement(string Kind, double Cost, Location Location) : Statement(Location)
{
    public static readonly string[] Kinds = ["value", "condition", "order", "extra", "unknown", "spelling", "fragment"];
}

internal sealed record TypeStatement(IReadOnlyList<Word> Categories, Code Type, Location Location)
    : Statement(Location);

internal sealed record UsingStatement(Code Target, Location Location) : Statement(Location);

internal sealed record TestStatement(GrammarTest Test) : Statement(Test.Location);

/// <summary>An example inside a grammar. It must parse unless <c>MustFail</c>, and meet each expectation that is not null.</summary>
public sealed record GrammarTest(string Sentence, bool MustFail, Location Location)
{
    public string? Start { get; init; }

    public string? Count { get; init; }

    public string? Tree { get; init; }

    public string? Translation { get; init; }
}

/// <summary>Statements that were read from several places and are taken one by one.</summary>
internal sealed record StatementList(IReadOnlyList<Statement> Items, Location Location) : Statement(Location);
