using System.Globalization;
using System.Text.RegularExpressions;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>The variables and goals of one clause. A variable is a placeholder until the clause is whole, when it is known which occur only once.</summary>
internal sealed class ClauseTerms
{
    private static readonly Regex Placeholder = new("\0[0-9]+\0");

    private readonly Dictionary<int, string> slots = [];
    private int variables;

    /// <summary>The unifications that the terms given so far need before they are used.</summary>
    public List<string> Unifications { get; } = [];

    /// <summary>A first occurrence gives the slot a new variable, since slots are used again.</summary>
    public string this[int slot]
    {
        get => slots.TryGetValue(slot, out string? term) ? term : slots[slot] = Fresh();
        set => slots[slot] = value;
    }

    public static string NameVariables(string clause)
    {
        var shared = Placeholder
            .Matches(clause)
            .Cast<Match>()
            .GroupBy(match => match.Value)
            .Where(uses => uses.Count() > 1)
            .Select(
                (uses, i) =>
                    (
                        uses.Key,
                        Name: $"{(char)('A' + (i % 26))}{(i < 26 ? "" : (i / 26).ToString(CultureInfo.InvariantCulture))}"
                    )
            )
            .ToDictionary(v => v.Key, v => v.Name);
        return Placeholder.Replace(clause, match => shared.TryGetValue(match.Value, out string? name) ? name : "_");
    }

    public string Fresh() => $"\0{variables++}\0";

    public string[] Fresh(int count) => [.. Enumerable.Range(0, count).Select(_ => Fresh())];

    /// <summary>A mother may carry further values for her rule's target, which a DCG has no use for.</summary>
    public string[] Fields(Pattern? structure, Symbol symbol) =>
        structure is Structure { Fields: { Length: > 0 } fields }
            ? [.. fields.Take(symbol.Functor.Arity).Select(Of)]
            : Fresh(symbol.Functor.Arity);

    public string Goal(Call call)
    {
        string[] terms = Array.ConvertAll(call.Arguments, Of);
        string goal = call.Goal.Kind switch
        {
            GoalKind.Unify or GoalKind.Compare => $"{terms[0]} {call.Goal.Name} {terms[1]}",
            GoalKind.CompareNumbers => $"'lc:compare'({terms[0]}, {call.Goal.Name}, {terms[1]})",
            GoalKind.Is or GoalKind.Member => PrologText.Apply($"'lc:{call.Goal.Name}'", terms),
            _ => PrologText.Apply(PrologText.Name(call.Goal.Name), terms),
        };
        return call.Goal.IsNegated ? "\\+ " + goal : goal;
    }

    public string Of(Pattern pattern)
    {
        switch (pattern)
        {
            case Slot slot:
                return slot.IsAny ? Fresh()
                    : slot.IsFirst ? this[slot.Index] = Fresh()
                    : this[slot.Index];
            case Atomic constant:
                return PrologText.Constant(constant);
            case Structure structure:
                return PrologText.Structure(structure.Functor, Array.ConvertAll(structure.Fields, Of));
            case Calculation sum:
                return $"({Of(sum.Left)} {(sum.Operator == '%' ? "mod" : sum.Operator)} {Of(sum.Right)})";
            default:
                var (both, value) = ((Conjunction)pattern, Fresh());
                var (first, second) = (Of(both.First), Of(both.Second));
                Unifications.AddRange([$"{value} = {first}", $"{value} = {second}"]);
                return value;
        }
    }
}
