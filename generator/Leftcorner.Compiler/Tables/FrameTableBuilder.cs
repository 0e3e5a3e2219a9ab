using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>Lays out a grammar's frames as the rows that the runtime reads.</summary>
internal sealed class FrameTableBuilder
{
    private readonly Grammar grammar;
    private readonly TablePools pools;
    private readonly List<FrameStatement> frames;
    private readonly List<string> kinds,
        classes,
        words;
    private readonly HashSet<string> classed;
    private readonly Dictionary<string, int> wordRows;
    private readonly List<(int Transition, string Key)> lemmas;

    public FrameTableBuilder(Grammar grammar, Automata automata, TablePools pools)
    {
        (this.grammar, this.pools, frames, lemmas) = (
            grammar,
            pools,
            [.. grammar.Statements.OfType<FrameStatement>()],
            [.. Lemmas(grammar, automata)]
        );
        List<HeadTest> conditions =
        [
            .. frames.SelectMany(frame => frame.Slots).SelectMany(slot => slot.Condition),
            .. grammar.Statements.OfType<TenseStatement>().SelectMany(tense => tense.Tests),
        ];
        List<HeadTest> tests = [.. frames.SelectMany(frame => frame.Heads), .. conditions];
        kinds = [.. tests.Select(test => test.Symbol?.Text).OfType<string>().Distinct()];
        classes =
        [
            .. conditions
                .Where(test => test.Word is { IsClass: true })
                .Select(test => grammar.Classes.KeyOf(test.Word!))
                .Distinct(),
        ];

        // A marker of several words may be read a word at a time.
        var markers = frames
            .SelectMany(frame => frame.Slots)
            .SelectMany(slot => slot.Markers)
            .Where(marker => marker.IsQuoted)
            .Select(marker => marker.Text)
            .Concat(Actors)
            .Distinct()
            .Select(grammar.KeyOf)
            .SelectMany(key =>
                key.Split(' ') is var parts
                    ? parts.SelectMany(
                        (part, i) =>
                            new[] { part, string.Join(" ", parts.Take(i + 1)), string.Join(" ", parts.Skip(i)) }
                    )
                    : []
            );
        var tested = tests
            .Select(test => test.Word)
            .OfType<WordTest>()
            .Select(grammar.Classes.KeyOf)
            .Distinct()
            .SelectMany(grammar.Classes.WordsOf);
        classed =
            classes.Count == 0
                ? []
                : [.. grammar.Classes.Names.Select(WordClasses.KeyOf).SelectMany(grammar.Classes.WordsOf)];
        words =
        [
            .. markers
                .Concat(tested)
                .Concat(classed)
                .Concat(lemmas.Select(lemma => lemma.Key))
                .Append("")
                .Distinct()
                .OrderBy(key => key, StringComparer.Ordinal),
        ];
        wordRows = words.Select((key, row) => (key, row)).ToDictionary(word => word.key, word => word.row);
    }

    private IEnumerable<string> Actors =>
        grammar.Statements.OfType<ActorStatement>().SelectMany(actor => actor.Markers).Select(marker => marker.Text);

    /// <summary>The tables, in the order of <see cref="FrameTable"/>.</summary>
    public string[] Build()
    {
        var functions = new FunctionNames(grammar.Statements);
        var labels = grammar
            .Rules.SelectMany(rule => rule.Daughters)
            .Select(daughter => daughter.Label)
            .OfType<string>()
            .Distinct()
            .Where(label => functions[label] != 0);
        int slots = 0;
        return
        [
            TablePools.Pack([
                new FrameSettingsRow(
                    Cost("missing", 3),
                    Cost("expected", 0.5),
                    Cost("extra", 3),
                    Cost("stray", 1),
                    Cost("unfit", 2),
                    Cost("unknown", 0.5),
                    Cost("neutral", 0),
                    pools.List(Actors.Select(RowOf)),
                    SlottedModifiers()
                ),
            ]),
            TablePools.Pack(
                grammar.Symbols.Select(symbol =>
                    symbol is Terminal
                        ? new(0, TableFormat.None)
                        : new FrameSymbolRow(functions[symbol.Name], kinds.IndexOf(symbol.Name))
                )
            ),
            TablePools.Pack(
                labels
                    .Select(label => new FramePairRow(pools.Text(label).Offset, (int)functions[label]))
                    .OrderBy(row => row.Key)
            ),
            TablePools.Pack(lemmas.Select(lemma => new FramePairRow(lemma.Transition, wordRows[lemma.Key]))),
            TablePools.Pack(WordRows()),
            TablePools.Pack(
                frames.Select(frame => new FrameRow(
                    pools.Text(frame.Category),
                    pools.Text(frame.Meaning),
                    (float)frame.Cost,
                    frame.Kind,
                    slots,
                    slots += frame.Slots.Count
                ))
            ),
            TablePools.Pack(
                frames.SelectMany(frame =>
                    frame.Slots.Select(slot => RowOf(slot, frame.Kind == FrameKind.Frame ? frame.Slots : []))
                )
            ),
            TablePools.Pack(
                grammar
                    .Statements.OfType<TenseStatement>()
                    .Select(tense => new TenseRow(pools.Text(tense.Name), Condition(tense.Tests)))
            ),
        ];
    }

