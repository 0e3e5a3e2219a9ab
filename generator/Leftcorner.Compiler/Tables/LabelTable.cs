using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>The rows that say what transitions do. Those with one label, lemma and tie cost share a row.</summary>
internal sealed class LabelTable(WordTests tests, Dictionary<Symbol, FeatureBits> featureBits, TablePools pools)
{
    private readonly List<LabelRow> rows = [];
    private readonly Dictionary<(Label Label, int Lemma, int TieCost), int> rowNumbers = [];

    public LabelRow this[int row] => rows[row];

    public int RowOf(in Transition transition)
    {
        var keys = tests.KeysOf(transition);
        var shared = (transition.Label, keys.Lemma, transition.TieCost);
        if (!rowNumbers.TryGetValue(shared, out int row))
        {
            row = rows.Count;
            rowNumbers.Add(shared, row);
            rows.Add(Describe(transition, keys));
        }

        return row;
    }

    public void WriteTo(TableSet tables) => tables.Add(Table.Labels, rows);

    /// <summary>As <see cref="LabelRow.Slots"/> lists them.</summary>
    public static IEnumerable<int> ConditionSlots(Operation? operation)
    {
        if (operation?.Pattern is not Calls condition)
        {
            return [];
        }

        var uses = condition.DescendantsAndSelf().OfType<Slot>().Where(slot => !slot.IsAny);
        var firstUses = uses.GroupBy(slot => slot.Index).Select(ofOneSlot => ofOneSlot.First());
        return firstUses.Select(slot => slot.IsFirst ? ~slot.Index : slot.Index);
    }

    private LabelRow Describe(in Transition transition, WordKeys keys)
    {
        var label = transition.Label;
        return new()
        {
            Operation = label.Operation?.Index ?? TableFormat.None,
            Marks = label.Marks,
            TieCost = transition.TieCost,
            Name = pools.Text((label.Element as Daughter)?.Label ?? ""),
            Key = keys.Key,
            SecondKey = keys.SecondKey,
            Lemma = keys.Lemma,
            Clashes = ClashesOf(transition),
            Slots = pools.List(ConditionSlots(label.Operation)),
            Place = label.Operation is null ? TableFormat.None : pools.Place(label.Element.Location),
            Breaks = pools.Place(label.Breaks),
        };
    }

    private int ClashesOf(in Transition transition)
    {
        if (transition is not { Symbol: Category category, Label.Operation.Pattern: Structure daughter })
        {
            return TableFormat.None;
        }

        return pools.Bits(featureBits[category].Clashes(daughter).Words);
    }
}
