using System.Text;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// Spells a pattern without the names of its rule's variables, so that two rules spell a daughter alike exactly when it reads the same.
/// A variable from an earlier daughter is its slot. Any other is known by the place, among such variables, where it first occurs.
/// </summary>
internal sealed class Spelling
{
    private readonly string slots;
    private readonly StringBuilder text = new();
    private HashSet<int>? repeated;

    /// <param name="pattern">A pattern over a rule's variables.</param>
    /// <param name="slots">For each of those, one more than its slot, or 0 if it has none.</param>
    public Spelling(Pattern pattern, string slots)
    {
        (Pattern, this.slots) = (pattern, slots);
        Write(pattern);
        Text = text.ToString();
    }

    public Pattern Pattern { get; }

    public string Text { get; }

    /// <summary>For each place, the rule's variable that first occurs there, or none.</summary>
    public List<int> Fresh { get; } = [];

    public bool UsesSlots { get; private set; }

    public bool IsRepeated(int place) => repeated?.Contains(place) == true;

    /// <summary>The pattern over slots, given those of the places that need one.</summary>
    public Pattern Bind(int[] slotOfPlace)
    {
        int next = 0;
        return Over(Pattern);

        Pattern Over(Pattern pattern) =>
            pattern switch
            {
                Slot { Index: >= 0 } variable when slots[variable.Index] != 0 => new Slot(slots[variable.Index] - 1),
                Slot { Index: >= 0 } variable when Fresh.IndexOf(variable.Index) is var place && place < next =>
                    new Slot(slotOfPlace[place]),
                Slot => slotOfPlace[next++] is >= 0 and var slot ? new Slot(slot, IsFirst: true) : Pattern.Any,
                Structure structure => structure with { Fields = Array.ConvertAll(structure.Fields, Over) },
                Conjunction both => new Conjunction(Over(both.First), Over(both.Second)),
                Calculation sum => new Calculation(sum.Operator, Over(sum.Left), Over(sum.Right)),
                Call call => call with { Arguments = Array.ConvertAll(call.Arguments, Over) },
                Calls calls => new Calls(Array.ConvertAll(calls.Goals, Over)),
                _ => pattern,
            };
    }

    private void Write(Pattern pattern)
    {
        switch (pattern)
        {
            case Slot { Index: >= 0 } variable when slots[variable.Index] != 0:
                UsesSlots = true;
                text.Append('s').Append((int)slots[variable.Index]).Append(' ');
                return;
            case Slot { Index: >= 0 } variable when Fresh.IndexOf(variable.Index) is >= 0 and var place:
                (repeated ??= []).Add(place);
                text.Append('@').Append(place).Append(' ');
                return;
            case Slot variable:
                Fresh.Add(variable.Index);
                text.Append('_');
                return;
            case Atomic atomic:
                Name((char)('a' + (int)atomic.Kind), atomic.Text);
                return;
            case Structure structure:
                Name(structure.Functor.Features is null ? 'f' : 'r', structure.Functor.Name);
                break;
            case Calculation sum:
                text.Append(sum.Operator);
                break;
            case Call call:
                Name(call.Goal.IsNegated ? '!' : '?', call.Goal.Name + " " + string.Join(" ", call.Goal.Outputs));
                break;
        }

        text.Append('(');
        foreach (var part in pattern.Parts)
        {
            Write(part);
        }

        text.Append(')');
    }

    private void Name(char kind, string name) => text.Append(kind).Append(name.Length).Append(':').Append(name);
}
