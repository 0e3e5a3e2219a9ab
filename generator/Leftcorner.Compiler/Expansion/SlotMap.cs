using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// For each variable of a rule, the slot of the edge that holds its value, or <see cref="TableFormat.None"/>.
/// </summary>
internal readonly record struct SlotMap
{
    // A character for each variable, one more than its slot. A string is compact, and compares by its contents.
    private readonly string encoded;

    private SlotMap(string encoded) => this.encoded = encoded;

    public int VariableCount => encoded.Length;

    public int this[int variable] => encoded[variable] - 1;

    public static SlotMap Empty(int variableCount) => new(new string('\0', variableCount));

    public bool HasSlot(int variable) => variable >= 0 && this[variable] != TableFormat.None;

    /// <summary>
    /// The map once a step has been taken. A variable that cannot occur again gives up its slot, so that edges do not
    /// differ by values that no longer matter.
    /// </summary>
    /// <param name="step">The step.</param>
    /// <param name="allotted">The slots of the fresh variables of its pattern.</param>
    public SlotMap After(in Step step, int[] allotted)
    {
        if (VariableCount == 0)
        {
            return this;
        }

        char[] next = new char[VariableCount];
        for (int variable = 0; variable < next.Length; variable++)
        {
            if (step.Live.Contains(variable))
            {
                int place = step.Pattern.Fresh.IndexOf(variable);
                int slot = place >= 0 ? allotted[place] : this[variable];
                next[variable] = (char)(slot + 1);
            }
        }

        return new(new string(next));
    }
}
