using Leftcorner.Collections;
using Leftcorner.Forest;

namespace Leftcorner.Results;

/// <summary>The trees of a sentence that has some. Here they are those of one forest.</summary>
internal class Analyses(Request request, PackedForest forest)
{
    // Only robust parsing sets this, so no other program holds its code.
    private readonly Func<ParseTree, string>? correctedTextOf;
    private Ranking? ranking;

    public Request Request => request;

    /// <summary>
    /// The trees before the grammar's passes. A best-first search has only those that it found first.
    /// </summary>
    public PackedForest Forest => forest;

    /// <summary>Whether the trees break rules, which robust parsing has overlooked.</summary>
    public bool IsRelaxed
    {
        get => correctedTextOf is not null;
        init => correctedTextOf = value ? Corrections.TextOf : null;
    }

    /// <summary>What a guide says of the words, if there is one.</summary>
    public IAttachments? Attachments { get; init; }

    public virtual AnalysisCount Count() => IsRelaxed ? 0 : Counting.Count(forest, request.NewBudget());

    public ParseTree Best()
    {
        var budget = request.NewBudget();
        var ranked = Ranked(budget);
        return Tree(ranked.Forest, ranked.Best(budget));
    }

    public virtual IEnumerable<ParseTree> All()
    {
        var ranked = Ranked(request.NewBudget());
        foreach (var choices in ranked.All(request.Limits, request.Cancellation))
        {
            yield return Tree(ranked.Forest, choices);
        }
    }

    /// <summary>The forest with the costs of the grammar's passes on it. It is worked out once.</summary>
    public Ranking Ranked(Budget budget) => ranking ??= Rank(forest, budget);

    public string CorrectedTextOf(ParseTree tree) => correctedTextOf?.Invoke(tree) ?? tree.Text;

    /// <summary>Some of the same sentence's trees.</summary>
    public Analyses With(PackedForest narrowed) =>
        new(request, narrowed) { IsRelaxed = IsRelaxed, Attachments = Attachments };

    public ParseTree Tree(PackedForest source, Choice[] choices) => new Derivation(this, source, choices).Root;

    protected Ranking Rank(PackedForest source, Budget budget) =>
        new(request.Passes.Apply(source, request.Input, budget), budget);
}

/// <summary>The costs of arcs between words, which are given by the lattice positions at which they end.</summary>
internal interface IAttachments
{
    /// <summary>What every analysis pays, beyond the costs in the forest.</summary>
    double BaseCost { get; }

    /// <summary>What an arc costs beyond the likeliest one of its dependent. A head of 0 is the root.</summary>
    double ReducedCost(int dependentEnd, int headEnd);
}
