namespace Leftcorner.Compiler.Emit;

/// <summary>
/// What a parser is called. Without an accessibility, the user's own part of the class decides it, and otherwise it is
/// internal.
/// </summary>
public sealed record ParserName(string Namespace, string Class, string? Accessibility = null);
