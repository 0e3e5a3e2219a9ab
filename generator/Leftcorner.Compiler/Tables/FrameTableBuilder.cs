using System.Diagnostics;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>Lays out a grammar's case frames as the rows that the runtime reads.</summary>
internal sealed class FrameTableBuilder
{
    private readonly Grammar grammar;
    private readonly TablePools pools;
    private readonly List<FrameStatement> frames;
    private readonly List<(int Transition, string Key)> lemmas;
    private readonly FrameVocabulary vocabulary;
    private readonly FunctionNames functions;

    public FrameTableBuilder(Grammar grammar, Automata automata, TablePools pools)
    {
        this.grammar = grammar;
        this.pools = pools;
        frames = [.. grammar.Statements.OfType<FrameStatement>()];
        lemmas = [.. FindLemmas(automata)];
        var markers = Slots.SelectMany(QuotedMarkersOf).Concat(ActorMarkers);
        vocabulary = new(grammar, frames, markers, lemmas.Select(lemma => lemma.Key));
        functions = new(grammar.Statements);
    }

    private IEnumerable<FrameSlot> Slots => frames.SelectMany(frame => frame.Slots);

    private IEnumerable<string> ActorMarkers =>
        grammar.Statements.OfType<ActorStatement>().SelectMany(actor => actor.Markers).Select(marker => marker.Text);

    public static bool IsNeededBy(Grammar grammar) => grammar.Statements.OfType<FrameStatement>().Any();

    /// <summary>The tables, in the order of <see cref="FrameTable"/>.</summary>
    public List<PackedTable> Build() =>
        [
            PackedTable.Of(nameof(FrameTable.Settings), [Settings()]),
            PackedTable.Of(nameof(FrameTable.Symbols), grammar.Symbols.Select(RowOfSymbol)),
            PackedTable.Of(nameof(FrameTable.Labels), LabelRows()),
            PackedTable.Of(nameof(FrameTable.Lemmas), LemmaRows()),
            PackedTable.Of(nameof(FrameTable.Words), WordRows()),
            PackedTable.Of(nameof(FrameTable.Frames), FrameRows()),
            PackedTable.Of(nameof(FrameTable.Slots), frames.SelectMany(frame => frame.Slots, RowOfSlot)),
            PackedTable.Of(nameof(FrameTable.Tenses), grammar.Statements.OfType<TenseStatement>().Select(RowOfTense)),
        ];

    private static IEnumerable<string> QuotedMarkersOf(FrameSlot slot) =>
        slot.Markers.Where(marker => marker.IsQuoted).Select(marker => marker.Text);

    /// <summary>
    /// The other slots of a frame that pass a test, as bits. Shared slots and preferences stand alone.
    /// </summary>
    private static int OtherSlots(FrameStatement frame, FrameSlot slot, Func<FrameSlot, bool> test)
    {
        if (frame.Kind != FrameKind.Frame)
        {
            return 0;
        }

        Debug.Assert(frame.Slots.Count <= FrameStatement.MostSlots, "The checks refuse a frame with more slots.");
        int bits = 0;
        for (int i = 0; i < frame.Slots.Count; i++)
        {
            var other = frame.Slots[i];
            if (!ReferenceEquals(other, slot) && test(other))
            {
                bits |= 1 << i;
            }
        }

        return bits;
    }

    /// <summary>
    /// The rows of the transitions that read a word with a lemma. States lie in order, and each one's transitions by
    /// symbol.
    /// </summary>
    private IEnumerable<(int Transition, string Key)> FindLemmas(Automata automata)
    {
        int row = 0;
        foreach (var state in automata.States)
        {
            foreach (var transition in state.Transitions.OrderBy(transition => transition.SymbolNumber))
            {
                if (transition is { Symbol: Terminal, Label.Element: Daughter { HeadWord: { } lemma } })
                {
                    yield return (row, grammar.KeyOf(lemma.Text));
                }

                row++;
            }
        }
    }

    private FrameSettingsRow Settings() =>
        new(
            Missing: CostOf("missing", otherwise: 3),
            Expected: CostOf("expected", otherwise: 0.5),
            Extra: CostOf("extra", otherwise: 3),
            Stray: CostOf("stray", otherwise: 1),
            Unfit: CostOf("unfit", otherwise: 2),
            Unknown: CostOf("unknown", otherwise: 0.5),
            Neutral: CostOf("neutral", otherwise: 0),
            Actors: pools.List(ActorMarkers.Select(vocabulary.RowOfWord)),
            Modifiers: ModifierCondition()
        );

