using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>A daughter or condition of a rule, with all that bears on its place in an order.</summary>
internal sealed class Leaf(int index, Element element, Symbol? symbol, Pattern pattern, Scope scope)
{
    // Most leaves of a large grammar have neither, so both are made only when needed.
    private Dictionary<Leaf, Location>? predecessors;
    private HashSet<Role>? roles;

    /// <summary>Its place among the rule's leaves as they are written.</summary>
    public int Index => index;

    public Element Element => element;

    /// <summary>Null for a condition.</summary>
    public Symbol? Symbol => symbol;

    public Pattern Pattern => pattern;

    public Scope Scope => scope;

    /// <summary>The outermost join that it is part of, if any.</summary>
    public Element? Join { get; set; }

    /// <summary>Whether it is a category that can have no words.</summary>
    public bool CanBeEmpty { get; init; }

    public bool IsCondition => symbol is null;

    public bool IsHead => element is Daughter { IsHead: true };

    public bool IsFunction => element is Daughter { IsFunction: true };

    public VariableSet Variables { get; } = VariableSet.Of(pattern);

    public bool HasPredecessors => predecessors is not null;

    /// <summary>The leaves that must precede it in any order that has them.</summary>
    public IEnumerable<Leaf> Predecessors => predecessors?.Keys ?? Enumerable.Empty<Leaf>();

    /// <summary>The terms of LP statements with constants that a parse may find to apply to it.</summary>
    public IReadOnlyCollection<Role> Roles => roles ?? (IReadOnlyCollection<Role>)[];

    /// <summary>Whether it must come after another leaf.</summary>
    public bool Follows(Leaf other) => predecessors?.ContainsKey(other) == true;

    /// <summary>Whether it follows another leaf, directly or through leaves that are present with the two.</summary>
    public bool AlwaysFollows(Leaf other)
    {
        return Graph.Path(this, other, leaf => leaf.Predecessors.Where(IsPresent)) is not null;

        bool IsPresent(Leaf leaf) => leaf.Scope.IsImpliedBy(other.Scope) || leaf.Scope.IsImpliedBy(scope);
    }

    /// <summary>The LP statement or <c>&lt;&lt;</c> that puts one of its predecessors first.</summary>
    public Location ReasonToFollow(Leaf predecessor) => predecessors![predecessor];

    /// <summary>Of several reasons for the same order, the first is kept.</summary>
    public void PutAfter(Leaf predecessor, Location reason)
    {
        predecessors ??= [];
        if (!predecessors.ContainsKey(predecessor))
        {
            predecessors.Add(predecessor, reason);
        }
    }

    public void AddRole(Role role)
    {
        roles ??= [];
        roles.Add(role);
    }

    /// <summary>Whether one order can have both leaves, or two copies of the leaf if they are the same.</summary>
    public bool CanOccurWith(Leaf other) => this == other ? scope.IsRepeated : scope.CanOccurWith(other.Scope);

    public override string ToString() =>
        element is Daughter daughter ? SyntaxText.Of(daughter.Symbol) : SyntaxText.Of(element);
}
