using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.References;

/// <summary>What a name can stand for. Things of different kinds may have the same name.</summary>
public enum NameKind
{
    Category,
    Word,
    OpenWord,
    Class,
    Feature,
}

/// <summary>
/// A place where the user wrote a name, in a written statement. Its location is that of the name alone, without marks
/// or values, or of a word with its quotes.
/// </summary>
public sealed record NameReference(NameKind Kind, string Name, Location Location, Statement Statement)
{
    /// <summary>Whether it declares the name or gives it a rule. A word is only ever used.</summary>
    public bool IsDefinition { get; init; }
}
