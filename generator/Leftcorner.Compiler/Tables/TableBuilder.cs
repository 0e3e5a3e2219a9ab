using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>Lays out the automata and their relations as the rows that the runtime reads.</summary>
internal sealed class TableBuilder
{
    private readonly Grammar grammar;
    private readonly Automata automata;
    private readonly LeftCorners corners;
    private readonly WordTests tests;
    private readonly Dictionary<Table, string> tables = [];
    private readonly Dictionary<Symbol, FeatureBits> featureBits;
    private readonly List<StateRow> states = [];
    private readonly List<TransitionRow> transitions = [];
    private readonly List<FinalRow> finals = [];
    private readonly List<LabelRow> labels = [];
    private readonly Dictionary<(Label, int Lemma), int> labelRows = [];
    private readonly Dictionary<(Location, string?), int> actionOf = [];

    public TableBuilder(Grammar grammar, Automata automata, LeftCorners corners, WordTests tests)
    {
        (this.grammar, this.automata, this.corners, this.tests) = (grammar, automata, corners, tests);
        (Cells, Targets) = (new(automata), new(grammar, Pools));
        var all = automata
            .All.SelectMany(automaton => automaton.States.Select(state => (automaton.Mother, State: state)))
            .ToList();
        for (int i = 0; i < all.Count; i++)
        {
            all[i].State.Index = i;
        }

        featureBits = all.SelectMany(s => s.State.Transitions)
            .Where(t => t.Symbol is Category && t.Label.Operation is not null)
            .GroupBy(t => t.Symbol!, t => t.Label.Operation!)
            .ToDictionary(
                g => g.Key,
                g => new FeatureBits(g.Distinct().Select(operation => (Structure)operation.Pattern), Cells)
            );
        all.ForEach(s => AddState(s.Mother, s.State));
        states.Add(new() { Transitions = transitions.Count, Finals = finals.Count });

        var onWords = all.Take(automata.Legal.Sum(automaton => automaton.States.Count))
            .SelectMany(s =>
                RowsOf(s.State)
                    .Where(i =>
                        transitions[i].Symbol >= grammar.Categories.Count
                        && transitions[i].Symbol != TableFormat.Condition
                    )
                    .Select(i => (s.Mother, s.State, transitions[i]))
            );
        int[] opensAhead = OpenWordsAhead.Find(grammar, automata.Legal);
        WordTables.Write(grammar, onWords, corners, opensAhead, Pools, tables);
        WriteCategories(opensAhead);
        WriteStarts();
        (tables[Table.States], tables[Table.Transitions]) = (TablePools.Pack(states), TablePools.Pack(transitions));
        (tables[Table.Labels], tables[Table.Finals]) = (TablePools.Pack(labels), TablePools.Pack(finals));
        tables[Table.Lemmas] = TablePools.Pack(
            tests.Lemmas.Select((key, i) => new LemmaRow(Pools.Text(key), Pools.List(tests.Classes[i])))
        );
    }

    public Cells Cells { get; }

    public TablePools Pools { get; } = new();

    public TargetTables Targets { get; }

    /// <summary>The rules with a builder, in the order of their numbers.</summary>
    public List<Rule> Builders { get; } = [];

    /// <summary>The tables in their order. Call it last, since writing code adds to the pools.</summary>
    public List<(Table Name, string Data)> Finish()
    {
        Cells.WriteTo(tables, Pools);
        Pools.WriteTo(tables);
        return tables.Values.Sum(table => (long)table.Length) <= CompilerLimits.TableSize
            ? [.. tables.OrderBy(table => table.Key).Select(table => (table.Key, table.Value))]
            : throw new LimitException(
                grammar.Rules[0].Location,
                nameof(CompilerLimits.TableSize),
                CompilerLimits.TableSize,
                "The grammar's tables are too large",
                "Move part of the lexicon into a word list, or order more daughters."
            );
    }

    private IEnumerable<int> RowsOf(State state) =>
        Enumerable.Range(states[state.Index].Transitions, state.Transitions.Count);

    private void AddState(Category mother, State state)
    {
        var rows = state
            .Transitions.Select(t => new TransitionRow(
                t.Symbol?.Index ?? TableFormat.Condition,
                t.Target.Index,
                LabelOf(t)
            ))
            .OrderBy(row => ((long)row.Symbol << 32) + labels[row.Label].Key)
            .ToList();
        states.Add(
            new()
            {
                Mother = mother.Index,
                Transitions = transitions.Count,
                WordTransitions = transitions.Count + rows.Count(row => row.Symbol < grammar.Categories.Count),
                Finals = finals.Count,
                Live = Pools.List(
                    state.Live.Select(slot => slot == Automaton.HistorySlot ? automata.Catalogue.Slots : slot)
                ),
                IsPastHead = state.IsPastHead ? 1 : 0,
            }
        );
        transitions.AddRange(rows);
        finals.AddRange(
            state.Finals.Select(final => new FinalRow(
                final.Rule.Cost,
                final.Operation?.Index ?? TableFormat.None,
                Pools.List(final.Constant is null ? [] : Cells.Encode(final.Constant)),
                ActionOf(final.Rule),
                final.Rule.Extras.Count()
            ))
        );
    }

    private int ActionOf(Rule rule)
    {
        if (rule.Target is null && rule.Builder is null)
        {
            return TableFormat.None;
        }

        if (!actionOf.TryGetValue(rule.Identity, out int action))
        {
            actionOf[rule.Identity] = action = rule.Builder is null
                ? Targets.Add(rule)
                : TableFormat.Builder(Builders.Count);
            Builders.AddRange(rule.Builder is null ? [] : [rule]);
        }

        return action;
    }

