using System.Runtime.InteropServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// The probabilities of arcs between units, as a product of two experts: sparse features and a network. Their weighted
/// scores are added, and <see cref="InsideOutside"/> turns the sums into probabilities.
/// </summary>
internal sealed record ArcModel(SparseArcScorer Sparse, ArcNetwork Network, ExpertWeights Weights)
{
    /// <summary>Less likely arcs are not listed.</summary>
    public const double LeastListed = 1e-4;

    private const int UsualArcsOfUnit = 4;

    /// <summary>A treebank with fewer sentences cannot spare any for calibration.</summary>
    private const int FewestToCalibrate = 200;

    // About so many sentences are held out, but between one in 8 and one in 40.
    private const int HeldOutWanted = 100;
    private const int LeastHeldOutInterval = 8;
    private const int GreatestHeldOutInterval = 40;

    public static ArcModel Train(IReadOnlyList<ArcExample> examples, int? epochs, TrainingRun run)
    {
        // Both experts are too sure of sentences that they have seen, so they are weighted on some that they have not.
        int interval = Math.Clamp(examples.Count / HeldOutWanted, LeastHeldOutInterval, GreatestHeldOutInterval);
        bool calibrates = examples.Count >= FewestToCalibrate;
        bool IsHeldOut(int index) => calibrates && index % interval == 0;

        ArcExample[] training = [.. examples.Where((_, i) => !IsHeldOut(i))];
        var sparse = SparseArcScorer.Train(training, run);
        var network = ArcNetworkTrainer.Train(training, epochs, run);
        var model = new ArcModel(sparse, network, ExpertWeights.Default);
        if (!calibrates)
        {
            return model;
        }

        var heldOut = examples.Where((_, i) => IsHeldOut(i));
        return model with { Weights = Calibration.Fit(model, heldOut, run) };
    }

    /// <summary>
    /// The plausible arcs, in the order of their dependents. Each unit's likeliest head is its head in one projective
    /// tree.
    /// </summary>
    public ReadOnlySpan<ListedArc> Suggest(Unit[] units)
    {
        var arcs = new List<ListedArc>(UsualArcsOfUnit * units.Length);

        // A very long sentence is taken in equal pieces. The top unit of the first depends on the root, and those of
        // the later ones depend on that unit.
        int unitCount = units.Length - 1;
        int pieceCount = (unitCount + InsideOutside.MaxUnits - 1) / InsideOutside.MaxUnits;
        int unitsBefore = 0;
        int root = ArcMatrix.Root;
        for (int piece = 0; piece < pieceCount; piece++)
        {
            using var scratch = new Scratch();
            int length = (unitCount - unitsBefore) / (pieceCount - piece);
            Unit[] pieceUnits = pieceCount == 1 ? units : [Unit.Root, .. units.AsSpan(unitsBefore + 1, length)];
            var probabilities = Marginals(pieceUnits, scratch);

            // Minimum Bayes risk decoding: this is the tree with the most expected right arcs.
            int[] tree = EisnerDecoder.BestTree(probabilities, scratch);
            MakeLikeliest(tree, probabilities);
            ListArcs(probabilities, unitsBefore, root, arcs);
            if (piece == 0)
            {
                root = Array.IndexOf(tree, ArcMatrix.Root) + 1;
            }

            unitsBefore += length;
        }

        return CollectionsMarshal.AsSpan(arcs);
    }

    /// <summary>
    /// Makes each unit's head in the tree its likeliest. Where another head was, the two are nearly tied, and they
    /// change places.
    /// </summary>
    private static void MakeLikeliest(int[] tree, ArcMatrix probabilities)
    {
        for (int dependent = 1; dependent <= tree.Length; dependent++)
        {
            var row = probabilities.Row(dependent);
            int likeliest = probabilities.BestHead(dependent);
            int inTree = tree[dependent - 1];
            float highest = row[likeliest];
            row[likeliest] = row[inTree];

            // The least increase breaks an exact tie.
            row[inTree] = MathF.BitIncrement(highest);
        }
    }

    /// <summary>Adds a piece's plausible arcs to a list, with its units numbered as in the whole sentence.</summary>
    private static void ListArcs(ArcMatrix probabilities, int unitsBefore, int root, List<ListedArc> arcs)
    {
        for (int dependent = 1; dependent <= probabilities.UnitCount; dependent++)
        {
            var row = probabilities.Row(dependent);
            for (int head = 0; head < row.Length; head++)
            {
                if (row[head] >= LeastListed && head != dependent)
                {
                    int headInSentence = head == ArcMatrix.Root ? root : unitsBefore + head;
                    arcs.Add(new ListedArc(unitsBefore + dependent, headInSentence, Math.Min(1, row[head])));
                }
            }
        }
    }

    private ArcMatrix Marginals(Unit[] units, Scratch scratch)
    {
        // A unit that is alone depends on the root, whatever the experts say.
        if (units is [_, _])
        {
            var certain = ArcMatrix.Zeros(1, scratch);
            certain[1, ArcMatrix.Root] = 1;
            return certain;
        }

        return Weights.Marginals(Sparse.Score(units, scratch), Network.Score(units, scratch), scratch);
    }
}
