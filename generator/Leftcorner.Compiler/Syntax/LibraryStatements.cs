using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary><c>library Acme.Units.</c> makes a grammar one that others can include by that name.</summary>
internal sealed record LibraryStatement(Word Name, Location Location) : Statement(Location)
{
    public const string Keyword = "library";
}

/// <summary>The names that a library offers. That of an open word begins with $, and that of a class with #.</summary>
internal sealed record ExportStatement(IReadOnlyList<Word> Names, Location Location) : Statement(Location);

/// <summary>An <c>include</c> of a library. It takes all that the library offers unless <c>Only</c> says.</summary>
internal sealed record ImportStatement(Word Name, IReadOnlyList<ImportedName>? Only, Location Location)
    : Statement(Location);

/// <summary>A name that a library offers, and what the includer calls it.</summary>
internal sealed record ImportedName(Word Offered, Word Local);

/// <summary>A library's <c>using</c>, which holds for its own C# alone. Only linking makes one.</summary>
internal sealed record LibraryUsing(string Namespace, Code Target, Location Location) : Statement(Location);
