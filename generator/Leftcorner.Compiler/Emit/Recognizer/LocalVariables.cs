using Leftcorner.Compiler.Expansion;

namespace Leftcorner.Compiler.Emit.Recognizer;

/// <summary>
/// The variables of a rule in the recognizer. Each is a C# parameter, local or expression that gives its address, so
/// matching a first occurrence takes no code.
/// </summary>
internal sealed class LocalVariables : IRuleVariables
{
    private const string NewVariable = "u.Fresh()";

    private readonly Dictionary<int, string> addresses = [];
    private readonly NameScope scope;
    private readonly RuleShape? rule;

    /// <param name="live">The variables that the edge has already, by their slots.</param>
    /// <param name="rule">The rule that names any others.</param>
    public LocalVariables(IReadOnlyList<(int Slot, string Name)> live, RuleShape? rule)
    {
        this.rule = rule;
        scope = new(live.Select(variable => variable.Name));
        foreach (var (slot, name) in live)
        {
            addresses.Add(slot, name);
        }
    }

    /// <summary>
    /// A slot is nearly always the rule's own number for its variable. The name begins with a capital, and so is no
    /// keyword and none of the recognizer's own.
    /// </summary>
    public static string NameOf(int slot, RuleShape? rule)
    {
        if (slot == Automaton.HistorySlot)
        {
            return "Order";
        }

        string stem = NameScope.StemOf(rule?.NameOfVariable(slot) ?? "", otherwise: "");
        return stem is [>= 'A' and <= 'Z', ..] ? stem : "V" + CSharpText.Number(slot);
    }

    /// <summary>A history that has no notes yet is an unbound variable.</summary>
    public string AddressOf(int slot) => addresses.TryGetValue(slot, out string? address) ? address : NewVariable;

    public string? LocalFor(int slot) => scope.ClaimNumbered(NameOf(slot, rule));

    public string? Take(int slot, string address)
    {
        addresses[slot] = address;
        return null;
    }

    public string Same(int slot, string address) => $"u.Unify({address}, {AddressOf(slot)})";

    public string? Note(Role role, string fields, string pattern) =>
        Take(
            Automaton.HistorySlot,
            $"u.Noted({AddressOf(Automaton.HistorySlot)}, role: {role.Index}, {fields}, {pattern})"
        );

    public string IsInOrder(Guard guard) =>
        $"u.IsInOrder({AddressOf(Automaton.HistorySlot)}, earlier: {guard.Earlier.Index}, later: {guard.Later.Index})";
}
