using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Expansion;

/// <summary>Numbers the items of one mother's rules, and keeps one state for each set of them.</summary>
internal sealed class ItemSets(Category mother)
{
    private readonly List<Item> items = [];
    private readonly Dictionary<Item, int> itemNumbers = [];
    private readonly Dictionary<IntSequence, State> stateOfSet = [];
    private readonly List<int[]> sets = [];

    /// <summary>The states in the order in which they were first asked for.</summary>
    public List<State> States { get; } = [];

    /// <summary>How many items have a number.</summary>
    public int Count => items.Count;

    public Item this[int number] => items[number];

    /// <summary>The items of the state at a place in <see cref="States"/>, in the order of their rules.</summary>
    public int[] MembersOf(int state) => sets[state];

    public int NumberOf(in Item item)
    {
        if (!itemNumbers.TryGetValue(item, out int number))
        {
            number = items.Count;
            itemNumbers.Add(item, number);
            items.Add(item);
        }

        return number;
    }

    public State StateOf(int[] members)
    {
        if (members.Length > 1)
        {
            members = [.. members.Distinct().OrderBy(item => items[item].Rule.Index).ThenBy(item => item)];
        }

        var key = new IntSequence(members);
        if (!stateOfSet.TryGetValue(key, out var state))
        {
            // Items move together only if their daughters have the same marks, so they agree about the head.
            bool isPastHead = members.Length > 0 && items[members[0]].Progress.Has(Seen.Head);
            state = new(mother, LiveSlots(members), isPastHead);
            stateOfSet.Add(key, state);
            States.Add(state);
            sets.Add(members);
        }

        return state;
    }

    private int[] LiveSlots(int[] members)
    {
        HashSet<int> live = [];
        foreach (int member in members)
        {
            var item = items[member];
            for (int variable = 0; variable < item.Slots.VariableCount; variable++)
            {
                if (item.Slots.HasSlot(variable))
                {
                    live.Add(item.Slots[variable]);
                }
            }

            if (item.Walker.IsGuarded && item.Progress.Seen != Seen.Nothing)
            {
                live.Add(Automaton.HistorySlot);
            }
        }

        int[] sorted = [.. live];
        Array.Sort(sorted);
        return sorted;
    }
}
