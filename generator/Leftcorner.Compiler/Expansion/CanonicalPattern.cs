using System.Text;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// A pattern up to the renaming of variables, so that <c>np(X, X)</c> in one rule and <c>np(N, N)</c> in another have
/// the same <see cref="Key"/>. A variable that an earlier daughter has bound is known by its slot. Any other is fresh,
/// and is known by its place: the first fresh variable from the left has place 0.
/// </summary>
internal sealed class CanonicalPattern
{
    private readonly SlotMap slots;
    private HashSet<int>? repeatedPlaces;

    /// <param name="written">A pattern over a rule's variables.</param>
    /// <param name="slots">Where earlier daughters have left those variables.</param>
    public CanonicalPattern(Pattern written, SlotMap slots)
    {
        Written = written;
        this.slots = slots;
        var key = new StringBuilder();
        Write(written, key);
        Key = key.ToString();
    }

    /// <summary>The pattern of every word, and of every category without values.</summary>
    public static CanonicalPattern NoFields { get; } = new(new Structure(Functor.None, []), SlotMap.Empty(0));

    public Pattern Written { get; }

    /// <summary>Equal for two patterns exactly when they do the same.</summary>
    public string Key { get; }

    /// <summary>For each place, the rule's number for the variable there, which is none if it is anonymous.</summary>
    public List<int> Fresh { get; } = [];

    /// <summary>Whether it has a variable that an earlier daughter has bound.</summary>
    public bool ReadsSlots { get; private set; }

    /// <summary>Whether the fresh variable at a place occurs again within the pattern.</summary>
    public bool IsRepeated(int place) => repeatedPlaces?.Contains(place) == true;

    /// <summary>The pattern over slots, given the slot of each place that needs one.</summary>
    public Pattern Bind(int[] slotOfPlace)
    {
        int nextPlace = 0;
        return OverSlots(Written);

        Pattern OverSlots(Pattern pattern) =>
            pattern switch
            {
                Slot variable => SlotOf(variable),
                Structure structure => structure with { Fields = Array.ConvertAll(structure.Fields, OverSlots) },
                Conjunction both => new Conjunction(OverSlots(both.First), OverSlots(both.Second)),
                Calculation sum => new Calculation(sum.Operator, OverSlots(sum.Left), OverSlots(sum.Right)),
                Call call => call with { Arguments = Array.ConvertAll(call.Arguments, OverSlots) },
                Calls calls => new Calls(Array.ConvertAll(calls.Goals, OverSlots)),
                _ => pattern,
            };

        Pattern SlotOf(Slot variable)
        {
            if (slots.HasSlot(variable.Index))
            {
                return new Slot(slots[variable.Index]);
            }

            int place = PlaceOf(variable);
            bool hasOccurred = place >= 0 && place < nextPlace;
            if (hasOccurred)
            {
                return new Slot(slotOfPlace[place]);
            }

            int slot = slotOfPlace[nextPlace];
            nextPlace++;
            return slot == TableFormat.None ? Pattern.Any : new Slot(slot, IsFirst: true);
        }
    }

    /// <summary>The length keeps a name from running into what follows it.</summary>
    private static void WriteName(char kind, string name, StringBuilder key) =>
        key.Append(kind).Append(name.Length).Append(':').Append(name);

    private int PlaceOf(Slot variable) => variable.IsAny ? -1 : Fresh.IndexOf(variable.Index);

    private void Write(Pattern pattern, StringBuilder key)
    {
        switch (pattern)
        {
            case Slot variable:
                WriteVariable(variable, key);
                return;
            case Atomic atomic:
                WriteName((char)('a' + (int)atomic.Kind), atomic.Text, key);
                return;
            case Structure structure:
                WriteName(structure.Functor.Features is null ? 'f' : 'r', structure.Functor.Name, key);
                break;
            case Calculation sum:
                key.Append(sum.Operator);
                break;
            case Call { Goal: var goal }:
                WriteName(goal.IsNegated ? '!' : '?', $"{goal.Name} {string.Join(" ", goal.Outputs)}", key);
                break;
        }

        key.Append('(');
        foreach (var part in pattern.Parts)
        {
            Write(part, key);
        }

        key.Append(')');
    }

    private void WriteVariable(Slot variable, StringBuilder key)
    {
        if (slots.HasSlot(variable.Index))
        {
            ReadsSlots = true;
            key.Append('s').Append(slots[variable.Index]).Append(' ');
            return;
        }

        int place = PlaceOf(variable);
        if (place < 0)
        {
            Fresh.Add(variable.Index);
            key.Append('_');
            return;
        }

        repeatedPlaces ??= [];
        repeatedPlaces.Add(place);
        key.Append('@').Append(place).Append(' ');
    }
}
