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
        Violations = [violation, .. repaired?.Violations ?? []];
        Penalty = (repaired?.Penalty ?? 0) + (float)cost;
    }

    public Violation[] Violations { get; }

    /// <summary>What the violations cost.</summary>
    public float Penalty { get; }
}
