using System.ComponentModel;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Conjuncts;
using Leftcorner.Forest;
using Leftcorner.Shared;

namespace Leftcorner;

public abstract partial class Parser
{
    /// <summary>The weight that the grammar gives each preference among conjuncts. It is empty if no category coordinates.</summary>
    public IReadOnlyDictionary<string, double> CoordinationWeights =>
        (GeneratedCoordination?.Weights.ToArray() ?? [])
            .Select((weight, i) => (Preferences.Defaults[i].Name, weight))
            .ToDictionary(entry => entry.Name, entry => entry.weight);

    internal CoordinationTables? CoordinationTables => GeneratedCoordination;

    /// <summary>What the grammar says about coordination, if anything. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual CoordinationTables? GeneratedCoordination => null;

    /// <summary>Whether a category is that of a later conjunct with the words that join it.</summary>
    internal bool IsConjunctLink(int category) =>
        GeneratedCoordination?[category].Role is ConjunctRole.Middle or ConjunctRole.Last;

    private PackedForest RefineByCoordination(in Request request, PackedForest forest) =>
        GeneratedCoordination is { } tables ? ConjunctCosts.Apply(request, tables, forest) : forest;
}
