using System.Globalization;
using System.Text.RegularExpressions;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>
/// Spells the terms and goals of one clause. A variable is a placeholder until the clause is whole, when it is known
/// which occur only once and so must be written <c>_</c>.
/// </summary>
internal sealed class ClauseTerms
{
    private const int Letters = 26;

    // A number between two null characters, which no quoted text can hold unescaped.
    private static readonly Regex Placeholder = new("\0[0-9]+\0");

    private readonly Dictionary<int, string> termOfSlot = [];
    private readonly List<string> unifications = [];
    private int variableCount;

    /// <summary>Replaces the placeholders of a finished clause.</summary>
    public static string NameVariables(string clause)
    {
        Dictionary<string, string> names = [];
        foreach (var uses in Placeholder.Matches(clause).Cast<Match>().GroupBy(match => match.Value))
        {
            if (uses.Count() > 1)
            {
                names.Add(uses.Key, VariableName(names.Count));
            }
        }

        return Placeholder.Replace(clause, match => names.TryGetValue(match.Value, out string? name) ? name : "_");
    }

    public string NewVariable()
    {
        variableCount++;
        return $"\0{variableCount}\0";
    }

    public string[] NewVariables(int count) => [.. Enumerable.Range(0, count).Select(_ => NewVariable())];

    /// <summary>The term that a slot holds. One that nothing has filled gets a new variable.</summary>
    public string TermIn(int slot) => termOfSlot.TryGetValue(slot, out string? term) ? term : Renew(slot);

    public void Fill(int slot, string term) => termOfSlot[slot] = term;

    /// <summary>Hands over the goals that must run before the terms given so far are used.</summary>
    public string[] TakeUnifications()
    {
        string[] taken = [.. unifications];
        unifications.Clear();
        return taken;
    }

    /// <summary>The fields of a daughter or mother, which are all free if it has no pattern.</summary>
    public string[] FieldsOf(Pattern? pattern, Symbol symbol)
    {
        if (pattern is not Structure { Fields.Length: > 0 } structure)
        {
            return NewVariables(symbol.Functor.Arity);
        }

        // A mother may carry further values for her rule's target, which a DCG has no use for.
        return [.. structure.Fields.Take(symbol.Functor.Arity).Select(TermOf)];
    }

    public string GoalOf(Call call)
    {
        string name = call.Goal.Name;
        string[] terms = Array.ConvertAll(call.Arguments, TermOf);
        string goal = call.Goal.Kind switch
        {
            GoalKind.Unify or GoalKind.Compare => $"{terms[0]} {name} {terms[1]}",
            GoalKind.CompareNumbers => $"'lc:compare'({terms[0]}, {name}, {terms[1]})",
            GoalKind.Is or GoalKind.Member => PrologText.Apply($"'lc:{name}'", terms),
            _ => PrologText.Apply(PrologText.Name(name), terms),
        };
        return call.Goal.IsNegated ? "\\+ " + goal : goal;
    }

    /// <summary>A to Z, and then A1 to Z1, and so on.</summary>
    private static string VariableName(int number)
    {
        char letter = (char)('A' + (number % Letters));
        int round = number / Letters;
        return round == 0 ? letter.ToString() : letter + round.ToString(CultureInfo.InvariantCulture);
    }

    private string TermOf(Pattern pattern) =>
        pattern switch
        {
            Slot { IsAny: true } => NewVariable(),
            Slot { IsFirst: true } slot => Renew(slot.Index),
            Slot slot => TermIn(slot.Index),
            Atomic constant => PrologText.Constant(constant),
            Structure structure => PrologText.Structure(structure.Functor, Array.ConvertAll(structure.Fields, TermOf)),
            Calculation sum => $"({TermOf(sum.Left)} {PrologText.Operator(sum.Operator)} {TermOf(sum.Right)})",
            Conjunction both => VariableUnifiedWith(both),
            _ => throw new ArgumentOutOfRangeException(nameof(pattern)),
        };

    /// <summary>Slots are used again, so a first occurrence gives its slot a new variable.</summary>
    private string Renew(int slot)
    {
        string variable = NewVariable();
        Fill(slot, variable);
        return variable;
    }

    private string VariableUnifiedWith(Conjunction both)
    {
        string variable = NewVariable();
        string first = TermOf(both.First);
        string second = TermOf(both.Second);
        unifications.Add($"{variable} = {first}");
        unifications.Add($"{variable} = {second}");
        return variable;
    }
}
