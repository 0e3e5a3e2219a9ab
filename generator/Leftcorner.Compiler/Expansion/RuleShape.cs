using System.Numerics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>A daughter or condition of a rule, with all that bears on its place.</summary>
internal sealed class Leaf(int index, Element element, Symbol? symbol, Pattern pattern, Scope scope)
{
    public int Index => index;

    public Element Element => element;

    /// <summary>Null for a condition.</summary>
    public Symbol? Symbol => symbol;

    public Pattern Pattern => pattern;

    public Scope Scope => scope;

    public bool IsCondition => symbol is null;

    public bool IsHead => element is Daughter { IsHead: true };

    /// <summary>The rule's variables that it holds, as bits.</summary>
    public BigInteger Variables { get; } = RuleShape.VariablesOf(pattern);

    /// <summary>The leaves that must precede it, each with the LP statement or <c>&lt;&lt;</c> that says so.</summary>
    public Dictionary<Leaf, Diagnostics.Location>? After { get; set; }

    /// <summary>The sides of LP statements with constants that may turn out to apply to it.</summary>
    public SortedSet<Role>? Roles { get; set; }

    public bool Follows(Leaf other) => After?.ContainsKey(other) == true;

    public override string ToString() =>
        element is Daughter daughter ? SyntaxText.Of(daughter.Symbol) : SyntaxText.Of(element);
}

/// <summary>Where in a rule's groups a leaf stands: the choices, options and repetitions above it, innermost first.</summary>
internal sealed class Scope(Element? group, int branch, Scope? outer)
{
    public static readonly Scope Top = new(null, 0, null);

    public Element? Group => group;

    public bool IsRepeated => group is Repetition || outer?.IsRepeated == true;

    /// <summary>Whether one order can have leaves from both scopes: no choice has them in different branches.</summary>
    public bool Meets(Scope other) =>
        group is null
        || (outer!.Meets(other) && (group is not Choice || outer.IsRepeated || !other.HasOtherBranch(group, branch)));

    /// <summary>Whether a leaf here is present whenever one in the other scope is.</summary>
    public bool IsImpliedBy(Scope other) =>
        group is null
        || other.IsWithin(this)
        || (group is Repetition { AtLeastOnce: true } && outer!.IsImpliedBy(other));

    private bool HasOtherBranch(Element choice, int taken) =>
        ReferenceEquals(group, choice) ? branch != taken : outer?.HasOtherBranch(choice, taken) == true;

    private bool IsWithin(Scope scope) => this == scope || outer?.IsWithin(scope) == true;
}

/// <summary>One term of an LP statement. Roles are numbered in the order of the grammar.</summary>
internal sealed class Role(int index, OrderStatement statement, Element term, Structure? constants) : IComparable<Role>
{
    public int Index => index;

    public OrderStatement Statement => statement;

    public Element Term => term;

    /// <summary>Null for a numbered condition.</summary>
    public Structure? Constants => constants;

    public int CompareTo(Role? other) => index.CompareTo(other?.Index);
}

/// <summary>A rule as the automata see it: its leaves, and the order that they must keep.</summary>
internal sealed class RuleShape
{
    private readonly Grammar grammar;
    private readonly Lowering lowering;

    public RuleShape(int index, Rule rule, Grammar grammar)
    {
        (Index, Rule, this.grammar, lowering) = (index, rule, grammar, new(grammar));
        Mother = lowering.Of(rule.Mother);
        Mother = rule.Extras.Any()
            ? Mother with
            {
                Fields = [.. Mother.Fields, .. rule.Extras.Select(lowering.Of)],
            }
            : Mother;
        MotherVariables = VariablesOf(Mother);
        Collect(rule.Body, Scope.Top);
        HasHead = Leaves.Exists(leaf => leaf.IsHead);
    }

    public int Index { get; }

    public Rule Rule { get; }

    /// <summary>The mother's fields, and after them the target's extras.</summary>
    public Structure Mother { get; }

    public BigInteger MotherVariables { get; }

    /// <summary>In the order in which they are written.</summary>
    public List<Leaf> Leaves { get; } = [];

    public bool HasHead { get; }

    public int VariableCount => lowering.VariableCount;

    /// <summary>The pairs of roles whose order only a parse can check.</summary>
    public List<(Role Earlier, Role Later)> Guards { get; } = [];

    public static BigInteger VariablesOf(Pattern pattern) =>
        pattern is Slot { Index: >= 0 } slot ? BigInteger.One << slot.Index
        : pattern.Parts.Count == 0 ? BigInteger.Zero
        : pattern.Parts.Aggregate(BigInteger.Zero, (set, part) => set | VariablesOf(part));

    private void Collect(Element element, Scope scope)
    {
        switch (element)
        {
            case Daughter daughter:
                Leaves.Add(new(Leaves.Count, daughter, grammar[daughter.Symbol], lowering.Of(daughter.Symbol), scope));
                return;
            case Condition condition:
                Leaves.Add(new(Leaves.Count, condition, null, lowering.Of(condition), scope));
                return;
        }

        for (int i = 0, first = Leaves.Count; i < element.Parts.Count; i++)
        {
            int start = Leaves.Count;
            Collect(element.Parts[i], element is Sequence ? scope : new(element, i, scope));
            for (
                int later = start;
                element is Sequence { IsChain: true } && !Rule.IsOrdered && later < Leaves.Count;
                later++
            )
            {
                for (int earlier = first; earlier < start; earlier++)
                {
                    (Leaves[later].After ??= [])[Leaves[earlier]] = element.Location;
                }
            }
        }
    }
}
