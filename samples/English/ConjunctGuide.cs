namespace Leftcorner.Samples.English;

/// <summary>
/// Makes a guide less sure where a later conjunct attaches, which leaves the preferences more to decide. The model
/// scores one arc at a time, so it cannot compare whole conjuncts, and it loses sight of the first in a long list.
/// </summary>
internal sealed class ConjunctGuide(IDependencyGuide guide) : IDependencyGuide
{
    /// <summary>The power to which those arcs' probabilities are raised.</summary>
    private const double Trust = 0.5;

    /// <summary>How likely a shared dependent is, beside one of the second verb alone.</summary>
    private const double Sharing = 0.8;

    private const double Negligible = 1e-4;

    public void Suggest(IReadOnlyList<Token> words, ArcTable arcs)
    {
        guide.Suggest(words, arcs);
        int last = words.Count;
        while (last > 0 && words[last - 1].Tags is not ["CCONJ", ..])
        {
            last--;
        }

        // A joining word depends on the conjunct after it.
        var later = Enumerable
            .Range(1, last)
            .Where(word => words[word - 1] is { Tags: ["CCONJ", ..] } or { Text: "," or ";" })
            .Select(word => (Joiner: word, arcs.HeadsOf(word).DefaultIfEmpty().MaxBy(arc => arc.Probability).Head))
            .Where(link => link.Head > link.Joiner)
            .DistinctBy(link => link.Head);
        Dictionary<int, Dictionary<int, double>> firstsOf = [];
        foreach (var (joiner, conjunct) in later)
        {
            // An arc to a later conjunct stands for one to the first conjunct of that list too.
            var firsts = firstsOf[conjunct] = [];
            foreach (var (head, probability) in arcs.HeadsOf(conjunct).Where(arc => arc.Head > 0 && arc.Head < joiner))
            {
                foreach (
                    var (first, share) in (firstsOf.GetValueOrDefault(head) ?? [])
                        .Prepend(new(head, 1))
                        .Where(first => first.Value * probability > Negligible)
                )
                {
                    firsts[first] = Math.Min(1, firsts.GetValueOrDefault(first) + (share * probability));
                }
            }

            foreach (var (first, probability) in firsts)
            {
                arcs.Add(conjunct, first, Math.Pow(probability, Trust));
            }

            if (
                joiner > 1
                && conjunct == joiner + 1
                && words[joiner - 2].Tags is ["VERB", ..] tags
                && tags.SequenceEqual(words[conjunct - 1].Tags)
            )
            {
                ShareDependents(arcs, joiner - 1, conjunct);
            }
        }
    }

    /// <summary>What follows two joined verbs may belong to both, and then it depends on the first.</summary>
    private static void ShareDependents(ArcTable arcs, int first, int second)
    {
        for (int word = second + 1; word <= arcs.WordCount; word++)
        {
            if (arcs.HeadsOf(word).FirstOrDefault(arc => arc.Head == second).Probability is > 0 and var probability)
            {
                arcs.Add(word, first, probability * Sharing);
            }
        }
    }
}
