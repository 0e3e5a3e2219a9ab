using Leftcorner.Compiler.Model.Libraries;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Emit;

/// <summary>The C# by which goals and builders receive the object that a <c>context</c> statement names.</summary>
internal sealed record CallersContext(Code Type)
{
    public string Declaration => $"{Type.Text} {ContextStatement.Name}";

    public string InGoal => $"u.Context<{Type.Text}>({Requirement})";

    /// <summary>A call may leave out a context whose type is nullable.</summary>
    private string Requirement => Type.Text is [.., '?'] ? "isRequired: false" : "isRequired: true";

    /// <summary>This, or null if the goal is a library's, which knows nothing of its includer's context.</summary>
    public CallersContext? For(Goal goal) => LibraryCSharp.Split(goal.Name) is null ? this : null;

    public string InBuilder(string phrase) => $"{phrase}.Context<{Type.Text}>({Requirement})";
}
