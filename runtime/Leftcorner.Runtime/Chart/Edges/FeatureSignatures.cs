using System.Diagnostics;
using System.Runtime.CompilerServices;
using Leftcorner.CodeGeneration;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Terms;

namespace Leftcorner.Chart;

/// <summary>
/// The quick check before unification. A value's signature has a bit for what each of its features holds, and a
/// daughter in the tables has the bits that clash with it. If they share one, unification is sure to fail.
/// </summary>
internal sealed unsafe class FeatureSignatures(ValueStore values)
{
    // In a category's packing list each field has its index, its first bit and a count, and then that many cells.
    private const int FieldHeader = 3;

    // For each value: the category for which its signature was made, and the signature.
    private Pool<int> signedAs = new(64);
    private Pool<ulong> signatures = new(64 * TableFormat.SignatureWords);

    public long Bytes => signedAs.Bytes + signatures.Bytes;

    public void Clear()
    {
        signedAs.Count = 0;
        signatures.Count = 0;
    }

    /// <summary>Whether the signature that a value has is the one for a category.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSigned(int category, int value) => value < signedAs.Count && signedAs[value] == category;

    /// <summary>Makes the signature of a constituent's value, unless it is there.</summary>
    public void Sign(GrammarTables grammar, int category, int value)
    {
        while (signedAs.Count <= value)
        {
            signedAs.Add(TableFormat.None);
            signatures.Extend(TableFormat.SignatureWords);
        }

        if (IsSigned(category, value))
        {
            return;
        }

        signedAs[value] = category;
        var signature = signatures.Items.AsSpan(value * TableFormat.SignatureWords, TableFormat.SignatureWords);
        signature.Clear();
        var cells = values[value];
        var packing = grammar.List(grammar.Categories[category].Packing);
        while (!packing.IsEmpty)
        {
            int cell = cells[packing[0]];
            int firstBit = packing[1];
            var named = packing.Slice(FieldHeader, packing[2]);
            packing = packing.Slice(FieldHeader + named.Length);
            if (Cell.IsVariable(cell))
            {
                continue;
            }

            // Whatever no rule names takes the bit after those that some rule does.
            int top = Cell.IsStructure(cell) ? cells[Cell.Payload(cell)] : cell;
            int index = 0;
            while (index < named.Length && named[index] != top)
            {
                index++;
            }

            BitSets.Add(signature, firstBit + index);
        }
    }

    /// <summary>The first of some transitions whose daughter a value, which has been signed, may fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SkipClashes(GrammarTables grammar, int first, int end, int value)
    {
        Debug.Assert(value < signedAs.Count, "The value has been signed.");
        ref ulong signature = ref signatures[value * TableFormat.SignatureWords];
        TransitionRow* transitions = grammar.Transitions;
        LabelRow* labels = grammar.Labels;
        ulong* bits = grammar.Bits;
        for (int transition = first; transition < end; transition++)
        {
            int clashes = labels[transitions[transition].Label].Clashes;
            if (clashes == TableFormat.None || !BitSets.Overlap(bits + clashes, ref signature))
            {
                return transition;
            }
        }

        return end;
    }
}
