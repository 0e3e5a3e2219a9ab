using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler.Emit;

/// <summary>Where generated code keeps the variables of a rule, which an operation knows by their slots.</summary>
internal interface IRuleVariables
{
    /// <summary>The C# for the address of a variable that has occurred.</summary>
    string AddressOf(int slot);

    /// <summary>The name for the local of a variable that is made unbound, or null if any will do.</summary>
    string? LocalFor(int slot);

    /// <summary>Gives a variable the term at an address. It gives the call that does so, if that takes one.</summary>
    string? Take(int slot, string address);

    /// <summary>The test that unifies a variable with the term at an address.</summary>
    string Same(int slot, string address);

    /// <summary>Adds a daughter's role to the history. It gives the call that does so, if that takes one.</summary>
    string? Note(Role role, string fields, string pattern);

    /// <summary>The test of the history against an LP statement.</summary>
    string IsInOrder(Guard guard);
}

/// <summary>
/// The variables of an operation's own method. They lie in the unifier's slots, where a chart puts them.
/// </summary>
internal sealed class SlotVariables : IRuleVariables
{
    private readonly TablePools pools;

    // The local constant for each slot, such as slotN for the one that holds N. Empty where numbers are bare.
    private readonly SortedDictionary<int, string> constants = [];

    public SlotVariables(EmitContext context, Operation operation)
    {
        pools = context.Tables.Pools;
        if (context.Numbers.AreNamed)
        {
            NameSlots(operation);
        }
    }

    public bool HasNames => constants.Count > 0;

    public void DeclareNames(CodeWriter code)
    {
        foreach (var slot in constants)
        {
            code.Line($"const int {slot.Value} = {slot.Key};");
        }
    }

    public string AddressOf(int slot) => $"u.Slot({NumberOf(slot)})";

    public string? LocalFor(int slot) => null;

    public string? Take(int slot, string address) => $"u.Take({NumberOf(slot)}, {address})";

    public string Same(int slot, string address) => $"u.Same({NumberOf(slot)}, {address})";

    public string? Note(Role role, string fields, string pattern) => $"u.Note(role: {role.Index}, {fields}, {pattern})";

    public string IsInOrder(Guard guard)
    {
        int place = pools.Place(guard.Earlier.Statement.Location);
        return $"u.InOrder(earlier: {guard.Earlier.Index}, later: {guard.Later.Index}, place: {place})";
    }

    private void NameSlots(Operation operation)
    {
        var variableOf = operation.SlotNames();
        var scope = new NameScope([]);
        foreach (var slot in operation.Pattern.DescendantsAndSelf().OfType<Slot>())
        {
            if (slot.IsAny || constants.ContainsKey(slot.Index))
            {
                continue;
            }

            variableOf.TryGetValue(slot.Index, out string? variable);
            string stem = NameScope.StemOf(variable ?? "", otherwise: CSharpText.Number(slot.Index));
            constants.Add(slot.Index, scope.ClaimNumbered("slot" + stem));
        }
    }

    private string NumberOf(int slot) =>
        constants.TryGetValue(slot, out string? constant) ? constant : CSharpText.Number(slot);
}
