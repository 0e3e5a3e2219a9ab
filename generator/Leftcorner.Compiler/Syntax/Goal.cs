using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>
/// A built-in goal by its operator or name, or a C# method. <c>Outputs</c> lists the arguments marked <c>out</c>.
/// </summary>
internal sealed record Goal(
    string Name,
    IReadOnlyList<Term> Arguments,
    IReadOnlyList<int> Outputs,
    bool IsNegated,
    Location Location
)
{
    public GoalKind Kind =>
        Name switch
        {
            "=" => GoalKind.Unify,
            "\\=" or "==" or "\\==" => GoalKind.Compare,
            "<" or ">" or "=<" or ">=" or "=:=" or "=\\=" => GoalKind.CompareNumbers,
            "is" => GoalKind.Is,
            "member" => GoalKind.Member,
            "var" or "nonvar" => GoalKind.Inspect,
            "true" or "fail" => GoalKind.Truth,
            _ => GoalKind.Method,
        };

    /// <summary>Whether its name is written between its two arguments.</summary>
    public bool IsInfix => Kind is GoalKind.Unify or GoalKind.Compare or GoalKind.CompareNumbers or GoalKind.Is;

    /// <summary>A built-in goal that is not negated.</summary>
    public static Goal BuiltIn(string name, IReadOnlyList<Term> arguments, Location location) =>
        new(name, arguments, Outputs: [], IsNegated: false, location);
}

internal enum GoalKind
{
    Unify,
    Compare,
    CompareNumbers,
    Is,
    Member,
    Inspect,
    Truth,
    Method,
}
