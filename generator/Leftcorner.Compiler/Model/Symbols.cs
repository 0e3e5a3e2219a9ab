using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model.References;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>A category, a word or an open word.</summary>
public abstract class Symbol
{
    private readonly ReferenceIndex references;

    private protected Symbol(string name, ReferenceIndex references)
    {
        Name = name;
        this.references = references;
    }

    public string Name { get; }

    public abstract NameKind NameKind { get; }

    /// <summary>
    /// Its definitions and uses in the written statements, by file and place. A category that the compiler made has
    /// none.
    /// </summary>
    public IReadOnlyList<NameReference> References => references.Find(NameKind, Name);

    /// <summary>Its number in the tables.</summary>
    internal int Index { get; set; }

    /// <summary>The shape of its values.</summary>
    internal Functor Functor { get; set; } = Functor.None;
}

internal sealed class Category(string name, Location location, ReferenceIndex references) : Symbol(name, references)
{
    public override NameKind NameKind => NameKind.Category;

    /// <summary>Its first rule's mother, or else its first use.</summary>
    public Location Location => location;

    /// <summary>Its lowered rules.</summary>
    public List<Rule> Rules { get; } = [];

    public bool IsDefined => Rules.Count > 0;

    /// <summary>The C# type of the objects that it builds, if it builds any.</summary>
    public Code? Type { get; set; }

    /// <summary>Whether errors, completions and printed trees leave out what is inside it.</summary>
    public bool IsPlaceholder { get; set; }

    /// <summary>Whether it belongs to a library that comes with the compiler.</summary>
    public bool IsShipped => Rules is [var first, ..] && ShippedLibraries.Owns(first.Location.File);
}

/// <summary>
/// A listed word or phrase. Its name is its first spelling, and all spellings with one key are one word.
/// </summary>
internal sealed class Terminal(string spelling, string key, ReferenceIndex references) : Symbol(spelling, references)
{
    public override NameKind NameKind => NameKind.Word;

    public string Key => key;

    public bool IsIgnored { get; set; }
}

/// <summary>A word that is described and not listed. Its one argument is its number, object or text.</summary>
internal sealed class OpenWord(
    string name,
    OpenWordKind kind,
    OpenWordStatement? declaration,
    ReferenceIndex references
) : Symbol(name, references)
{
    public override NameKind NameKind => NameKind.OpenWord;

    public OpenWordKind Kind => kind;

    /// <summary>Null if it is built in.</summary>
    public OpenWordStatement? Declaration => declaration;

    /// <summary>For a placeholder, its category.</summary>
    public Category? StandsFor { get; init; }
}
