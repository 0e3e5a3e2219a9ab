using Leftcorner.Chart;
using Leftcorner.Forest;

namespace Leftcorner.Results;

/// <summary>The trees of a sentence that has some: here, those of one forest.</summary>
internal class Analyses(Request request, PackedForest forest)
{
    private Ranking? ranking;

    public Request Request => request;

    public PackedForest Forest => forest;

    public bool IsRelaxed { get; init; }

    /// <summary>What a guide says of the words, if there is one.</summary>
    public IAttachments? Attachments { get; init; }

    public Ranking Ranking => ranking ??= Rank(forest);

    public virtual AnalysisCount Count() => IsRelaxed ? 0 : Counting.Count(forest);

    public ParseTree Best() => Tree(Ranking.Forest, Ranking.Best());

    public virtual IEnumerable<ParseTree> All() => Ranking.All().Select(choices => Tree(Ranking.Forest, choices));

    public Ranking Rank(PackedForest source) => new(request.Code.Refine(request, source));

    public ParseTree Tree(PackedForest source, Choice[] choices) => new Derivation(this, source, choices).Root;
}

/// <summary>The costs of arcs between words, which are given by the lattice positions at which they end.</summary>
internal interface IAttachments
{
    /// <summary>What every analysis pays, beyond the costs in the forest.</summary>
    double BaseCost { get; }

    /// <summary>A head of 0 is the root.</summary>
    double Regret(int dependentEnd, int headEnd);
}
