using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Compiles the patterns of one operation into calls of the unifier <c>u</c>, as a Prolog compiler turns a clause's
/// head into get and unify instructions. It collects the calls until they are taken, and names the method's locals.
/// </summary>
internal sealed class UnifierSteps(NamedNumbers numbers, IRuleVariables variables)
{
    private const string NewTerm = "u.Fresh()";

    private readonly List<UnifierStep> steps = [];
    private int localCount;

    /// <summary>
    /// None of the user's C# stands in these methods, so their locals cannot hide a name of the user's.
    /// </summary>
    public string NewLocal(string kind)
    {
        localCount++;
        return kind + CSharpText.Number(localCount);
    }

    /// <summary>Adds a call that must give true, if there is one.</summary>
    public void Require(string? call)
    {
        if (call is not null)
        {
            steps.Add(new(call, Declares: null));
        }
    }

    /// <summary>Adds the steps of an operation on a daughter or mother, given the address of its first field.</summary>
    public void Unify(Operation operation, string value)
    {
        MatchFields((Structure)operation.Pattern, value);
        foreach (var role in operation.Roles)
        {
            NoteRole(role, value);
        }

        foreach (var guard in operation.Guards)
        {
            Require(variables.IsInOrder(guard));
        }
    }

    /// <summary>Adds the steps that unify the fields from an address on with those of a structure.</summary>
    public void MatchFields(Structure structure, string firstField)
    {
        for (int field = 0; field < structure.Fields.Length; field++)
        {
            if (!structure.Fields[field].IsAny)
            {
                Match(structure.Fields[field], numbers.Field(firstField, structure.Functor, field));
            }
        }
    }

    /// <summary>Adds the steps that make a term, and gives the C# for its address.</summary>
    public string Build(Pattern pattern)
    {
        if (pattern is Slot { IsAny: false, IsFirst: false } slot)
        {
            return variables.AddressOf(slot.Index);
        }

        if (pattern is Atomic constant)
        {
            return $"u.Constant({numbers.Constant(constant)})";
        }

        string? name = pattern is Slot { IsAny: false } variable ? variables.LocalFor(variable.Index) : null;
        string term = name ?? NewLocal("term");
        steps.Add(new(NewTerm, Declares: term));
        Match(pattern, term);
        return term;
    }

    /// <summary>Hands over the steps so far as one test.</summary>
    public string TakeAsExpression()
    {
        var tests = steps.Select(step => step.Declares is null ? step.Call : $"{step.Call} is var {step.Declares}");
        string expression = string.Join(" && ", tests.DefaultIfEmpty("true"));
        steps.Clear();
        return expression;
    }

    /// <summary>Writes the steps so far as statements, given the statement to run if one fails.</summary>
    public void TakeAsStatements(CodeWriter code, string onFailure)
    {
        foreach (var (call, local) in steps)
        {
            code.Line(local is null ? $"if (!{call}) {onFailure}" : $"int {local} = {call};");
        }

        steps.Clear();
    }

    /// <summary>Writes a statement of a rule's line that runs if the steps so far hold.</summary>
    /// <param name="code">Where to write.</param>
    /// <param name="place">The place in the rule.</param>
    /// <param name="statement">The statement.</param>
    /// <param name="undoes">Whether the steps may bind, so that their bindings must then be taken back.</param>
    public void TakeAsGuard(CodeWriter code, Location place, string statement, bool undoes)
    {
        if (steps.Count == 0)
        {
            code.LineAt(place, statement);
            return;
        }

        if (undoes)
        {
            code.Line("int mark = u.Mark();");
        }

        code.LineAt(place, $"if ({TakeAsExpression()})");
        code.ContinuationAt(place, statement);
        if (undoes)
        {
            code.Line("u.Undo(mark);");
        }
    }

    /// <summary>
    /// Whether a daughter plays a role depends on the fields that the LP statement gives constants. The history gets
    /// two lists, of those fields and of those constants, to compare when the rule ends.
    /// </summary>
    private void NoteRole(Role role, string value)
    {
        string fields = NewTerm;
        var constants = Pattern.Any;
        for (int field = 0; field < role.Constants.Fields.Length; field++)
        {
            if (role.Constants.Fields[field] is { IsAny: false } constant)
            {
                fields = $"u.Prepend({numbers.Field(value, role.Constants.Functor, field)}, {fields})";
                constants = new Structure(Functor.List, [constant, constants]);
            }
        }

        Require(variables.Note(role, fields, Build(constants)));
    }

    private void Match(Pattern pattern, string address)
    {
        switch (pattern)
        {
            case Slot { IsAny: true }:
                break;
            case Slot { IsFirst: true } slot:
                Require(variables.Take(slot.Index, address));
                break;
            case Slot slot:
                Require(variables.Same(slot.Index, address));
                break;
            case Atomic constant:
                Require($"u.Is({address}, {numbers.Constant(constant)})");
                break;
            case Conjunction both:
                Match(both.First, address);
                Match(both.Second, address);
                break;
            case Structure structure:
                string fields = NewLocal("at");
                Require($"u.Open({address}, {numbers.Functor(structure.Functor)}, out int {fields})");
                MatchFields(structure, fields);
                break;
        }
    }

    /// <summary>A call of the unifier. It gives the value of a new local, or else says whether it succeeded.</summary>
    private readonly record struct UnifierStep(string Call, string? Declares);
}
