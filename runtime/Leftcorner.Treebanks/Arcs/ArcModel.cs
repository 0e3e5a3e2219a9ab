namespace Leftcorner.Treebanks;

/// <summary>The probabilities of arcs between units: a product of two experts, each raised to a power that calibrates it.</summary>
internal sealed record ArcModel(SparseArcScorer Sparse, ArcNetwork Network, float SparsePower, float NetworkPower)
{
    /// <summary>Less likely arcs are not listed.</summary>
    public const double Plausible = 1e-4;

    public static ArcModel Train(IReadOnlyList<ArcExample> examples, int? epochs, TrainingRun run)
    {
        // Both experts are too sure of sentences that they have seen, so the powers are fitted on some that they have not.
        int every = Math.Clamp(examples.Count / 100, 8, 40);
        var parts = examples
            .Select((example, i) => (example, i))
            .ToLookup(pair => examples.Count >= 200 && pair.i % every == 0, pair => pair.example);
        ArcExample[] seen = [.. parts[false]];
        var model = new ArcModel(
            SparseArcScorer.Train(seen, run),
            ArcNetworkTrainer.Train(seen, epochs, run),
            0.25f,
            0.35f
        );
        return parts[true].Any() ? model.Calibrated(parts[true], run) : model;
    }

    /// <summary>Lists the plausible arcs. Each unit's likeliest head is its head in one projective tree.</summary>
    public void Suggest(Unit[] units, ArcTable arcs)
    {
        // A very long sentence is taken in pieces, and the roots of the later ones depend on that of the first.
        int total = units.Length - 1,
            pieces = (total + ProjectiveTrees.MaxUnits - 1) / ProjectiveTrees.MaxUnits,
            root = 0;
        for (int piece = 0, before = 0; piece < pieces; piece++)
        {
            using var scratch = new Scratch();
            int n = (total - before) / (pieces - piece);
            Unit[] part = [Unit.Root, .. units.AsSpan(before + 1, n)];
            float[] table = Marginals(Sparse.Score(part, scratch), Network.Score(part, scratch), n, scratch);
            int[] tree = ProjectiveTrees.BestTree(table, n, scratch);
            for (int d = 1; d <= n; d++)
            {
                // Where a unit's likeliest head does not fit the tree the two are nearly tied, and they change places.
                var row = table.AsSpan(d * (n + 1), n + 1);
                int best = ProjectiveTrees.Best(table, d, n),
                    chosen = tree[d - 1];
                (row[best], row[chosen]) = (row[chosen], row[best]);
                row[chosen] = MathF.BitIncrement(row[chosen]);
                for (int h = 0; h <= n; h++)
                {
                    if (row[h] >= Plausible && h != d)
                    {
                        arcs.Add(before + d, h == 0 ? root : before + h, Math.Min(1, row[h]));
                    }
                }
            }

            root = piece == 0 ? Array.IndexOf(tree, 0) + 1 : root;
            before += n;
        }
    }

    private float[] Marginals(float[] sparse, float[] network, int n, Scratch scratch)
    {
        int cells = (n + 1) * (n + 1);
        float[] table = scratch.Take(cells);
        for (int i = 0; i < cells; i++)
        {
            table[i] = (SparsePower * sparse[i]) + (NetworkPower * network[i]);
        }

        ProjectiveTrees.ToMarginals(table, n);
        return table;
    }

    /// <summary>Finds, by a pattern search, the powers under which the right arcs are likeliest.</summary>
    private ArcModel Calibrated(IEnumerable<ArcExample> unseen, TrainingRun run)
    {
        using var scores = new Scratch();
        var scored = run.Map(unseen, (example, _) =>
            (example.Heads, Sparse: Sparse.Score(example.Units, scores), Network: Network.Score(example.Units, scores))
        );
        var best = this;
        for (float step = 0.16f; step > 0.015f; )
        {
            ArcModel[] near =
            [
                best,
                best with
                {
                    SparsePower = best.SparsePower + step,
                },
                best with
                {
                    SparsePower = best.SparsePower - step,
                },
                best with
                {
                    NetworkPower = best.NetworkPower + step,
                },
                best with
                {
                    NetworkPower = best.NetworkPower - step,
                },
            ];
            var next = near.Where(model => model is { SparsePower: >= 0 and <= 2, NetworkPower: >= 0 and <= 2 })
                .MinBy(Loss)!;
            step /= ReferenceEquals(next, best) ? 2 : 1;
            best = next;
        }

        return best;

        double Loss(ArcModel model) =>
            run.Map(scored, (sentence, _) =>
                {
                    using var scratch = new Scratch();
                    int n = sentence.Heads.Length;
                    float[] table = model.Marginals(sentence.Sparse, sentence.Network, n, scratch);
                    return sentence
                        .Heads.Select((head, i) => -Math.Log(table[((i + 1) * (n + 1)) + head] + Plausible))
                        .Sum();
                })
                .Sum();
    }
}
