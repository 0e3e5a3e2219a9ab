using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model.Coordination;

/// <summary>
/// Resolves a feature within one flat rule. The conjuncts share a flag for each listed value, and each binds the flag of its own.
/// The mother then takes the value of the first flag that is bound. Exactly one branch of each choice holds, so no analysis is doubled.
/// </summary>
internal sealed class Resolving(Resolution resolution, Func<string, Variable> fresh)
{
    private readonly Variable own = fresh("Own"),
        result = fresh("Resolved");

    public IReadOnlyList<Variable> Flags { get; } = [.. resolution.Values.Select(_ => fresh("Has"))];

    public Feature OfConjunct => new(resolution.Feature.Text, own, At);

    public Feature OfMother => new(resolution.Feature.Text, result, At);

    private Location At => resolution.Feature.Location;

    public Element Note() =>
        OneOf([
            [Goal("var", own)],
            .. resolution.Values.Select(
                (value, i) =>
                    new[] { Goal("==", own, value), Goal("=", Flags[i], new Constant(ConstantKind.Atom, "true", At)) }
            ),
            [.. resolution.Values.Select(value => Goal("\\=", own, value))],
        ]);

    public Element Decide() =>
        OneOf([
            .. resolution.Values.Select(
                (value, i) =>
                    Flags
                        .Take(i)
                        .Select(flag => Goal("var", flag))
                        .Append(Goal("nonvar", Flags[i]))
                        .Append(Goal("=", result, value))
                        .ToArray()
            ),
            [.. Flags.Select(flag => Goal("var", flag))],
        ]);

    private Choice OneOf(Goal[][] branches) => new([.. branches.Select(goals => new Condition(null, goals, At))], At);

    private Goal Goal(string name, params Term[] arguments) => new(name, arguments, [], false, At);
}
