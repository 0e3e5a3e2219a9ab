using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>
/// One alternative of a rule. Its location is that alternative's, with the mother if it is the first.
/// </summary>
internal sealed record Rule(SymbolUse Mother, Element Body, bool IsOrdered, Location Location) : Statement(Location)
{
    public double Cost { get; init; }

    /// <summary>What follows <c>=&gt;</c>, if that is a translation.</summary>
    public Target? Target { get; init; }

    /// <summary>What follows <c>=&gt;</c>, if that is C# in braces.</summary>
    public Code? Builder { get; init; }

    /// <summary>
    /// How the compiler made the rule, in words, as in "metarule passive on G.idlp(3)". It is null for a written rule,
    /// even when lowering has added values to it.
    /// </summary>
    public string? Origin { get; init; }

    public RuleConventions Conventions { get; init; } = RuleConventions.Default;

    public bool IsDerived => Origin is not null;

    /// <summary>Tells a rule from all others, including those made from it. Libraries may share a file.</summary>
    public (Location, string?) Identity => (Location, Library is null ? Origin : $"{Library}: {Origin}");

    public IEnumerable<Daughter> Daughters => Body.Daughters();

    public IEnumerable<Condition> Conditions => Body.DescendantsAndSelf().OfType<Condition>();

    /// <summary>The mother, and then the daughters.</summary>
    public IEnumerable<SymbolUse> Uses => Daughters.Select(daughter => daughter.Symbol).Prepend(Mother);

    /// <summary>The tests of its daughters' head and function words, but not the lemmas of quoted words.</summary>
    public IEnumerable<WordTest> WordTests =>
        Daughters
            .Where(daughter => !daughter.IsQuoted)
            .SelectMany(daughter => new[] { daughter.HeadWord, daughter.FunctionWord })
            .OfType<WordTest>();

    /// <summary>The values by which the target inflects its words, or the variables that the builder names.</summary>
    public IEnumerable<Term> Extras => Builder is null ? Target?.Inflections ?? [] : VariablesNamedIn(Builder);

    /// <summary>The values of the mother and the daughters, and then the arguments of the goals.</summary>
    public IEnumerable<Term> Terms() =>
        Uses.SelectMany(use => use.Values).Concat(Conditions.SelectMany(condition => condition.OwnTerms()));

    private IEnumerable<Variable> VariablesNamedIn(Code builder) =>
        Variable
            .AllIn(Terms())
            .GroupBy(variable => variable.Name)
            .Select(uses => uses.First())
            .Where(variable => builder.Mentions(variable.Name));
}

/// <summary>
/// What the authors of a rule's format expect of it, where formats differ. A reader says so here, and later stages
/// never ask which format it was.
/// </summary>
internal sealed record RuleConventions
{
    public static RuleConventions Default { get; } = new();

    /// <summary>Whether the rule asks for C# node types. A parser has them if any of its rules does.</summary>
    public bool WantsTypedNodes { get; init; } = true;

    /// <summary>Whether a variable may occur only once, as it must where a format has no <c>_</c>.</summary>
    public bool AllowsSingletons { get; init; }

    /// <summary>Whether a daughter that has no rule is only a warning, and then matches nothing.</summary>
    public bool ToleratesUndefinedCategories { get; init; }

    /// <summary>
    /// Whether a sentence must have the mother's features too, if this is the first rule and no statement names the
    /// start.
    /// </summary>
    public bool StartKeepsFeatures { get; init; }
}
