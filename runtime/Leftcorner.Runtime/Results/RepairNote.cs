using Leftcorner.Text;

namespace Leftcorner.Results;

/// <summary>The note of an arc that can be read only by overlooking something.</summary>
internal sealed class RepairNote : ArcNote
{
    /// <summary>Adds a violation, if any, to what an arc carried, which may be nothing.</summary>
    public RepairNote(ArcNote? earlier, Violation? violation, double cost)
    {
        var repaired = earlier as RepairNote;
        var violations = repaired?.Violations ?? [];
        Token = earlier?.Token;
        Value = earlier?.Value;
        Correction = repaired?.Correction;
        Violations = violation is null ? violations : [violation, .. violations];
        Penalty = (repaired?.Penalty ?? 0) + (float)cost;
    }

    public Violation[] Violations { get; }

    /// <summary>The word or phrase that was meant, where the text has another.</summary>
    public string? Correction { get; init; }

    public bool PassesOverWords => Array.Exists(Violations, violation => violation.Kind == ViolationKind.Extra);

    /// <summary>Whether a space was meant to follow, where the text has none.</summary>
    public bool LacksSpaceAfter { get; init; }

    /// <summary>What the violations cost.</summary>
    public float Penalty { get; }
}
