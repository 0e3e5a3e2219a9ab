using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Text;

namespace Leftcorner.Chart;

/// <summary>
/// The left-corner chart of any grammar, with an entry for each edge and constituent. An edge meets the constituents that
/// start where it ends whichever comes first, so empty rules need no special care and an agenda may choose any order.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe partial class EdgeChart
{
    public const int None = -1;

    public Budget Budget = null!;

    private GrammarTables grammar = null!;
    private Lattice lattice = null!;
    private Agenda? agenda;
    private int start;
    private bool keepsLinks;

    private Pool<Entry> entries = new(128);
    private HashIndex entryIndex = new();
    private Pool<Link> links = new(128);
    private Pool<int> roots = new(4);

    // Where edges that want a category at a position meet the constituents of that category which start there.
    private Pool<Meeting> meetings = new(64);
    private HashIndex meetingIndex = new();
    private Pool<Waiter> waiters = new(128);
    private Pool<Column> columns = new(32);

    // Four sets of categories for each position, in the order of Set.
    private Pool<ulong> sets = new(128);

    private enum Set
    {
        MayBegin,
        MayEnd,
        Predicted,

        /// <summary>Predicted, and the rules started for what was there by then.</summary>
        Announced,
    }

    public int Count => entries.Count;

    /// <summary>The constituents that are whole sentences, at any of the lattice's ends.</summary>
    public ReadOnlySpan<int> Roots => roots.Span;

    /// <summary>The end of the last word that an edge has read.</summary>
    public int Furthest { get; private set; }

    public ref readonly Entry this[int entry] => ref entries[entry];

    /// <summary>Builds everything, and gives the position at which the sentence ends, or <see cref="None"/>.</summary>
    public int Fill(
        IRuleCode rules,
        Lattice words,
        int category,
        Budget budget,
        Abstraction abstraction = default,
        RelaxationCosts? costs = null,
        bool forForest = true
    )
    {
        Begin(rules, words, category, budget, null, costs, abstraction, forForest);
        for (int position = 0; position <= Furthest; position++)
        {
            do
            {
                while (columns[position].Queued is var entry and not None)
                {
                    columns[position].Queued = entries[entry].Next;
                    Process(entry);
                }

                Announce(position);
            } while (columns[position].Queued != None);
        }

        int end = None;
        foreach (int root in roots.Span)
        {
            end = Math.Max(end, entries[root].Key.End);
        }

        return end;
    }

    /// <summary>Empties the chart and takes the first steps. Where anything may be relaxed, no filter holds and everything is predicted.</summary>
    public void Begin(
        IRuleCode rules,
        Lattice words,
        int category,
        Budget budget,
        Agenda? order,
        RelaxationCosts? costs,
        Abstraction abstraction = default,
        bool forForest = true
    )
    {
        keepsLinks = forForest;
        (code, grammar, lattice, start, Budget, agenda, relaxations, loose) = (
            rules,
            rules.Tables,
            words,
            category,
            budget,
            order,
            costs,
            abstraction
        );
        entries.Count = links.Count = roots.Count = meetings.Count = waiters.Count = Furthest = 0;
        entryIndex.Clear();
        meetingIndex.Clear();
        ResetValues();
        Budget.Check((words.Length + 1L) * grammar.SetWords);
        columns.Reset(words.Length + 1, new() { Queued = None, Meetings = None });
        sets.Reset(columns.Count * 4 * grammar.SetWords, 0);
        fixed (ulong* all = sets.Items)
        {
            for (int position = 0; position <= words.Length; position++)
            {
                ulong* mayBegin = all + Offset(position, Set.MayBegin);
                if (costs is null)
                {
                    BitSets.Add(mayBegin, grammar.Bits, grammar.Settings.Nullable);
                    words.LookAhead(grammar, position, mayBegin, all + Offset(position, Set.MayEnd));
                }
                else
                {
                    new Span<ulong>(mayBegin, 3 * grammar.SetWords).Fill(ulong.MaxValue);
                    columns[position].HasNews = true;
                }
            }
        }

        Predict(0, category);
        for (int position = 0; position <= (costs is null ? 0 : words.Length); position++)
        {
            Announce(position);
        }
    }

    /// <summary>Enters a step for an agenda, and offers it the steps that follow. Gives the entry, which is new if it equals the earlier <see cref="Count"/>.</summary>
    public int Build(in Step step)
    {
        int count = entries.Count,
            entry = Enter(step);
        if (entry == count)
        {
            Process(entry);
            Announce(step.Key.End);
        }

        return entry;
    }

    private void Propose(ref Step step)
    {
        if (agenda is not null)
        {
            agenda.Offer(step);
            return;
        }

        if (step.Key.End >= loose.From && loose.From > 0)
        {
            Abstract(ref step.Key);
        }

        int count = entries.Count;
        if (Enter(step) == count)
        {
            entries[count].Next = columns[step.Key.End].Queued;
            columns[step.Key.End].Queued = count;
        }
    }

    private int Enter(in Step step)
    {
        ref readonly var key = ref step.Key;
        int hash = HashIndex.Mix(
            key.Symbol + (key.FunctionWord << 20),
            (key.Start << 16) + key.End,
            key.Value + (key.HeadWord << 16),
            key.Head
        );
        int at = entryIndex.Find(hash),
            entry;
        while (entryIndex.Next(hash, ref at, out entry) && entries[entry].Key != key) { }

        if (entry == None)
        {
            entry = entries.Extend(1);
            ref var added = ref entries[entry];
            added.Key.Set(key);
            (added.Links, added.Next, added.Depth) = (None, None, DepthOf(step));
            entryIndex.Insert(at, hash, entry);
            Furthest = Math.Max(Furthest, key.End);
        }

        if (keepsLinks)
        {
            int latest = links.Extend(1);
            ref var link = ref links[latest];
            link.Set(step.Link);
            (link.Next, entries[entry].Links) = (entries[entry].Links, latest);
        }

        return entry;
    }

    private void Process(int entry)
    {
        Budget.Check(
            entries.Count
                + waiters.Count
                + ((long)links.Count / 2)
                + (unifier.Values.CellCount / 12)
                + (outcomes.Count / 4)
        );

        // A key never changes, so this still reads right after the pool has moved.
        ref readonly var key = ref entries[entry].Key;
        if (key.IsPhrase)
        {
            ProcessPhrase(entry, key);
        }
        else
        {
            ProcessEdge(entry, key);
        }
    }

    private void ProcessPhrase(int phrase, in EdgeKey key)
    {
        int category = ~key.Symbol,
            meeting = Meet(key.Start, category);
        entries[phrase].Next = meetings[meeting].Phrases;
        meetings[meeting].Phrases = phrase;
        for (int next = meetings[meeting].Waiters; next != None; next = waiters[next].Next)
        {
            Advance(waiters[next].Edge, waiters[next].First, waiters[next].End, phrase);
        }

        StartRules(category, phrase, key.Start, Set.Announced);
        if (category == start && key.Start == 0 && lattice.IsEnd(key.End) && IsSentence(key))
        {
            roots.Add(phrase);
        }
    }

    private void ProcessEdge(int edge, in EdgeKey key)
    {
        StateRow* state = grammar.States + key.Symbol;
        int onWords = state->WordTransitions,
            end = state[1].Transitions,
            position = key.End;
        if (state->Finals < state[1].Finals && Has(position, Set.MayEnd, state->Mother))
        {
            Finish(edge, key);
        }

        for (int first = state->Transitions, next; first < onWords; first = next)
        {
            int category = grammar.Transitions[first].Symbol;
            next = GroupEnd(first, onWords, category);
            if (Has(position, Set.MayBegin, category))
            {
                int meeting = Meet(position, category);
                meetings[meeting].Waiters = waiters.Add(new(meetings[meeting].Waiters, edge, first, next));
                Predict(position, category);
                for (int phrase = meetings[meeting].Phrases; phrase != None; phrase = entries[phrase].Next)
                {
                    Advance(edge, first, next, phrase);
                }
            }
        }

        for (; end > onWords && grammar.Transitions[end - 1].Symbol == TableFormat.Condition; end--)
        {
            RunCondition(edge, key, end - 1);
        }

        for (int arc = lattice.FirstArc(position); arc < lattice.FirstArc(position + 1) && onWords < end; arc++)
        {
            int word = lattice.Arcs[arc].Symbol,
                first = grammar.FindTransition(onWords, end, word);
            if (first < end && grammar.Transitions[first].Symbol == word)
            {
                Advance(edge, first, GroupEnd(first, end, word), Link.Word(arc));
            }
        }
    }

    private int GroupEnd(int first, int end, int symbol) =>
        first + 1 < end && grammar.Transitions[first + 1].Symbol == symbol
            ? grammar.FindTransition(first + 2, end, symbol + 1)
            : first + 1;

    private void Predict(int position, int category)
    {
        if (!Has(position, Set.Predicted, category))
        {
            fixed (ulong* predicted = &sets[Offset(position, Set.Predicted)])
            {
                BitSets.Add(predicted, grammar.Bits, grammar.Categories[category].Link);
            }

            columns[position].HasNews = true;
        }
    }

    /// <summary>Starts the rules of the mothers that have been predicted at a position since the last time.</summary>
    private void Announce(int position)
    {
        if (!columns[position].HasNews)
        {
            return;
        }

        // While this runs, the predicted set holds only the news.
        columns[position].HasNews = false;
        var predicted = sets.Items.AsSpan(Offset(position, Set.Predicted), grammar.SetWords);
        var announced = sets.Items.AsSpan(Offset(position, Set.Announced), grammar.SetWords);
        for (int i = 0; i < predicted.Length; i++)
        {
            (predicted[i], announced[i]) = (predicted[i] & ~announced[i], predicted[i]);
        }

        foreach (int category in grammar.List(grammar.Settings.Seeds))
        {
            if (Has(position, Set.Predicted, category) && Has(position, Set.MayBegin, category))
            {
                Seed(grammar.Categories[category].Initial, position);
            }
        }

        for (
            int category = 0;
            relaxations is { Order: < double.PositiveInfinity } && category < grammar.CategoryCount;
            category++
        )
        {
            Seed(grammar.Categories[category].Disordered, position);
        }

        for (int arc = lattice.FirstArc(position); arc < lattice.FirstArc(position + 1); arc++)
        {
            if (lattice.Arcs[arc].Symbol >= grammar.CategoryCount)
            {
                StartRules(lattice.Arcs[arc].Symbol, Link.Word(arc), position, Set.Predicted);
            }
            else if (lattice.Arcs[arc].Symbol != None)
            {
                Guess(arc);
            }
        }

        for (int meeting = columns[position].Meetings; meeting != None; meeting = meetings[meeting].Next)
        {
            for (int phrase = meetings[meeting].Phrases; phrase != None; phrase = entries[phrase].Next)
            {
                StartRules(meetings[meeting].Category, phrase, position, Set.Predicted);
            }
        }

        announced.CopyTo(predicted);
    }

    private void Seed(int state, int position)
    {
        if (state != None)
        {
            Step step = default;
            step.Key.Set(state, position, position, 0);
            step.Link.Set(None, None, None, 0);
            Propose(ref step);
        }
    }

    private void StartRules(int symbol, int corner, int position, Set mothers)
    {
        for (
            StartRow* row = grammar.Starts + grammar.StartOffsets[symbol],
                end = grammar.Starts + grammar.StartOffsets[symbol + 1];
            row < end;
            row++
        )
        {
            if (Has(position, mothers, row->Mother))
            {
                Advance(None, row->First, row->End, corner);
            }
        }
    }

    private int Meet(int position, int category)
    {
        int hash = HashIndex.Mix(position << 12, category),
            at = meetingIndex.Find(hash);
        while (meetingIndex.Next(hash, ref at, out int known))
        {
            if (meetings[known].Position == position && meetings[known].Category == category)
            {
                return known;
            }
        }

        int meeting = columns[position].Meetings = meetings.Add(
            new(position, category, columns[position].Meetings, None, None)
        );
        meetingIndex.Insert(at, hash, meeting);
        return meeting;
    }

    private int Offset(int position, Set set) => ((position * 4) + (int)set) * grammar.SetWords;

    private bool Has(int position, Set set, int category) =>
        ((sets[Offset(position, set) + (category >> 6)] >> category) & 1) != 0;

    private record struct Column(int Queued, int Meetings, bool HasNews);

    private record struct Meeting(int Position, int Category, int Next, int Waiters, int Phrases);

    /// <summary>An edge, with its transitions on one category.</summary>
    private record struct Waiter(int Next, int Edge, int First, int End);
}