    /// <summary>The rows of the transitions that read a word with a lemma. States lie in order, and each one's transitions by symbol.</summary>
    private static IEnumerable<(int Transition, string Key)> Lemmas(Grammar grammar, Automata automata) =>
        automata
            .All.SelectMany(automaton => automaton.States)
            .SelectMany(state =>
                state.Transitions.OrderBy(transition => transition.Symbol?.Index ?? TableFormat.Condition)
            )
            .Select(
                (transition, row) =>
                    (
                        row,
                        Lemma: transition.Symbol is Terminal ? (transition.Label.Element as Daughter)?.HeadWord : null
                    )
            )
            .Where(read => read.Lemma is not null)
            .Select(read => (read.row, grammar.KeyOf(read.Lemma!.Text)));

    private float Cost(string kind, double otherwise) =>
        (float)(
            grammar.Statements.OfType<FrameCostStatement>().FirstOrDefault(cost => cost.Kind == kind)?.Cost ?? otherwise
        );

    private int RowOf(string word) => wordRows[grammar.KeyOf(word)];

    private int KindOf(HeadTest test) => test.Symbol is null ? TableFormat.None : kinds.IndexOf(test.Symbol.Text);

    private int Condition(IEnumerable<HeadTest> tests) =>
        pools.List(
            tests.SelectMany(test =>
                new[]
                {
                    KindOf(test),
                    test.Word is null ? 0
                    : test.Word.IsClass ? ~classes.IndexOf(grammar.Classes.KeyOf(test.Word))
                    : RowOf(test.Word.Text),
                }
            )
        );

    /// <summary>Where no slot takes a modifier, the condition asks for a word that has no row.</summary>
    private int SlottedModifiers()
    {
        var slots = frames
            .SelectMany(frame => frame.Slots)
            .Where(slot => (slot.Functions & Functions.Modifier) != 0)
            .ToList();
        return slots.Count == 0 ? pools.List([TableFormat.None, words.Count])
            : slots.Exists(slot => slot.Condition.Count == 0) ? TableFormat.None
            : Condition(
                slots.SelectMany(slot => slot.Condition).GroupBy(test => test.ToString()).Select(same => same.First())
            );
    }

    private IEnumerable<FrameWordRow> WordRows()
    {
        var classesOf = classes
            .SelectMany((key, index) => grammar.Classes.WordsOf(key).Select(word => (word, index)))
            .ToLookup(member => member.word, member => member.index);
        var framesOf = frames
            .SelectMany(
                (frame, index) =>
                    frame.Heads.SelectMany(head =>
                        (head.Word is null ? [""] : grammar.Classes.WordsOf(grammar.Classes.KeyOf(head.Word))).Select(
                            word => (word, Kind: KindOf(head), index)
                        )
                    )
            )
            .Distinct()
            .ToLookup(use => use.word);
        return words.Select(word => new FrameWordRow(
            pools.Text(word),
            pools.List(classed.Contains(word) ? classesOf[word].DefaultIfEmpty(classes.Count) : []),
            pools.List(framesOf[word].SelectMany(use => new[] { use.Kind, use.index }))
        ));
    }

    private SlotRow RowOf(FrameSlot slot, IReadOnlyList<FrameSlot> frame)
    {
        int Bits(Func<FrameSlot, bool> test) =>
            frame.Select((other, i) => !ReferenceEquals(other, slot) && test(other) ? 1 << i : 0).Sum();

        return new(
            slot.Functions,
            pools.List(slot.Markers.Where(marker => marker.IsQuoted).Select(marker => RowOf(marker.Text))),
            Condition(slot.Condition),
            pools.Text(slot.Role),
            slot.Need,
            (float)slot.Cost,
            Bits(slot.Excludes),
            Bits(other => slot.Swaps.Any(other.IsCalled)),
            Bits(other => slot.Actors.Any(other.IsCalled))
        );
    }
}
