using System.ComponentModel;
using System.Runtime.InteropServices;
using Leftcorner.Shared;

namespace Leftcorner.CodeGeneration;

/// <summary>What a grammar says about coordination, read in place from generated string literals. Only generated code uses this.</summary>
/// <param name="weights">The weight of each preference.</param>
/// <param name="categories">The part that each category plays.</param>
/// <param name="forms">The form that the end of each rule gives.</param>
/// <param name="words">The words that are paired, classed or otherwise special.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CoordinationTables(string weights, string categories, string forms, string words)
{
    internal ReadOnlySpan<double> Weights => MemoryMarshal.Cast<char, double>(weights.AsSpan());

    internal ConjunctRow this[int category] =>
        MemoryMarshal.Cast<char, ConjunctRow>(categories.AsSpan()) is var rows && (uint)category < (uint)rows.Length
            ? rows[category]
            : default;

    internal Results.ICoordinationPass NewPass(GrammarTables grammar, IReadOnlyDictionary<string, double>? ownWeights)
    {
        double[] inForce = Weights.ToArray();
        foreach (var given in ownWeights ?? Enumerable.Empty<KeyValuePair<string, double>>())
        {
            inForce[Preferences.IndexOf(given.Key)] = given.Value;
        }

        return new Passes.Conjuncts.CoordinationPass(grammar, this, inForce);
    }

    internal Dictionary<string, double> WeightsByName()
    {
        Dictionary<string, double> byName = [];
        for (int i = 0; i < Weights.Length; i++)
        {
            byName[Preferences.Defaults[i].Name] = Weights[i];
        }

        return byName;
    }

    internal int FormOf(int final) =>
        forms.Length == 0 || final < 0 ? 0 : MemoryMarshal.Cast<char, int>(forms.AsSpan())[final];

    internal ConjunctWordRow? Find(GrammarTables grammar, string key)
    {
        var rows = MemoryMarshal.Cast<char, ConjunctWordRow>(words.AsSpan());
        for (int low = 0, high = rows.Length; low < high; )
        {
            int middle = (low + high) >>> 1,
                order = grammar.Text(rows[middle].Text).SequenceCompareTo(key.AsSpan());
            if (order == 0)
            {
                return rows[middle];
            }

            (low, high) = order < 0 ? (middle + 1, high) : (low, middle);
        }

        return null;
    }
}
