using System.Numerics;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// The subset construction. A state is a set of threads, one for each way in which a rule can have read the daughters so far. Threads whose
/// next daughters read the same move together, which shares the rules' prefixes and makes equal ordered rules one.
/// </summary>
internal sealed class AutomatonBuilder(
    Catalogue catalogue,
    Purpose purpose,
    CompilerLimits limits,
    CancellationToken cancellation
)
{
    /// <summary>A transition is shared by this many threads at most, on average, before the work counts as too much.</summary>
    private const int MovesPerTransition = 4;

    private readonly List<Thread> threads = [];
    private readonly Dictionary<Thread, int> threadIds = [];
    private readonly Dictionary<IntSequence, State> stateOf = [];
    private readonly Queue<(State State, int[] Threads)> pending = new();
    private List<State> states = [];
    private long transitions,
        moves;

    /// <summary>For each rule that has reached a final: null if it was the first there at least once, and otherwise a rule that was.</summary>
    public Dictionary<RuleShape, Rule?> Repeats { get; } = [];

    public Automaton Build(Category mother, IEnumerable<RuleWalker> rules)
    {
        states = [];
        threads.Clear();
        threadIds.Clear();
        stateOf.Clear();
        StateOf([.. rules.Select(rule => IdOf(new(rule, rule.Start, new('\0', rule.Rule.VariableCount))))]);
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var (state, members) = pending.Dequeue();
            AddFinals(state, members);
            AddTransitions(state, members);
            if (transitions > limits.Transitions || moves > (long)MovesPerTransition * limits.Transitions)
            {
                var widest = members
                    .Select(id => threads[id].Walker)
                    .OrderByDescending(walker => walker.Rule.Rule.IsOrdered ? 0 : walker.Breadth)
                    .First()
                    .Rule.Rule;
                throw new LimitException(
                    widest.Location,
                    nameof(CompilerLimits.Transitions),
                    limits.Transitions,
                    $"The rules for '{mother.Name}' make the automata too large",
                    "Order some daughters with LP statements, group some under a category, or repeat a choice, as in <a | b>*."
                );
            }
        }

        return new(mother, states);
    }

    private static bool Has(BigInteger set, int variable) => variable >= 0 && !(set >> variable).IsEven;

    /// <summary>Gives a slot to each fresh variable that needs one. A rule's own number for it is tried first, so that all orders agree.</summary>
    private static int[] Allot(Spelling spelling, int[] live, Func<int, int> variableNeededAt)
    {
        int[] slots = new int[spelling.Fresh.Count];
        for (int place = 0; place < slots.Length; place++)
        {
            int slot =
                variableNeededAt(place) is >= 0 and var needed ? needed
                : spelling.IsRepeated(place) || spelling.Pattern is Calls ? spelling.Fresh[place]
                : TableFormat.None;
            while (slot >= 0 && (Array.IndexOf(live, slot) >= 0 || Array.IndexOf(slots, slot, 0, place) >= 0))
            {
                slot++;
            }

            slots[place] = slot;
        }

        return slots;
    }

    /// <summary>The operation that asks whether a value fits a pattern on its own, as the start statement does.</summary>
    public static Operation? Test(Catalogue catalogue, Grammar grammar, SymbolUse use)
    {
        var lowering = new Lowering(grammar);
        var spelling = new Spelling(lowering.Of(use), new('\0', lowering.VariableCount));
        return catalogue.OperationOf(spelling, Allot(spelling, [], _ => TableFormat.None), [], [], null, use.Location);
    }

    private void AddFinals(State state, int[] members)
    {
        var ending = members
            .Where(id => threads[id].Walker.MayEnd(threads[id].Progress))
            .Select(id =>
                (
                    Id: id,
                    threads[id].Walker.Rule,
                    Mother: new Spelling(threads[id].Walker.Rule.Mother, threads[id].Slots)
                )
            );
        foreach (
            var same in ending
                .OrderBy(end => end.Rule.Index)
                .GroupBy(end =>
                    (
                        end.Mother.Text,
                        end.Rule.Rule.Cost,
                        end.Rule.Rule.Target is { } target ? SyntaxText.Of(target) : null,
                        end.Rule.Rule.Builder?.Text.Trim(),
                        threads[end.Id].Progress.Seen & Seen.Sister
                    )
                )
        )
        {
            var (id, rule, mother) = same.First();
            Repeats[rule] = null;
            foreach (var other in same.Where(other => !Repeats.ContainsKey(other.Rule)))
            {
                Repeats[other.Rule] = rule.Rule;
            }

            // An ordered rule that reads the same lifts the LP statements.
            (Role, Role)[] guards = same.All(end => IsGuarded(end.Rule)) ? [.. rule.Guards] : [];
            int[] slots = Allot(mother, state.Live, _ => TableFormat.None);
            bool isConstant =
                guards.Length == 0
                && !mother.UsesSlots
                && mother.Pattern.Parts.Count > 0
                && !rule.Rule.Extras.Any()
                && !mother.Pattern.DescendantsAndSelf().Any(part => part is Conjunction);
            state.Finals.Add(
                catalogue.FinalOf(
                    rule.Rule,
                    isConstant
                        ? null
                        : catalogue.OperationOf(mother, slots, [], guards, rule.Rule, rule.Rule.Mother.Location),
                    isConstant ? mother : null,
                    slots,
                    id
                )
            );
        }
    }

    private void AddTransitions(State state, int[] members)
    {
        Dictionary<(Symbol?, DaughterMarks, string, string, Location?), List<Step>> alike = [];
        List<List<Step>> groups = [];
        foreach (int id in members)
        {
            var (walker, progress, slots) = threads[id];
            foreach (var move in walker.Moves(progress))
            {
                var spelling = move.Leaf.Pattern.Parts.Count == 0 ? null : new Spelling(move.Leaf.Pattern, slots);
                var key = (
                    move.Leaf.Symbol,
                    move.Marks,
                    catalogue.Annotations(move.Leaf.Element),
                    spelling?.Text ?? "",
                    move.Breaks
                );
                if (!alike.TryGetValue(key, out var group))
                {
                    groups.Add(alike[key] = group = new(1));
                }

                group.Add(new(id, move, spelling, move.Next.Owed.Variables | walker.Rule.MotherVariables));

                // A move copies all that is still owed, so a very wide rule uses up the limit before it uses up memory.
                moves += 1 + (move.Next.Owed.Kind == ResidualKind.Shuffle ? move.Next.Owed.Parts.Length / 4 : 0);
            }
        }

        groups = [.. groups.SelectMany(SplitAtRepetition)];
        transitions += groups.Count;
        foreach (var group in groups)
        {
            state.Transitions.Add(Merge(state, group));
        }
    }

    /// <summary>
    /// In <c>s(A) --> p(A), p*</c> any p may be the one that binds A, and moving together would take a new slot for each, without end.
    /// Steps may part where one's variable is sure to occur again and the other's cannot, since their rules then never read the same.
    /// </summary>
    private IEnumerable<List<Step>> SplitAtRepetition(List<Step> steps)
    {
        if (
            steps.Count == 1
            || steps[0].Spelling is not { } spelling
            || !steps.Exists(step => step.Move.Leaf.Scope.IsRepeated)
        )
        {
            return [steps];
        }

        bool IsLive(Step step, int place) => Has(step.Live, step.Spelling!.Fresh[place]);
        bool IsSure(Step step, int place) =>
            threads[step.Thread].Walker.Rule is var rule
            && step.Spelling!.Fresh[place] is var variable
            && (
                Has(rule.MotherVariables, variable)
                || rule.Leaves.Exists(other =>
                    other != step.Move.Leaf
                    && Has(other.Variables, variable)
                    && other.Scope.IsImpliedBy(step.Move.Leaf.Scope)
                )
            );

        var telling = Enumerable
            .Range(0, spelling.Fresh.Count)
            .Where(place =>
                !spelling.IsRepeated(place) && steps.TrueForAll(step => !IsLive(step, place) || IsSure(step, place))
            )
            .ToList();
        return steps
            .GroupBy(step => string.Concat(telling.Select(place => IsLive(step, place))))
            .Select(same => same.ToList());
    }

    private Transition Merge(State state, List<Step> steps)
    {
        var (first, leaf) = (steps[0], steps[0].Move.Leaf);
        int[] slots = first.Spelling is null
            ? []
            : Allot(first.Spelling, state.Live, place =>
                steps
                    .Where(step => Has(step.Live, step.Spelling!.Fresh[place]))
                    .Select(step => step.Spelling!.Fresh[place])
                    .DefaultIfEmpty(TableFormat.None)
                    .First()
            );
        Role[] roles =
            purpose == Purpose.Parsing && steps.Exists(step => step.Move.Leaf.Roles is not null)
                ? [.. steps.SelectMany(step => step.Move.Leaf.Roles ?? []).Distinct().OrderBy(role => role)]
                : [];
        var operation =
            first.Spelling is null && roles.Length == 0
                ? null
                : catalogue.OperationOf(
                    first.Spelling ?? new(leaf.Pattern, ""),
                    slots,
                    roles,
                    [],
                    threads[first.Thread].Walker.Rule.Rule,
                    leaf.Element.Location
                );

        int[] next = new int[steps.Count];
        for (int i = 0; i < next.Length; i++)
        {
            var thread = threads[steps[i].Thread];
            next[i] = IdOf(
                thread with
                {
                    Progress = steps[i].Move.Next,
                    Slots = thread.Slots.Length == 0 ? "" : SlotsAfter(thread.Slots, steps[i], slots),
                }
            );
        }

        Source[]? sources =
            purpose == Purpose.Listing
                ? [.. steps.Select((step, i) => new Source(step.Thread, next[i], step.Move.Leaf))]
                : null;
        return new(
            leaf.Symbol,
            catalogue.LabelOf(leaf.Element, first.Move.Marks, operation, first.Move.Breaks),
            StateOf(next),
            sources
        );
    }

    /// <summary>A variable that cannot occur again gives up its slot, so that edges do not differ by values that no longer matter.</summary>
    private static string SlotsAfter(string before, in Step step, int[] allotted)
    {
        char[] slots = new char[before.Length];
        for (int variable = 0; variable < slots.Length; variable++)
        {
            if (Has(step.Live, variable))
            {
                slots[variable] = step.Spelling?.Fresh.IndexOf(variable) is >= 0 and { } place
                    ? (char)(allotted[place] + 1)
                    : before[variable];
            }
        }

        return new(slots);
    }

    private bool IsGuarded(RuleShape rule) => purpose == Purpose.Parsing && rule.Guards.Count > 0;

    private int IdOf(in Thread thread)
    {
        if (!threadIds.TryGetValue(thread, out int id))
        {
            threadIds[thread] = id = threads.Count;
            threads.Add(thread);
        }

        return id;
    }

    private State StateOf(int[] members)
    {
        members =
            members.Length > 1
                ? [.. members.Distinct().OrderBy(id => threads[id].Walker.Rule.Index).ThenBy(id => id)]
                : members;
        if (!stateOf.TryGetValue(new(members), out var state))
        {
            var live = members
                .Select(id => threads[id])
                .SelectMany(thread =>
                    thread
                        .Slots.Where(slot => slot != 0)
                        .Select(slot => slot - 1)
                        .Concat(
                            IsGuarded(thread.Walker.Rule) && thread.Progress.Seen != Seen.Nothing
                                ? [Automaton.HistorySlot]
                                : []
                        )
                );
            states.Add(
                stateOf[new(members)] = state =
                    new(
                        [.. live.Distinct().OrderBy(slot => slot)],
                        members.Length > 0 && threads[members[0]].Progress.Seen.HasFlag(Seen.Head)
                    )
            );
            pending.Enqueue((state, members));
        }

        return state;
    }

    /// <summary><c>Slots</c> has a character for each of the rule's variables: one more than its slot, or 0.</summary>
    private readonly record struct Thread(RuleWalker Walker, Progress Progress, string Slots);

    /// <summary>A thread's move, and the variables that may occur after it.</summary>
    private readonly record struct Step(int Thread, Move Move, Spelling? Spelling, BigInteger Live);
}
