namespace Leftcorner.Compiler.Syntax;

/// <summary>
/// Statements that share their names: the grammar that is being compiled, or one library, with the files that it
/// includes by path.
/// </summary>
/// <param name="name">The name in its <c>library</c> statement, or null if it is no library.</param>
/// <param name="statements">Its statements, as they are written.</param>
/// <param name="imports">The libraries that it includes, each with the statement that does so.</param>
internal sealed class Module(string? name, IReadOnlyList<Statement> statements, IReadOnlyList<Import> imports)
{
    public string? Name => name;

    public IReadOnlyList<Statement> Statements => statements;

    public IReadOnlyList<Import> Imports => imports;

    /// <summary>Whether it comes with the compiler.</summary>
    public bool IsShipped => statements is [var first, ..] && ShippedLibraries.Owns(first.Location.File);

    /// <summary>What shows the kind of a name: <c>$</c> for an open word, <c>#</c> for a class, or nothing.</summary>
    public static string MarkOf(string name) => name is ['$' or '#', ..] ? name.Substring(0, 1) : "";
}

internal sealed record Import(ImportStatement Statement, Module Library);
