namespace Leftcorner.Treebanks;

/// <summary>
/// What each expert's scores are multiplied by before they are added. That is the power to which its probabilities
/// are raised, so a weight under 1 makes it less sure.
/// </summary>
internal readonly record struct ExpertWeights(float Sparse, float Network)
{
    /// <summary>The weights where a treebank is too small to fit them, and from which fitting starts.</summary>
    public static ExpertWeights Default => new(Sparse: 0.25f, Network: 0.35f);

    /// <summary>The probability of each arc, given the two experts' scores.</summary>
    public ArcMatrix Marginals(ArcMatrix sparseScores, ArcMatrix networkScores, Scratch scratch)
    {
        var arcs = ArcMatrix.Zeros(sparseScores.UnitCount, scratch);
        var combined = arcs.Cells;
        var sparse = sparseScores.Cells;
        var network = networkScores.Cells;
        for (int i = 0; i < combined.Length; i++)
        {
            combined[i] = (Sparse * sparse[i]) + (Network * network[i]);
        }

        InsideOutside.ToMarginals(arcs);
        return arcs;
    }
}
