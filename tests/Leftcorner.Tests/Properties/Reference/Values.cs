namespace Leftcorner.Tests.Properties.Reference;

internal abstract record Value
{
    public Value Rename(Func<Variable, Value> rename) =>
        this is Compound compound
            ? compound with
            {
                Arguments = [.. compound.Arguments.Select(a => a.Rename(rename))],
            }
            : rename((Variable)this);

    /// <summary>Gives each variable of one use of a rule a number of its own, and each <c>_</c> too.</summary>
    public static Func<Variable, Value> Renaming(Func<int> next)
    {
        Dictionary<Variable, Value> known = [];
        return variable =>
            variable != Variable.Any && known.TryGetValue(variable, out var renamed)
                ? renamed
                : known[variable] = new Variable($"V{next()}");
    }
}

internal sealed record Variable(string Name) : Value
{
    public static readonly Variable Any = new("_");

    public override string ToString() => Name;
}

/// <summary>
/// An atom, a compound, or a nested feature structure, which is a compound with no name whose arguments are the
/// features f and g.
/// </summary>
internal sealed record Compound(string Name, params Value[] Arguments) : Value
{
    public static string SpellFeatures(Value f, Value g) =>
        string.Join(
            ", ",
            new[] { $"f={f}", $"g={g}" }.Where(feature => !feature.EndsWith("=_", StringComparison.Ordinal))
        )
            is { Length: > 0 } given
            ? $"[{given}]"
            : "";

    public override string ToString() =>
        Name == "" ? SpellFeatures(Arguments[0], Arguments[1])
        : Arguments.Length == 0 ? Name
        : $"{Name}({string.Join<Value>(", ", Arguments)})";
}

/// <summary>Robinson's unification, with the occurs check.</summary>
internal sealed class Bindings(Dictionary<Variable, Value> bound)
{
    public Bindings Copy() => new(new(bound));

    public Value Resolve(Value value) =>
        value.Rename(variable => bound.TryGetValue(variable, out var known) ? Resolve(known) : variable);

    public bool Identical(Value a, Value b) => Resolve(a).ToString() == Resolve(b).ToString();

    public bool Unify(Value a, Value b) =>
        (Resolve(a), Resolve(b)) switch
        {
            (Variable x, Variable y) when x == y => true,
            (Variable x, var other) => !Occurs(x, other) && bound.TryAdd(x, other),
            (var other, Variable y) => Unify(y, other),
            (Compound x, Compound y) => x.Name == y.Name
                && x.Arguments.Length == y.Arguments.Length
                && x.Arguments.Zip(y.Arguments).All(pair => Unify(pair.First, pair.Second)),
            _ => false,
        };

    /// <summary>Whether a value is a constant of an LP statement, or more specific.</summary>
    public static bool Subsumes(Value constant, Value value) =>
        constant is not Compound general
        || (
            value is Compound specific
            && general.Name == specific.Name
            && general.Arguments.Zip(specific.Arguments).All(pair => Subsumes(pair.First, pair.Second))
        );

    private static bool Occurs(Variable variable, Value value) =>
        value is Compound compound ? compound.Arguments.Any(argument => Occurs(variable, argument)) : value == variable;
}
