namespace Leftcorner.Samples.English.Maker;

/// <summary>
/// Writes three kinds of row: a lemma and how often it is a noun, verb, adjective and adverb, with 0 for never; a
/// function word, its two tags and how often it has them; and a form, a tag and the lemma, where endings would not give
/// it.
/// </summary>
internal static class LexiconFile
{
    private static readonly (string Part, string Upos)[] Parts =
    [
        ("noun", "NOUN"),
        ("verb", "VERB"),
        ("adj", "ADJ"),
        ("adv", "ADV"),
    ];

    public static IEnumerable<string> Lines(WordNet wordNet, List<VerbSense> verbNet, List<TreebankWord> treebank)
    {
        var seen = treebank
            .Where(word => GrammarText.IsPlain(word.Lemma))
            .CountBy(word => (word.Upos, word.Lemma))
            .ToDictionary();
        SortedDictionary<string, int[]> lemmas = new(StringComparer.Ordinal);
        foreach (var (i, (part, upos)) in Parts.Index())
        {
            var listed = wordNet
                .Lemmas(part)
                .Concat(seen.Where(use => use.Key.Upos == upos && use.Value > 1).Select(use => use.Key.Lemma))
                .Concat(part == "verb" ? verbNet.Select(sense => sense.Verb) : []);
            foreach (string lemma in listed.Distinct())
            {
                lemmas.TryAdd(lemma, new int[Parts.Length]);
                lemmas[lemma][i] = 1 + wordNet.Count(part, lemma) + seen.GetValueOrDefault((upos, lemma));
            }
        }

        var attested = treebank
            .Where(word =>
                word is { Xpos: not null, Upos: "NOUN" or "VERB" or "AUX" or "PRON" or "PART" }
                && word.Form.All(c => char.IsAsciiLetter(c) || c == '\'')
            )
            .GroupBy(word => (word.Form, Tag: word.Xpos!))
            .Where(uses => uses.Count() > 1)
            .Select(uses =>
                (uses.Key.Form, uses.Key.Tag, Lemma: uses.CountBy(word => word.Lemma).MaxBy(lemma => lemma.Value).Key)
            )
            .Where(row => row.Form != row.Lemma || row.Tag is "VBD" or "VBN" or "NNS");
        var tagsOf = treebank.Where(word => word.Xpos is not null).ToLookup(word => word.Form, word => word.Xpos);
        var irregular = wordNet
            .Irregular("noun")
            .Select(row => (row.Form, Tag: "NNS", row.Lemma))
            .Concat(
                wordNet
                    .Irregular("verb")
                    .SelectMany(row =>
                        (
                            row.Form is [.., 'i', 'n', 'g'] ? ["VBG"]
                            : row.Form is [.., 's'] ? ["VBZ"]
                            : (string[])["VBD", "VBN"]
                        ).Select(tag => (row.Form, Tag: tag, row.Lemma))
                    )
            )
            // WordNet does not tell a past from a participle. The treebank does, for a form that it has often.
            .Where(row => tagsOf[row.Form].Count() < 20 || tagsOf[row.Form].Contains(row.Tag));
        var closed = treebank
            .Where(word =>
                word is { Xpos: not null, Upos: "ADP" or "AUX" or "DET" or "PRON" or "SCONJ" or "CCONJ" or "PART" }
                && word.Form.All(char.IsAsciiLetter)
            )
            .CountBy(word => $"{word.Form}\t{word.Upos}\t{word.Xpos}")
            .Where(row => row.Value >= 3)
            .Select(row => $"{row.Key}\t{row.Value}");

        // A long word that is no verb and occurs in no text is told as well by its ending.
        return lemmas
            .Where(lemma => lemma.Key.Length <= 9 || lemma.Value[1] > 0 || lemma.Value.Max() > 1)
            .Select(lemma => $"{lemma.Key}\t{string.Join('\t', lemma.Value)}")
            .Concat(
                attested
                    .Concat(irregular)
                    .DistinctBy(row => (row.Form, row.Tag))
                    .Select(row => $"{row.Form}\t{row.Tag}\t{row.Lemma}")
                    .Concat(closed)
                    .Order(StringComparer.Ordinal)
            );
    }
}
