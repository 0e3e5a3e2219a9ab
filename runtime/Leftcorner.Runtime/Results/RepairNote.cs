using Leftcorner.Text;

namespace Leftcorner.Results;

/// <summary>The note of an arc that can be read only by overlooking something.</summary>
internal sealed record RepairNote : ArcNote
{
    /// <summary>Adds a violation to what an arc carried, which may be nothing.</summary>
    public RepairNote(ArcNote? earlier, Violation violation, double cost)
    {
        var repaired = earlier as RepairNote;
        Token = earlier?.Token;
        Value = earlier?.Value;
        Correction = repaired?.Correction;
        Violations = [violation, .. repaired?.Violations ?? []];
        Penalty = (repaired?.Penalty ?? 0) + (float)cost;
    }

    public Violation[] Violations { get; }

    /// <summary>The word or phrase that was meant, where the text has another.</summary>
    public string? Correction { get; init; }

    public bool PassesOverWords => Violations[0].Kind == ViolationKind.Extra;

    /// <summary>What the violations cost.</summary>
    public float Penalty { get; }
}
