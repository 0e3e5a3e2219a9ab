using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Expansion;

/// <summary>A rule as the automata see it: its leaves, and the order that they must keep.</summary>
internal sealed class RuleShape
{
    private readonly Grammar grammar;
    private readonly Lowering lowering;
    private Dictionary<int, string>? variableNames;

    public RuleShape(int index, Rule rule, Grammar grammar)
    {
        Index = index;
        Rule = rule;
        this.grammar = grammar;
        lowering = new(grammar);
        Mother = lowering.Of(rule.Mother);
        if (rule.Extras.Any())
        {
            Mother = Mother with { Fields = [.. Mother.Fields, .. rule.Extras.Select(lowering.Of)] };
        }

        MotherVariables = VariableSet.Of(Mother);
        CollectLeaves(rule.Body, Scope.Top);
        HasHead = Leaves.Exists(leaf => leaf.IsHead);
        VariableCount = lowering.VariableCount;
    }

    public int Index { get; }

    public Rule Rule { get; }

    /// <summary>The mother's fields, and after them the values that the target or builder needs.</summary>
    public Structure Mother { get; }

    public VariableSet MotherVariables { get; }

    /// <summary>In the order in which they are written.</summary>
    public List<Leaf> Leaves { get; } = [];

    /// <summary>Whether some daughter is marked with <c>^</c>.</summary>
    public bool HasHead { get; }

    public int VariableCount { get; }

    public List<Guard> Guards { get; } = [];

    /// <summary>Whether LP statements bear on it: it is an ID rule, and more than a single daughter.</summary>
    public bool ObeysLpStatements => !Rule.IsOrdered && Rule.Body is not Daughter;

    /// <summary>Whether every order that has a leaf also has one of its variables somewhere else.</summary>
    public bool AlwaysUsesAgain(int variable, Leaf leaf) =>
        MotherVariables.Contains(variable)
        || Leaves.Exists(other =>
            other != leaf && other.Variables.Contains(variable) && other.Scope.IsImpliedBy(leaf.Scope)
        );

    /// <summary>The name of a variable as it is written, or null for an anonymous one.</summary>
    public string? NameOfVariable(int variable)
    {
        variableNames ??= FindVariableNames();
        return variableNames.TryGetValue(variable, out string? name) ? name : null;
    }

    private Dictionary<int, string> FindVariableNames()
    {
        var terms = Rule.Mother.Values.Concat(Leaves.SelectMany(leaf => RuleChecks.TermsOf(leaf.Element)));
        Dictionary<int, string> names = [];
        foreach (var variable in RuleChecks.VariablesOf(terms))
        {
            if (lowering.Of(variable) is Slot { IsAny: false } numbered)
            {
                names[numbered.Index] = variable.Name;
            }
        }

        return names;
    }

    private void CollectLeaves(Element element, Scope scope)
    {
        switch (element)
        {
            case Daughter daughter:
                var symbol = grammar[daughter.Symbol];
                bool canBeEmpty = grammar.EmptyCategories.Contains(symbol);
                Leaves.Add(
                    new(Leaves.Count, daughter, symbol, lowering.Of(daughter.Symbol), scope) { CanBeEmpty = canBeEmpty }
                );
                break;
            case Condition condition:
                Leaves.Add(new(Leaves.Count, condition, symbol: null, lowering.Of(condition), scope));
                break;
            case Sequence sequence:
                CollectSequence(sequence, scope);
                break;
            default:
                for (int branch = 0; branch < element.Parts.Count; branch++)
                {
                    CollectLeaves(element.Parts[branch], scope.Enter(element, branch));
                }

                break;
        }
    }

    /// <summary>
    /// Where an ID rule joins parts by <c>&lt;&lt;</c>, each leaf follows all those of earlier parts.
    /// </summary>
    private void CollectSequence(Sequence sequence, Scope scope)
    {
        bool ordersParts = sequence is { IsChain: true, IsJoin: false } && !Rule.IsOrdered;
        int sequenceStart = Leaves.Count;
        foreach (var part in sequence.Parts)
        {
            int partStart = Leaves.Count;
            CollectLeaves(part, scope);
            if (!ordersParts)
            {
                continue;
            }

            for (int later = partStart; later < Leaves.Count; later++)
            {
                for (int earlier = sequenceStart; earlier < partStart; earlier++)
                {
                    Leaves[later].PutAfter(Leaves[earlier], sequence.Location);
                }
            }
        }

        for (int joined = sequenceStart; sequence.IsJoin && joined < Leaves.Count; joined++)
        {
            Leaves[joined].Join = sequence;
        }
    }
}
