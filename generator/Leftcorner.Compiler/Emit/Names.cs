namespace Leftcorner.Compiler.Emit;

/// <summary>The runtime's types, spelt so that no name of the user's can hide them.</summary>
internal static class Names
{
    public const string Runtime = "global::Leftcorner.";
    public const string Term = Runtime + "Term";
    public const string Tree = Runtime + "ParseTree";
    public const string Unifier = Runtime + "CodeGeneration.Unifier";
    public const string Tables = Runtime + "CodeGeneration.GrammarTables";
    public const string Unreachable = "throw new global::System.ArgumentOutOfRangeException()";
}
