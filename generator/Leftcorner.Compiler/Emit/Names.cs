using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Emit;

/// <summary>The runtime's types, spelt so that no name of the user's can hide them.</summary>
internal static class Names
{
    public const string Runtime = "global::Leftcorner.";
    public const string Term = Runtime + "Term";
    public const string Tree = Runtime + "ParseTree";
    public const string Unifier = Runtime + "CodeGeneration.Unifier";
    public const string Typed = Runtime + "CodeGeneration.TypedTrees";
    public const string Tables = Runtime + "CodeGeneration.GrammarTables";
    public const string Unreachable = "throw new global::System.ArgumentOutOfRangeException()";

    /// <summary>For a partial method that the user writes, and cannot make static as the analyzers would ask.</summary>
    public const string MayIgnoreInstance =
        "[global::System.Diagnostics.CodeAnalysis.SuppressMessage(\"Performance\", \"CA1822\", Justification = \"The generator fixes this signature.\")]";

    /// <summary>A <c>Term</c> parameter for each argument, named after its variable where that name is free.</summary>
    public static IEnumerable<string> Parameters(IReadOnlyList<Term> arguments, params string[] taken)
    {
        HashSet<string> used = [.. taken, .. arguments.Select((_, i) => $"argument{i + 1}")];
        return
        [
            .. arguments.Select(
                (argument, i) =>
                    $"{Term} "
                    + (
                        argument is Variable { IsAnonymous: false } variable
                        && CSharpNames.Identifier(char.ToLowerInvariant(variable.Name[0]) + variable.Name.Substring(1))
                            is var name
                        && used.Add(name)
                            ? name
                            : $"argument{i + 1}"
                    )
            ),
        ];
    }
}
