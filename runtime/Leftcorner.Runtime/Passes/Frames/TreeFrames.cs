using Leftcorner.Collections;

namespace Leftcorner.Passes.Frames;

/// <summary>
/// A reading, and for each head what its next filling would add to the cost, or infinity if it has none.
/// </summary>
internal readonly record struct RankedReading(FrameReading Reading, double[] RaisingCosts);

/// <summary>
/// The readings of one tree. Each head has a list of fillings, cheapest first, and a rank for each head picks one
/// reading. Heads are filled from the top down, since a clause may take a filler from the one above. It is for one
/// thread.
/// </summary>
internal sealed class TreeFrames
{
    private readonly FrameLexicon lexicon;
    private readonly List<Projection> heads;
    private readonly Dictionary<(Projection Head, Projection? Antecedent), HeadFillings> known = [];

    // What the known fillings hold, in the units of ParseLimits.ChartSize.
    private long size;

    public TreeFrames(ParseTree tree, FrameLexicon lexicon, Budget budget)
    {
        Tree = tree;
        this.lexicon = lexicon;
        heads = new ProjectionBuilder(lexicon, budget).Build(tree);
    }

    public ParseTree Tree { get; }

    public int HeadCount => heads.Count;

    public RankedReading Read(int[] ranks, double weight, Budget budget)
    {
        var finder = new FillingFinder(lexicon, budget);
        Dictionary<Projection, FilledHead> filled = [];
        var linker = new ClauseLinker(lexicon.Tables, filled, budget);
        double[] raisingCosts = new double[heads.Count];
        double extraCost = 0;
        int misfits = 0;
        for (int i = 0; i < heads.Count; i++)
        {
            var links = linker.LinksOf(heads[i]);
            var options = FillingsOf(heads[i], links.Antecedent?.Head, finder);
            budget.Steps += 1 + options.Arguments.Count;
            budget.Check(size);

            // A head may have fewer fillings with this antecedent than with the one under which its rank was raised.
            var fillings = options.Fillings;
            int rank = Math.Min(ranks[i], fillings.Count - 1);
            var filling = fillings[rank];
            filled[heads[i]] = new(options, filling, links);
            extraCost += filling.Cost - fillings[0].Cost;
            misfits += filling.Misfits;

            bool isLast = rank + 1 == fillings.Count;
            raisingCosts[i] = isLast ? double.PositiveInfinity : weight * (fillings[rank + 1].Cost - filling.Cost);
        }

        var instances = new InstanceBuilder(lexicon, budget).Build(Tree, heads, filled);
        return new(new(Tree, instances, Tree.Cost + (weight * extraCost), misfits), raisingCosts);
    }

    private HeadFillings FillingsOf(Projection head, Projection? antecedent, FillingFinder finder)
    {
        if (!known.TryGetValue((head, antecedent), out var fillings))
        {
            fillings = finder.Find(head, antecedent);
            known[(head, antecedent)] = fillings;
            size += fillings.Size;
        }

        return fillings;
    }
}