    private float CostOf(string kind, double otherwise)
    {
        var given = grammar.Statements.OfType<FrameCostStatement>().FirstOrDefault(cost => cost.Kind == kind);
        return (float)(given?.Cost ?? otherwise);
    }

    private int ConditionOf(IEnumerable<HeadTest> tests) => pools.List(tests.SelectMany(vocabulary.Encode));

    /// <summary>A condition that holds of every modifier that some slot takes.</summary>
    private int ModifierCondition()
    {
        var slots = Slots.Where(slot => (slot.Functions & Functions.Modifier) != 0).ToList();
        if (slots.Count == 0)
        {
            // Nothing passes a test for a word that has no row.
            return pools.List([TableFormat.None, vocabulary.Words.Count]);
        }

        bool takesAnyModifier = slots.Exists(slot => slot.Condition.Count == 0);
        if (takesAnyModifier)
        {
            return TableFormat.None;
        }

        var tests = slots.SelectMany(slot => slot.Condition);
        return ConditionOf(tests.GroupBy(test => test.ToString()).Select(alike => alike.First()));
    }

    private FrameSymbolRow RowOfSymbol(Symbol symbol) =>
        symbol is Terminal
            ? new(Functions.None, Kind: TableFormat.None)
            : new(functions[symbol.Name], vocabulary.KindOf(symbol.Name));

    private IEnumerable<FramePairRow> LabelRows()
    {
        var daughters = grammar.Rules.SelectMany(rule => rule.Daughters);
        var labels = daughters.Select(daughter => daughter.Label).OfType<string>().Distinct();
        return labels
            .Where(label => functions[label] != Functions.None)
            .Select(label => new FramePairRow(pools.Text(label).Offset, (int)functions[label]))
            .OrderBy(row => row.Key);
    }

    private IEnumerable<FramePairRow> LemmaRows() =>
        lemmas.Select(lemma => new FramePairRow(lemma.Transition, vocabulary.RowOfKey(lemma.Key)));

    private IEnumerable<FrameWordRow> WordRows()
    {
        var framesOf = FrameHeads().Distinct().ToLookup(head => head.Word);
        foreach (string word in vocabulary.Words)
        {
            var kindsAndFrames = framesOf[word].SelectMany(head => new[] { head.Kind, head.Frame });
            yield return new(pools.Text(word), pools.List(vocabulary.ClassesOf(word)), pools.List(kindsAndFrames));
        }
    }

    private IEnumerable<FrameHead> FrameHeads()
    {
        for (int frame = 0; frame < frames.Count; frame++)
        {
            foreach (var head in frames[frame].Heads)
            {
                int kind = vocabulary.KindOf(head.Symbol?.Text);
                var words = head.Word is null ? [""] : grammar.Classes.WordsOf(grammar.Classes.KeyOf(head.Word));
                foreach (string word in words)
                {
                    yield return new(word, kind, frame);
                }
            }
        }
    }

    private IEnumerable<FrameRow> FrameRows()
    {
        int firstSlot = 0;
        foreach (var frame in frames)
        {
            int slotEnd = firstSlot + frame.Slots.Count;
            var category = pools.Text(frame.Category);
            var meaning = pools.Text(frame.Meaning);
            yield return new(category, meaning, (float)frame.Cost, frame.Kind, firstSlot, slotEnd);
            firstSlot = slotEnd;
        }
    }

    private SlotRow RowOfSlot(FrameStatement frame, FrameSlot slot) =>
        new(
            Functions: slot.Functions,
            Markers: pools.List(QuotedMarkersOf(slot).Select(vocabulary.RowOfWord)),
            Condition: ConditionOf(slot.Condition),
            Role: pools.Text(slot.Role),
            Need: slot.Need,
            Cost: (float)slot.Cost,
            Closes: OtherSlots(frame, slot, slot.Excludes),
            Swaps: OtherSlots(frame, slot, other => slot.Swaps.Any(other.IsCalled)),
            Actor: OtherSlots(frame, slot, other => slot.Actors.Any(other.IsCalled))
        );

    private TenseRow RowOfTense(TenseStatement tense) => new(pools.Text(tense.Name), ConditionOf(tense.Tests));

    /// <summary>A word and a kind of symbol that head a frame. The word is empty if the frame names none.</summary>
    private readonly record struct FrameHead(string Word, int Kind, int Frame);
}
