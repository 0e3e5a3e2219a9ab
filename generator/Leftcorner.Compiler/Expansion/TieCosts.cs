namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// Puts the <see cref="StepCosts"/> on the transitions and finals of one automaton, by weighted determinisation. A
/// transition that several items share charges the least of their costs. The others carry the rest as a debt, which a
/// later transition or their final charges. So <c>s(A, B) --> t(A), t(B)</c> has one path, and a dearer second final.
/// </summary>
/// <remarks>
/// Paths may bring different debts to one state. It is then copied, if one of its rules has daughters that are easily
/// confused and there is room. Otherwise it keeps the least of each debt, so no order is overcharged.
/// </remarks>
/// <param name="items">The automaton's items and states. Copies are added to the states.</param>
/// <param name="room">How many transitions the copies may have together.</param>
internal sealed class TieCosts(ItemSets items, int room)
{
    /// <summary>A repetition could otherwise run up a new debt with each copy of its daughter.</summary>
    private const int MostVersions = 6;

    /// <summary>The account of an item that has no debt, since it is alone in its state or has not moved.</summary>
    private const int NoAccount = -1;

    private readonly StepCosts stepCosts = new(items);
    private readonly Dictionary<State, Ledger> ledgers = [];
    private readonly Queue<Version> pending = [];

    // For each of the step costs, the accounts of its item before and after it.
    private readonly List<(int From, int To)> transfers = [];

    /// <summary>How much of the room is left.</summary>
    public int Room { get; private set; } = room;

    /// <summary>Notes the steps of the transition that a state is about to get, and the item after each.</summary>
    public void NoteNextTransition(State state, List<Step> steps, State target, int[] nextItems)
    {
        if (steps.TrueForAll(step => OrderOf(step) is null))
        {
            return;
        }

        var (from, to) = (LedgerOf(state), LedgerOf(target));
        bool leadsToOneItem = Array.TrueForAll(nextItems, item => item == nextItems[0]);
        int first = stepCosts.Count;
        for (int i = 0; i < steps.Count; i++)
        {
            if (OrderOf(steps[i]) is { } order)
            {
                stepCosts.Add(steps[i], nextItems[i], order);
                transfers.Add((from.AccountOf(steps[i].Item), leadsToOneItem ? NoAccount : to.Open(nextItems[i])));
                to.MayBeCopied |= order.HasLookalikes;
            }
        }

        bool servesOrderedRule = stepCosts.Count - first < steps.Count;
        from.Exits.Add(new(state.Transitions.Count, to, first, stepCosts.Count, servesOrderedRule));
    }

    /// <summary>Notes the items that end by the final that a state is about to get.</summary>
    public void NoteNextFinal(State state, IEnumerable<int> endingItems)
    {
        if (ledgers.TryGetValue(state, out var ledger) && ledger.AccountCount > 0)
        {
            ledger.Endings.Add([.. endingItems.Select(ledger.AccountOf)]);
        }
    }

