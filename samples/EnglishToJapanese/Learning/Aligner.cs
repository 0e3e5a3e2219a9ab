namespace EnglishToJapanese.Learning;

/// <summary>
/// Links each Japanese unit to an English word. IBM model 1 is trained in both directions at once, and each counts a
/// link as far as the other agrees. The dictionary and the parts of speech weight the links beforehand.
/// </summary>
internal static class Aligner
{
    private const int Rounds = 7;
    private const double Unlinked = 0.004;

    public static void Align(IReadOnlyList<SentencePair> corpus, Edict edict)
    {
        Dictionary<(string English, string Japanese), int> numbers = [];
        var grids = corpus
            .Select(pair =>
                pair.Units.Select(unit =>
                        pair.Words.Select(word =>
                            {
                                numbers.TryAdd((word.Lemma, unit.Key), numbers.Count);
                                return (Pair: numbers[(word.Lemma, unit.Key)], Weight: Weight(word, unit, edict));
                            })
                            .ToArray()
                    )
                    .ToArray()
            )
            .ToArray();
        var ofEnglish = numbers
            .GroupBy(pair => pair.Key.English, pair => pair.Value)
            .Select(pairs => pairs.ToArray())
            .ToArray();
        var ofJapanese = numbers
            .GroupBy(pair => pair.Key.Japanese, pair => pair.Value)
            .Select(pairs => pairs.ToArray())
            .ToArray();
        double[] forward = [.. Enumerable.Repeat(0.1, numbers.Count)],
            backward = [.. forward];
        for (int round = 1; round <= Rounds; round++)
        {
            double[] counts = new double[numbers.Count];
            foreach (var (pair, grid) in corpus.Zip(grids))
            {
                double[] columns =
                [
                    .. pair.Words.Select(word =>
                        Unlinked + grid.Sum(row => backward[row[word.Index].Pair] * row[word.Index].Weight)
                    ),
                ];
                foreach (var (j, row) in grid.Index())
                {
                    double total = Unlinked + row.Sum(cell => forward[cell.Pair] * cell.Weight);
                    for (int i = 0; i < row.Length; i++)
                    {
                        double ahead = forward[row[i].Pair] * row[i].Weight / total,
                            back = backward[row[i].Pair] * row[i].Weight / columns[i];
                        counts[row[i].Pair] += Math.Pow(ahead * back, 0.6);
                        if (round == Rounds && ahead > 0.5 && back > 0.03)
                        {
                            pair.Links[j] = i;
                        }
                    }
                }
            }

            Normalise(counts, ofEnglish, forward);
            Normalise(counts, ofJapanese, backward);
        }
    }

    /// <summary>The added count keeps a rare word from claiming all the words that it meets.</summary>
    private static void Normalise(double[] counts, int[][] groups, double[] probabilities)
    {
        foreach (int[] group in groups)
        {
            double total = 2 + group.Sum(pair => counts[pair]);
            Array.ForEach(group, pair => probabilities[pair] = counts[pair] / total);
        }
    }

    private static double Weight(EnglishWord word, Unit unit, Edict edict) =>
        (edict.Pairs(word.Lemma, unit.Key) || edict.Pairs(word.Text, unit.Key) ? 4 : 1)
        * (
            word.IsGrammatical ? 0.2
            : word.Pos == Pos.Verb == (unit.Kind == UnitKind.Verb) ? 1
            : 0.6
        );
}
