namespace Leftcorner.Compiler.Syntax.Native.Habits;

/// <summary>
/// Recognises a habit from EBNF, ANTLR, yacc, Prolog, regular expressions or C#, and says what to write instead. It
/// gives null if it sees none. It is asked only once the token at the cursor is known to be an error, and does not move
/// the cursor, so no adviser can change what a grammar means.
/// </summary>
internal delegate string? Adviser(TokenCursor tokens);
