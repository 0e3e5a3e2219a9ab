namespace Leftcorner.Samples.English.Maker;

/// <summary>
/// The paper's lists of verbs, nouns and adjectives with their prepositions, as costs. A word's rate is smoothed
/// towards its category's.
/// </summary>
internal static class Prepositions
{
    /// <summary>How many uses of a word count as much as its category does.</summary>
    private const int Smoothing = 20;

    /// <summary>
    /// The cost in the category that a preposition likes best, and what each factor of e in its rate changes.
    /// </summary>
    private const double Usual = 0.5,
        Slope = 0.25;

    private static readonly (string Category, string Upos)[] Categories =
    [
        ("verb", "VERB"),
        ("noun", "NOUN"),
        ("name", "PROPN"),
        ("adjective", "ADJ"),
    ];

    public static IEnumerable<string> Lines(List<TreebankWord> treebank)
    {
        var heads = treebank.ToLookup(word => word.Upos);
        string[] markers =
        [
            .. treebank
                .SelectMany(MarkersOf)
                .CountBy(marker => marker)
                .Where(marker => marker.Value >= 20)
                .Select(marker => marker.Key)
                .Order(StringComparer.Ordinal),
        ];
        var rates = Categories.ToDictionary(known => known.Upos, known => Rates([.. heads[known.Upos]], _ => 0.001));
        List<(string, string)> preferences = [],
            frames = [];
        foreach (var (category, upos) in Categories)
        {
            preferences.Add((category, Costs(rates[upos])));
            foreach (
                var uses in heads[upos]
                    .Where(word => upos != "PROPN" && GrammarText.IsPlain(word.Lemma))
                    .GroupBy(word => word.Lemma)
            )
            {
                var own = Rates([.. uses], marker => rates[upos][marker]);
                var telling = own.Where(rate =>
                        Math.Abs(CostOf(rate.Key, rate.Value) - CostOf(rate.Key, rates[upos][rate.Key])) >= 0.3
                    )
                    .ToList();
                preferences.AddRange(
                    telling.Count == 0 ? [] : [(GrammarText.Head(category, uses.Key), Costs(telling))]
                );

                // A noun or adjective that often has a preposition half requires it. A person after "to" or "for" is
                // likelier to be the verb's goal.
                string[] bound =
                [
                    .. own.Where(rate =>
                            upos != "VERB" && rate is { Value: >= 0.15, Key: not ("of" or "in" or "at" or "by") }
                        )
                        .Select(rate =>
                            $"[\"{rate.Key}\"{(upos == "NOUN" && rate.Key is "to" or "for" ? "(#inanimate|gerund)" : "")}]"
                        ),
                ];
                frames.AddRange(
                    bound.Length == 0 ? [] : [(GrammarText.Head(category, uses.Key), $": {string.Join(", ", bound)}")]
                );
            }
        }

        return GrammarText.Grouped("frame", frames).Concat(GrammarText.Grouped("prefer", preferences));

        Dictionary<string, double> Rates(List<TreebankWord> uses, Func<string, double> prior)
        {
            var counts = uses.SelectMany(MarkersOf).CountBy(marker => marker).ToDictionary();
            return markers.ToDictionary(
                marker => marker,
                marker => (counts.GetValueOrDefault(marker) + (Smoothing * prior(marker))) / (uses.Count + Smoothing)
            );
        }

        double CostOf(string marker, double rate) =>
            Math.Round(Math.Clamp(Usual + (Slope * Math.Log(rates.Values.Max(all => all[marker]) / rate)), 0, 1.5), 1);

        string Costs(IEnumerable<KeyValuePair<string, double>> known) =>
            ": "
            + string.Join(
                ", ",
                known
                    .GroupBy(rate => CostOf(rate.Key, rate.Value), rate => rate.Key)
                    .OrderBy(same => same.Key)
                    .Select(same => GrammarText.Markers(same) + GrammarText.Cost(same.Key))
            );
    }

    private static IEnumerable<string> MarkersOf(TreebankWord head) =>
        head
            .Dependents.Where(phrase => phrase.Relation is "obl" or "obl:agent" or "nmod" or "advcl" or "acl")
            .Select(phrase =>
                phrase.Dependents.Find(word =>
                    word is { Relation: "case" or "mark", Upos: not "PART" } && GrammarText.IsPlain(word.Form)
                )
            )
            .OfType<TreebankWord>()
            .Select(marker =>
                string.Join(
                    ' ',
                    marker
                        .Dependents.Where(word => word.Relation == "fixed" && GrammarText.IsPlain(word.Form))
                        .Prepend(marker)
                        .Select(word => word.Form)
                )
            );
}
