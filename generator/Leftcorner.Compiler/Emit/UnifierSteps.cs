using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Emit;

/// <summary>
/// Compiles the patterns of one operation into calls of the unifier <c>u</c>, as a Prolog compiler turns a clause's
/// head into get and unify instructions. It collects the calls until they are taken, and names the method's locals.
/// </summary>
internal sealed class UnifierSteps
{
    private const string NewTerm = "u.Fresh()";

    private readonly NamedNumbers numbers;
    private readonly List<UnifierStep> steps = [];

    // The local constant for each slot, such as slotN for the one that holds N. Empty where numbers are bare.
    private readonly SortedDictionary<int, string> slotConstants = [];
    private int localCount;

    public UnifierSteps(NamedNumbers numbers, Operation operation)
    {
        this.numbers = numbers;
        if (numbers.AreNamed)
        {
            NameSlots(operation);
        }
    }

    public bool HasNamedSlots => slotConstants.Count > 0;

    /// <summary>
    /// None of the user's C# stands in these methods, so their locals cannot hide a name of the user's.
    /// </summary>
    public string NewLocal(string kind)
    {
        localCount++;
        return kind + CSharpText.Number(localCount);
    }

    public void DeclareSlots(CodeWriter code)
    {
        foreach (var slot in slotConstants)
        {
            code.Line($"const int {slot.Value} = {slot.Key};");
        }
    }

    /// <summary>Adds a call that must give true.</summary>
    public void Require(string call) => steps.Add(new(call, Declares: null));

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
            return $"u.Slot({NumberOf(slot)})";
        }

        string term = NewLocal("term");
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

    private void NameSlots(Operation operation)
    {
        var variableOf = operation.SlotNames();
        var scope = new NameScope([]);
        foreach (var slot in operation.Pattern.DescendantsAndSelf().OfType<Slot>())
        {
            if (slot.IsAny || slotConstants.ContainsKey(slot.Index))
            {
                continue;
            }

            variableOf.TryGetValue(slot.Index, out string? variable);
            string stem = NameScope.StemOf(variable ?? "", otherwise: CSharpText.Number(slot.Index));
            slotConstants.Add(slot.Index, scope.ClaimNumbered("slot" + stem));
        }
    }

    private string NumberOf(Slot slot) =>
        slotConstants.TryGetValue(slot.Index, out string? constant) ? constant : CSharpText.Number(slot.Index);

    private void Match(Pattern pattern, string address)
    {
        switch (pattern)
        {
            case Slot { IsAny: true }:
                break;
            case Slot { IsFirst: true } slot:
                Require($"u.Take({NumberOf(slot)}, {address})");
                break;
            case Slot slot:
                Require($"u.Same({NumberOf(slot)}, {address})");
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
