using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model;

/// <summary>A grammar may say a thing twice, as its files often do, but not in two ways.</summary>
internal static class Agreement
{
    /// <summary>Reports each statement that does not say what the first does.</summary>
    public static void Check<T>(IEnumerable<T> statements, Func<T, object> says, DiagnosticBag diagnostics)
        where T : Statement
    {
        T? first = null;
        foreach (var statement in statements)
        {
            first ??= statement;
            if (!says(statement).Equals(says(first)))
            {
                diagnostics.Report(
                    Descriptors.ConflictingStatements,
                    statement.Location,
                    $"This disagrees with '{first.Location.Excerpt}' at {first.Location}. Remove one of them."
                );
            }
        }
    }
}