    /// <summary>Call it once the automaton has all its transitions and finals.</summary>
    public void Assign(CancellationToken cancellation)
    {
        if (stepCosts.Count == 0)
        {
            return;
        }

        var costs = stepCosts.Find(cancellation);
        VersionFor(ledgers[items.States[0]], debts: []);
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var version = pending.Dequeue();
            version.Ledger.Exits.ForEach(exit => Charge(version, exit, costs));
            ChargeFinals(version);
        }
    }

    private static ushort Clamp(int cost) => (ushort)Math.Min(cost, ushort.MaxValue);

    private static void ChargeFinals(Version version)
    {
        var finals = version.State.Finals;
        for (int i = 0; i < version.Ledger.Endings.Count; i++)
        {
            finals[i] = finals[i].WithTieCost(Clamp(version.Ledger.Endings[i].Min(version.DebtOf)));
        }
    }

    private WrittenOrder? OrderOf(in Step step) => items[step.Item].Walker.WrittenOrder;

    private Ledger LedgerOf(State state)
    {
        if (!ledgers.TryGetValue(state, out var ledger))
        {
            ledger = new(state);
            ledgers.Add(state, ledger);
        }

        return ledger;
    }

    private void Charge(Version version, Exit exit, List<int> costs)
    {
        int Due(int step) => version.DebtOf(transfers[step].From) + costs[step];

        int charged = exit.ServesOrderedRule ? 0 : int.MaxValue;
        for (int step = exit.FirstStep; step < exit.StepEnd; step++)
        {
            charged = Math.Min(charged, Due(step));
        }

        int[] debts =
            exit.Target.AccountCount == 0 ? [] : [.. Enumerable.Repeat(int.MaxValue, exit.Target.AccountCount)];
        for (int step = exit.FirstStep; step < exit.StepEnd && debts.Length > 0; step++)
        {
            int account = transfers[step].To;
            debts[account] = Math.Min(debts[account], Due(step) - charged);
        }

        var transitions = version.State.Transitions;
        var target = VersionFor(exit.Target, debts).State;
        transitions[exit.Transition] = transitions[exit.Transition] with { Target = target, TieCost = Clamp(charged) };
    }

    /// <summary>The version of a state that has some debts, or else has none that is higher.</summary>
    private Version VersionFor(Ledger ledger, int[] debts)
    {
        foreach (var known in ledger.Versions)
        {
            if (known.Debts.AsSpan().SequenceEqual(debts))
            {
                return known;
            }
        }

        bool mayCopy =
            ledger.MayBeCopied && ledger.Versions.Count < MostVersions && ledger.State.Transitions.Count < Room;
        if (ledger.Versions.Count > 0 && !mayCopy)
        {
            return Lower(ledger.Versions[ledger.Versions.Count - 1], debts);
        }

        var version = new Version(ledger, ledger.Versions.Count == 0 ? ledger.State : Copy(ledger.State), debts);
        ledger.Versions.Add(version);
        pending.Enqueue(version);
        return version;
    }

    private Version Lower(Version version, int[] debts)
    {
        bool fell = false;
        for (int account = 0; account < debts.Length; account++)
        {
            fell |= debts[account] < version.Debts[account];
            version.Debts[account] = Math.Min(version.Debts[account], debts[account]);
        }

        if (fell)
        {
            pending.Enqueue(version);
        }

        return version;
    }

    private State Copy(State state)
    {
        var copy = new State(state.Mother, state.LiveSlots, state.IsPastHead);
        copy.Transitions.AddRange(state.Transitions);
        copy.Finals.AddRange(state.Finals);
        items.States.Add(copy);
        Room -= state.Transitions.Count + 1;
        return copy;
    }

    /// <summary>A transition, by its place in its state, and the run of its steps that belong to ID rules.</summary>
    private readonly record struct Exit(
        int Transition,
        Ledger Target,
        int FirstStep,
        int StepEnd,
        bool ServesOrderedRule
    );

    /// <summary>A state or a copy of it, with the debt in each of its accounts.</summary>
    private sealed record Version(Ledger Ledger, State State, int[] Debts)
    {
        public int DebtOf(int account) => account == NoAccount ? 0 : Debts[account];
    }

    /// <summary>What all versions of a state share. Each item that may have a debt has an account.</summary>
    private sealed class Ledger(State state)
    {
        private Dictionary<int, int>? accounts;

        public State State => state;

        public bool MayBeCopied { get; set; }

        public List<Exit> Exits { get; } = [];

        /// <summary>For each final, the accounts of the items that end by it.</summary>
        public List<int[]> Endings { get; } = [];

        public List<Version> Versions { get; } = [];

        public int AccountCount => accounts?.Count ?? 0;

        public int AccountOf(int item) =>
            accounts is not null && accounts.TryGetValue(item, out int account) ? account : NoAccount;

        public int Open(int item) => (accounts ??= []).NumberOf(item);
    }
}
