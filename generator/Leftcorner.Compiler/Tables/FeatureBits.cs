using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>
/// A quick check before unification. It packs the atomic fields of one category into bits: one for each constant that
/// some daughter asks for, and one for any other. A value sets the bits of what it has, and a daughter those of what it
/// cannot take, so one AND finds most clashes. If daughters ask for <c>num=sg</c> and <c>num=pl</c>, num has three
/// bits.
/// </summary>
internal sealed class FeatureBits
{
    private const int BitCount = TableFormat.SignatureWords * BitSet.BitsPerWord;

    private readonly CellEncoder cells;
    private readonly List<PackedField> fields = [];

    /// <summary>The fields that are asked about most are packed first, for as long as the bits last.</summary>
    private FeatureBits(IEnumerable<Structure> daughters, CellEncoder cells)
    {
        this.cells = cells;
        var cellsByField = daughters.SelectMany(ConstantsOf).GroupBy(asked => asked.Field, asked => asked.Cell);
        int bitsUsed = 0;
        foreach (var asked in cellsByField.OrderByDescending(asked => asked.Count()))
        {
            var field = new PackedField(asked.Key, bitsUsed, [.. asked.Distinct()]);
            if (bitsUsed + field.Width <= BitCount)
            {
                fields.Add(field);
                bitsUsed += field.Width;
            }
        }
    }

    /// <summary>As <see cref="CategoryRow.Packing"/> lists it.</summary>
    public IEnumerable<int> Packing => fields.SelectMany(packed => packed.Members);

    /// <summary>The bits of each category that some daughter unifies with.</summary>
    public static Dictionary<Symbol, FeatureBits> OfCategories(Automata automata, CellEncoder cells) =>
        UnifiedDaughters(automata)
            .Distinct()
            .GroupBy(daughter => daughter.Category, daughter => (Structure)daughter.Operation.Pattern)
            .ToDictionary(daughters => daughters.Key, daughters => new FeatureBits(daughters, cells));

    /// <summary>The bits of the values that a daughter cannot take.</summary>
    public BitSet Clashes(Structure daughter)
    {
        var clashes = new BitSet(BitCount);
        foreach (var field in fields)
        {
            if (CellOf(daughter.Fields[field.Index]) is not { } cell)
            {
                continue;
            }

            int wanted = field.Cells.IndexOf(cell);
            for (int bit = 0; bit < field.Width; bit++)
            {
                if (bit != wanted)
                {
                    clashes.Add(field.FirstBit + bit);
                }
            }
        }

        return clashes;
    }

    private static IEnumerable<(Symbol Category, Operation Operation)> UnifiedDaughters(Automata automata)
    {
        foreach (var transition in automata.Transitions)
        {
            if (transition is { Symbol: Category category, Label.Operation: { } operation })
            {
                yield return (category, operation);
            }
        }
    }

    private IEnumerable<(int Field, int Cell)> ConstantsOf(Structure daughter)
    {
        for (int field = 0; field < daughter.Fields.Length; field++)
        {
            if (CellOf(daughter.Fields[field]) is { } cell)
            {
                yield return (field, cell);
            }
        }
    }

    /// <summary>A compound counts as its functor, and a variable asks for nothing.</summary>
    private int? CellOf(Pattern pattern) =>
        pattern switch
        {
            Atomic atomic => cells.CellOf(atomic),
            Structure structure => cells.CellOf(structure.Functor),
            Conjunction both => CellOf(both.First) ?? CellOf(both.Second),
            _ => null,
        };

    private sealed record PackedField(int Index, int FirstBit, List<int> Cells)
    {
        /// <summary>The last bit stands for any other cell.</summary>
        public int Width => Cells.Count + 1;

        public int[] Members => [Index, FirstBit, Cells.Count, .. Cells];
    }
}