    private int LabelOf(in Transition transition)
    {
        var (label, operation) = (transition.Label, transition.Label.Operation);
        var (key, secondKey, lemma) = tests.Of(transition);
        if (labelRows.TryGetValue((label, lemma), out int row))
        {
            return row;
        }

        var slots = operation?.Pattern is Calls calls
            ? calls
                .DescendantsAndSelf()
                .OfType<Slot>()
                .Where(slot => !slot.IsAny)
                .GroupBy(slot => slot.Index)
                .Select(uses => uses.First())
            : [];
        labels.Add(
            new()
            {
                Operation = operation?.Index ?? TableFormat.None,
                Marks = label.Marks,
                Name = Pools.Text((label.Element as Daughter)?.Label ?? ""),
                Key = key,
                SecondKey = secondKey,
                Lemma = lemma,
                Clashes =
                    transition.Symbol is Category && operation is not null
                        ? Pools.Bits(featureBits[transition.Symbol].Clashes((Structure)operation.Pattern))
                        : TableFormat.None,
                Slots = Pools.List(slots.Select(slot => slot.IsFirst ? ~slot.Index : slot.Index)),
                Place = Pools.Place(operation is null ? null : label.Element.Location),
                Breaks = Pools.Place(label.Breaks),
            }
        );
        return labelRows[(label, lemma)] = labels.Count - 1;
    }

    private bool IsSeeded(Automaton automaton) =>
        automaton.States[0].Finals.Count > 0 || automaton.States[0].Transitions.Exists(t => corners.IsSilent(t));

    private void WriteCategories(int[] opensAhead)
    {
        var disordered = automata.Disordered.ToDictionary(
            automaton => automaton.Mother,
            automaton => automaton.States[0].Index
        );
        tables[Table.Categories] = TablePools.Pack(
            automata.Legal.Select(automaton => new CategoryRow
            {
                Name = Pools.Text(automaton.Mother.Name),
                Traits =
                    tests.Needs(automaton.Mother)
                    | (
                        automaton
                            .States[0]
                            .Transitions.Exists(t => t.Symbol is not (null or Category) && t.Target.Finals.Count > 0)
                            ? CategoryTraits.Lexical
                            : 0
                    ),
                Initial = automaton.States[0].Index,
                Disordered = disordered.TryGetValue(automaton.Mother, out int state) ? state : TableFormat.None,
                Functor =
                    automaton.Mother.Functor.Arity == 0 ? TableFormat.None : Cells.RowOf(automaton.Mother.Functor),
                Fields = automaton.Mother.Functor.Arity,
                Packing = Pools.List(featureBits.TryGetValue(automaton.Mother, out var bits) ? bits.Packing : []),
                Link = Pools.Set(corners.Link[automaton.Mother.Index]),
                OpensFirst = opensAhead[automaton.States[0].Index],
            })
        );

        int[] seeds = [.. automata.Legal.Where(IsSeeded).Select(automaton => automaton.Mother.Index)];
        bool plain =
            seeds.Length == 0
            && tests.Lemmas.Count == 1
            && automata.Catalogue.Operations.Count == 0
            && grammar.Categories.TrueForAll(category => category.Functor.Arity == 0);
        bool emptyHeads = automata
            .All.SelectMany(automaton => automaton.States)
            .SelectMany(state => state.Transitions)
            .Any(t => t.Label.Marks.HasFlag(DaughterMarks.Head) && corners.IsSilent(t));
        tables[Table.Settings] = TablePools.Pack([
            new SettingsRow
            {
                Start = grammar[grammar.Start].Index,
                StartOperation = automata.StartTest?.Index ?? TableFormat.None,
                Slots = automata.Catalogue.Slots + 1,
                Traits =
                    (plain ? GrammarTraits.Plain : 0)
                    | (tests.Lemmas.Count > 1 ? GrammarTraits.TestsWords : 0)
                    | (grammar.Terminals.Exists(word => word.IsIgnored) ? GrammarTraits.IgnoresWords : 0)
                    | (emptyHeads ? GrammarTraits.EmptyHeads : 0),
                Case = grammar.Case,
                DecimalMark = grammar.DecimalMark,
                Seeds = Pools.List(seeds),
                Nullable = Pools.Set(corners.Nullable),
                Relaxations = grammar.Relaxations,
            },
        ]);
    }

    /// <summary>For each symbol, the rules of which it is the left corner.</summary>
    private void WriteStarts()
    {
        var starts = automata
            .Legal.Where(automaton => !IsSeeded(automaton))
            .SelectMany(automaton =>
                RowsOf(automaton.States[0])
                    .GroupBy(i => transitions[i].Symbol)
                    .Select(rows =>
                        (Symbol: rows.Key, Row: new StartRow(automaton.Mother.Index, rows.First(), rows.Last() + 1))
                    )
            )
            .ToLookup(start => start.Symbol, start => start.Row);
        int total = 0;
        tables[Table.StartOffsets] = TablePools.Pack(
            grammar.Symbols.Select(symbol => total += starts[symbol.Index].Count()).Prepend(0)
        );
        tables[Table.Starts] = TablePools.Pack(grammar.Symbols.SelectMany(symbol => starts[symbol.Index]));
    }
}
