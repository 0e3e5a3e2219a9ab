using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Expansion;

/// <summary>
/// The subset construction. A state is the set of all items that can have read the daughters so far. Items whose next
/// daughters read the same move together, which shares the rules' prefixes and makes equal ordered rules one, so that
/// no analysis is found twice. The limit on transitions holds for all the automata of one builder together.
/// </summary>
internal sealed class AutomatonBuilder(
    Catalogue catalogue,
    Purpose purpose,
    CompilerLimits limits,
    CancellationToken cancellation
)
{
    /// <summary>How many items may share a transition, on average, before the work counts as too much.</summary>
    private const int MovesPerTransition = 4;

    /// <summary>
    /// A move copies all that is still owed, and copying this many daughters counts as a move of its own. So a very
    /// wide rule uses up the limit before it uses up memory.
    /// </summary>
    private const int CopiesPerMove = 4;

    /// <summary>
    /// The transitions that may be copied to break ties exactly. They do not count against the limit, and are too few
    /// to matter to the size of the tables.
    /// </summary>
    private const int TransitionsForTies = 10_000;

    private int roomForTies = purpose == Purpose.Parsing ? TransitionsForTies : 0;
    private long transitionCount;
    private long moveCount;

    public DuplicateRules Duplicates { get; } = new();

    private bool IsOverLimit =>
        transitionCount > limits.Transitions || moveCount > (long)MovesPerTransition * limits.Transitions;

    public Automaton Build(Category mother, IEnumerable<RuleWalker> rules)
    {
        var items = new ItemSets(mother);
        var tieCosts = new TieCosts(items, roomForTies);
        items.StateOf([.. rules.Select(rule => items.NumberOf(Item.AtStart(rule)))]);

        // The list grows as transitions lead to new sets of items.
        for (int i = 0; i < items.States.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            int[] members = items.MembersOf(i);
            AddFinals(items, items.States[i], members, tieCosts);
            AddTransitions(items, items.States[i], members, tieCosts);
            if (IsOverLimit)
            {
                throw TooLarge(mother, members.Select(item => items[item].Walker));
            }
        }

        tieCosts.Assign(cancellation);
        roomForTies = tieCosts.Room;
        return new(mother, items.States);
    }

    /// <summary>
    /// In <c>s(A) --> p(A), p*</c> any p may be the one that binds A, and moving together would take a new slot for
    /// each, without end. Steps may part where one's variable is sure to occur again and the other's cannot, since
    /// their rules then never read the same.
    /// </summary>
    private static IEnumerable<List<Step>> SplitAtRepetition(ItemSets items, List<Step> steps)
    {
        var pattern = steps[0].Pattern;
        if (steps.Count == 1 || pattern.Fresh.Count == 0 || !steps.Exists(step => step.Leaf.Scope.IsRepeated))
        {
            return [steps];
        }

        var places = Enumerable.Range(0, pattern.Fresh.Count).Where(TellsStepsApart).ToList();
        return steps.GroupBy(LivenessOf).Select(alike => alike.ToList());

        bool TellsStepsApart(int place) =>
            !pattern.IsRepeated(place) && steps.TrueForAll(step => !step.IsLiveAt(place) || IsSure(step, place));

        bool IsSure(Step step, int place) =>
            items[step.Item].Rule.AlwaysUsesAgain(step.Pattern.Fresh[place], step.Leaf);

        string LivenessOf(Step step) => string.Concat(places.Select(step.IsLiveAt));
    }

    private static CanonicalPattern PatternOf(Leaf leaf, SlotMap slots) =>
        leaf.Pattern.Parts.Count == 0 ? CanonicalPattern.NoFields : new(leaf.Pattern, slots);

    /// <summary>Blames the ID rule with the most sets of daughters.</summary>
    private LimitException TooLarge(Category mother, IEnumerable<RuleWalker> walkers)
    {
        var widest = walkers.OrderByDescending(walker => walker.Rule.Rule.IsOrdered ? 0 : walker.Breadth).First();
        return new(
            widest.Rule.Rule.Location,
            nameof(CompilerLimits.Transitions),
            limits.Transitions,
            $"The rules for '{mother.Name}' make the automata too large",
            "Order some daughters with LP statements, group some under a category, or repeat a choice, as in <a | b>*."
        );
    }

    private void AddFinals(ItemSets items, State state, int[] members, TieCosts tieCosts)
    {
        List<Ending> endings = [];
        foreach (int number in members)
        {
            var item = items[number];
            if (item.Walker.MayEnd(item.Progress))
            {
                endings.Add(new(number, item, new(item.Rule.Mother, item.Slots)));
            }
        }

        foreach (var alike in endings.GroupBy(FinalKey.Of))
        {
            var first = alike.First();
            var rule = first.Item.Rule;
            Duplicates.NoteFinal(rule, alike.Select(ending => ending.Item.Rule));

            // A rule that reads the same and has no guards, such as an ordered one, lifts the LP statements.
            bool isGuarded = alike.All(ending => ending.Item.Walker.IsGuarded);
            Guard[] guards = isGuarded ? [.. rule.Guards] : [];
            int[] slots = SlotAllocation.Allot(first.Mother, state.LiveSlots);
            tieCosts.NoteNextFinal(state, alike.Select(ending => ending.ItemNumber));
            state.Finals.Add(catalogue.FinalOf(rule, first.Mother, slots, guards, first.ItemNumber));
        }
    }

    private void AddTransitions(ItemSets items, State state, int[] members, TieCosts tieCosts)
    {
        foreach (var alike in GroupSteps(items, members))
        {
            foreach (var steps in SplitAtRepetition(items, alike))
            {
                state.Transitions.Add(Merge(items, state, steps, tieCosts));
                transitionCount++;
            }
        }
    }

    /// <summary>Every step that some items can take, with those that read the same in one group.</summary>
    private List<List<Step>> GroupSteps(ItemSets items, int[] members)
    {
        Dictionary<TransitionKey, List<Step>> groupOf = [];
        List<List<Step>> groups = [];
        foreach (int number in members)
        {
            var item = items[number];
            foreach (var move in item.Walker.Moves(item.Progress))
            {
                var pattern = PatternOf(move.Leaf, item.Slots);
                string annotations = catalogue.AnnotationsOf(move.Leaf.Element);
                var key = new TransitionKey(move.Leaf.Symbol, move.Marks, annotations, pattern.Key, move.Breaks);
                if (!groupOf.TryGetValue(key, out var group))
                {
                    group = new(capacity: 1);
                    groupOf.Add(key, group);
                    groups.Add(group);
                }

                var owed = move.Next.Owed;
                group.Add(new(number, move, pattern, Live: owed.Variables.Union(item.Rule.MotherVariables)));
                moveCount++;
                if (owed.Kind == ResidualKind.Shuffle)
                {
                    moveCount += owed.Parts.Length / CopiesPerMove;
                }
            }
        }

        return groups;
    }

    /// <summary>The one transition by which some steps move together.</summary>
    private Transition Merge(ItemSets items, State state, List<Step> steps, TieCosts tieCosts)
    {
        var first = steps[0];
        int[] slots = SlotAllocation.Allot(first.Pattern, state.LiveSlots, steps);
        var origin = new OperationOrigin(items[first.Item].Rule, first.Leaf.Element.Location);
        var operation = catalogue.OperationOf(first.Pattern, slots, RolesOf(steps), guards: [], origin);
        var label = catalogue.LabelOf(first.Leaf.Element, first.Move.Marks, operation, first.Move.Breaks);

        int[] nextItems = new int[steps.Count];
        ItemLink[] links = purpose == Purpose.Listing ? new ItemLink[steps.Count] : [];
        for (int i = 0; i < steps.Count; i++)
        {
            var step = steps[i];
            var item = items[step.Item];
            nextItems[i] = items.NumberOf(new(item.Walker, step.Move.Next, item.Slots.After(step, slots)));
            if (purpose == Purpose.Listing)
            {
                links[i] = new(step.Item, nextItems[i], step.Leaf);
            }
        }

        var target = items.StateOf(nextItems);
        tieCosts.NoteNextTransition(state, steps, target, nextItems);
        return new(first.Leaf.Symbol, label, target, links) { Rule = items[first.Item].Rule };
    }

    /// <summary>The roles that a parse must note for a daughter, since some rule's guards ask about them.</summary>
    private Role[] RolesOf(List<Step> steps)
    {
        if (purpose != Purpose.Parsing || steps.TrueForAll(step => step.Leaf.Roles.Count == 0))
        {
            return [];
        }

        return [.. steps.SelectMany(step => step.Leaf.Roles).Distinct().OrderBy(role => role.Index)];
    }

    /// <summary>An item whose rule may end, and the mother that it then builds.</summary>
    private sealed record Ending(int ItemNumber, Item Item, CanonicalPattern Mother);

    /// <summary>All that tells two finals of a state apart.</summary>
    private readonly record struct FinalKey(string Mother, double Cost, string? Target, string? Builder, bool HasSister)
    {
        public static FinalKey Of(Ending ending)
        {
            var rule = ending.Item.Rule.Rule;
            string? target = rule.Target is null ? null : SyntaxText.Of(rule.Target);
            bool hasSister = ending.Item.Progress.Has(Seen.Sister);
            return new(ending.Mother.Key, rule.Cost, target, rule.Builder?.Text.Trim(), hasSister);
        }
    }

    /// <summary>All that tells two transitions of a state apart.</summary>
    private readonly record struct TransitionKey(
        Symbol? Symbol,
        DaughterMarks Marks,
        string Annotations,
        string Pattern,
        Location? Breaks
    );
}
