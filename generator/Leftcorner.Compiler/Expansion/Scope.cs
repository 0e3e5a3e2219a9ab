using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// Where in a rule's groups a leaf stands: the choices, options and repetitions around it, innermost first. In
/// <c>s --> a, &lt;b | c&gt;*</c> the scope of c is branch 1 of a choice, within a repetition, within the top.
/// </summary>
internal sealed class Scope
{
    /// <summary>The scope of the leaves that every order has exactly once.</summary>
    public static readonly Scope Top = new(null, 0, null);

    private readonly Element? group;
    private readonly int branch;
    private readonly Scope? outer;

    private Scope(Element? group, int branch, Scope? outer)
    {
        this.group = group;
        this.branch = branch;
        this.outer = outer;
        Repetition = outer?.Repetition ?? group as Repetition;
        IsOptional = group is Optional or Syntax.Repetition || outer is { IsOptional: true };
    }

    /// <summary>The outermost repetition around it, if any.</summary>
    public Repetition? Repetition { get; }

    public bool IsRepeated => Repetition is not null;

    /// <summary>Whether it is within an option or a repetition, so that a rule need not wait for its leaves.</summary>
    public bool IsOptional { get; }

    /// <summary>The scope of one branch of a group that stands in this scope.</summary>
    public Scope Enter(Element innerGroup, int innerBranch) => new(innerGroup, innerBranch, this);

    /// <summary>Whether one order can have leaves from both scopes.</summary>
    public bool CanOccurWith(Scope other)
    {
        if (outer is null)
        {
            return true;
        }

        // A choice that is made only once keeps its branches apart.
        bool excludesOther = group is Choice choice && !outer.IsRepeated && other.IsInOtherBranch(choice, branch);
        return !excludesOther && outer.CanOccurWith(other);
    }

    /// <summary>Whether a leaf here is present whenever one in the other scope is.</summary>
    public bool IsImpliedBy(Scope other)
    {
        if (outer is null || other.IsWithin(this))
        {
            return true;
        }

        return group is Repetition { AtLeastOnce: true } && outer.IsImpliedBy(other);
    }

    private bool IsInOtherBranch(Choice choice, int taken)
    {
        if (ReferenceEquals(group, choice))
        {
            return branch != taken;
        }

        return outer is not null && outer.IsInOtherBranch(choice, taken);
    }

    private bool IsWithin(Scope scope) => this == scope || (outer is not null && outer.IsWithin(scope));
}
