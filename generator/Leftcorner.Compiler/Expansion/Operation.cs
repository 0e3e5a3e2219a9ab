using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Expansion;

/// <summary>The first rule that needs an operation, and the place there. The start statement is no rule.</summary>
internal readonly record struct OperationOrigin(RuleShape? Rule, Location Location);

/// <summary>
/// Work for generated code. It unifies the fields of a daughter or mother with a structure, or runs the goals of a
/// condition. Then a daughter notes its roles in the history, and a mother checks its guards against that history.
/// </summary>
internal sealed class Operation(
    int index,
    Pattern pattern,
    Pattern written,
    Role[] roles,
    Guard[] guards,
    OperationOrigin origin
)
{
    public int Index => index;

    /// <summary>A <see cref="Structure"/> or <see cref="Calls"/> whose variables are slots.</summary>
    public Pattern Pattern => pattern;

    public Role[] Roles => roles;

    public Guard[] Guards => guards;

    public OperationOrigin Origin => origin;

    /// <summary>For each slot that holds a named variable of the first rule, that name.</summary>
    public Dictionary<int, string> SlotNames()
    {
        Dictionary<int, string> names = [];
        if (origin.Rule is not { } rule)
        {
            return names;
        }

        // The written pattern has the same shape, with the rule's own variables where this one has slots.
        var slots = pattern.DescendantsAndSelf().OfType<Slot>().ToList();
        var variables = written.DescendantsAndSelf().OfType<Slot>().ToList();
        for (int i = 0; i < slots.Count; i++)
        {
            if (!slots[i].IsAny && rule.NameOfVariable(variables[i].Index) is { } name)
            {
                names[slots[i].Index] = name;
            }
        }

        return names;
    }
}
