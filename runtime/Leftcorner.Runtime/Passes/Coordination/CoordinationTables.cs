using System.ComponentModel;
using System.Runtime.InteropServices;
using Leftcorner.Forest;
using Leftcorner.Passes.Conjuncts;
using Leftcorner.Results;
using Leftcorner.Shared;

namespace Leftcorner.CodeGeneration;

/// <summary>
/// What a grammar says about coordination, read in place from generated string literals. Only generated code uses this.
/// </summary>
/// <param name="weights">The weight of each preference.</param>
/// <param name="categories">The part that each category plays.</param>
/// <param name="forms">The form that the end of each rule gives.</param>
/// <param name="words">The words that are paired, classed or otherwise special.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CoordinationTables(string weights, string categories, string forms, string words)
{
    /// <summary>The form of a phrase whose rule gives none of the features of <c>coordination form</c>.</summary>
    internal const int NoForm = 0;

    private ReadOnlySpan<double> Weights => MemoryMarshal.Cast<char, double>(weights.AsSpan());

    /// <summary>
    /// The only door to the code of coordination, so a program that never makes these tables holds none of it.
    /// </summary>
    internal ICoordinationPass NewPass(GrammarTables grammar, IReadOnlyDictionary<string, double>? ownWeights)
    {
        double[] inForce = Weights.ToArray();
        if (ownWeights is not null)
        {
            foreach (var given in ownWeights)
            {
                inForce[Preferences.IndexOf(given.Key)] = given.Value;
            }
        }

        return new CoordinationPass(grammar, this, inForce);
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

    /// <summary>The part that a symbol plays. One that is no category plays none.</summary>
    internal ConjunctRow RowOf(int symbol)
    {
        var rows = MemoryMarshal.Cast<char, ConjunctRow>(categories.AsSpan());
        return (uint)symbol < (uint)rows.Length ? rows[symbol] : default;
    }

    internal ConjunctRow RowOf(in Node node) => node.Kind == NodeKind.Phrase ? RowOf(node.Symbol) : default;

    internal ConjunctRow RowOf(ParseTree tree) => tree.IsWord ? default : RowOf(tree.Symbol);

    /// <summary>A number for the form that the end of a rule gives. Equal forms have equal numbers.</summary>
    internal int FormOf(int final)
    {
        if (forms.Length == 0 || final == TableFormat.None)
        {
            return NoForm;
        }

        return MemoryMarshal.Cast<char, int>(forms.AsSpan())[final];
    }

    /// <summary>What the grammar says about a word, found by binary search. Null if it says nothing.</summary>
    internal ConjunctWordRow? FindWord(GrammarTables grammar, string key)
    {
        var rows = MemoryMarshal.Cast<char, ConjunctWordRow>(words.AsSpan());
        int low = 0;
        int high = rows.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int order = grammar.Text(rows[middle].Text).SequenceCompareTo(key.AsSpan());
            if (order == 0)
            {
                return rows[middle];
            }

            if (order < 0)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return null;
    }
}
