using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>
/// <c>placeholder cardinal as number.</c> Errors and completions then say <c>&lt;number&gt;</c>, and do not list the
/// words that the category can begin with.
/// </summary>
internal sealed record PlaceholderStatement(Word Category, string Label, Location Location) : Statement(Location);
