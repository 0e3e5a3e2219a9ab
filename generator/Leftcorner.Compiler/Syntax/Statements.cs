using System.Text.RegularExpressions;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Syntax;

/// <summary>A name or quoted text with its place.</summary>
internal sealed record Word(string Text, Location Location);

/// <summary>C# from a grammar file.</summary>
internal sealed record Code(string Text, Location Location)
{
    /// <summary>Whether a name stands in it as a whole word, and not as a member of something else.</summary>
    public bool Mentions(string name) => Regex.IsMatch(Text, $@"(?<![\w.]){Regex.Escape(name)}(?!\w)");

    /// <summary>
    /// The same with its strings emptied. It stays whole if it has any mark that could make a quote mean something
    /// else.
    /// </summary>
    public Code WithoutStrings() =>
        Regex.IsMatch(Text, "[$@]\"|\"\"\"|['#]|/[/*]")
            ? this
            : this with
            {
                Text = Regex.Replace(Text, @"""(?:\\.|[^""\\])*""", "\"\""),
            };
}

/// <summary>
/// An LP statement. Each term is a <see cref="Daughter"/> with nothing but a symbol, or a numbered
/// <see cref="Condition"/> with no goals.
/// </summary>
internal sealed record OrderStatement(IReadOnlyList<Element> Terms, Location Location) : Statement(Location);

internal sealed record StartStatement(SymbolUse Category, Location Location) : Statement(Location)
{
    /// <summary>Whether it is in an included file and has no effect, because an earlier file names the start.</summary>
    public bool IsOverridden { get; init; }
}

internal sealed record IncludeStatement(string Path, Location Location) : Statement(Location);

/// <summary><c>case</c>, <c>language</c> or <c>decimal</c>, which a grammar may give one value.</summary>
internal sealed record SettingStatement(string Name, string Value, Location Location) : Statement(Location)
{
    public const string Case = "case";
    public const string Language = "language";
    public const string Decimal = "decimal";

    /// <summary>Only a reader gives this one, with the value <see cref="Strict"/>.</summary>
    public const string Matching = "matching";

    /// <summary>The value of <see cref="Matching"/> under which text is never tried more loosely.</summary>
    public const string Strict = "strict";

    /// <summary>The value of <see cref="Case"/> that tells capitals from small letters.</summary>
    public const string Sensitive = "sensitive";

    /// <summary>Whether a reader supplied it for its format. A setting that is written overrides it.</summary>
    public bool IsImplicit { get; init; }
}

/// <summary>One of the things that a <c>loose</c> statement says do not matter.</summary>
internal sealed record LooseStatement(string Kind, Location Location) : Statement(Location)
{
    public const string Punctuation = "punctuation";
    public const string Accents = "accents";
}

internal sealed record IgnoreStatement(IReadOnlyList<Word> Words, Location Location) : Statement(Location);

internal sealed record ClassStatement(Word Name, IReadOnlyList<WordTest> Members, Location Location)
    : Statement(Location);

/// <summary>
/// Declares an open word. <c>Texts</c> are its tags, or its regular expression and then examples. A list may have a
/// C# type.
/// </summary>
internal sealed record OpenWordStatement(
    OpenWordKind Kind,
    string Name,
    IReadOnlyList<Word> Texts,
    Code? Type,
    Location Location
) : Statement(Location)
{
    public required Location NameLocation { get; init; }
}

/// <summary>What one kind of relaxed step costs a robust parse.</summary>
internal sealed record RelaxStatement(string Kind, double Cost, Location Location) : Statement(Location)
{
    public static readonly string[] Kinds =
    [
        "value",
        "condition",
        "order",
        "extra",
        "missing",
        "unknown",
        "spelling",
        "fragment",
    ];
}

internal sealed record TypeStatement(IReadOnlyList<Word> Categories, Code Type, Location Location)
    : Statement(Location);

internal sealed record UsingStatement(Code Target, Location Location) : Statement(Location);

/// <summary>An example. <c>Start</c> is the category that it names, with its place.</summary>
internal sealed record TestStatement(GrammarTest Test, Word? Start) : Statement(Test.Location);
