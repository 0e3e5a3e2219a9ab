namespace EnglishToJapanese.Learning;

/// <summary>Where the learner finds what it reads. The defaults are those of Debian's packages.</summary>
internal sealed record Sources(string Corpus, string Model)
{
    public string MecabDictionary { get; init; } = "/var/lib/mecab/dic/ipadic-utf8";

    public string Edict { get; init; } = "/usr/share/edict/edict";

    public string WordNet { get; init; } = "/usr/share/wordnet";
}

/// <summary>
/// Learns the translator's words, patterns and costs from parallel text, and writes them as grammar files.
/// </summary>
internal static class Learner
{
    public static void Run(Sources sources, string folder, TextWriter log)
    {
        Directory.CreateDirectory(folder);
        log.WriteLine("Reading the dictionaries.");
        var (wordNet, edict) = (new WordNet(sources.WordNet), new Edict(sources.Edict));
        log.WriteLine("Analysing and aligning the corpus.");
        var corpus = new Corpus(sources.Corpus, sources.Model, sources.MecabDictionary, wordNet, edict);

        var lexicon = new WordLearner(corpus, wordNet, edict);
        var (predicates, pairs, phrases) = (
            new PredicateLearner(corpus, lexicon),
            new PairLearner(lexicon, wordNet),
            new PhraseLearner(corpus, lexicon)
        );
        foreach (var (pair, word) in corpus.Pairs.SelectMany(pair => pair.Words.Select(word => (pair, word))))
        {
            predicates.Observe(pair, word);
            pairs.Observe(pair, word);
            phrases.Observe(pair, word);
        }

        GrammarFile words =
                new("words", "Lexical rules: words and set phrases, what verbs take, and classes of nouns."),
            patterns = new("patterns", "Pattern rules: how words are translated when they meet."),
            categories =
                new("categories", "Category rules: how a word is translated when it meets any noun of a class.");
        lexicon.Write(words);
        phrases.Write(words);
        pairs.WriteClasses(words);
        predicates.Write(words, patterns);
        pairs.Write(patterns, categories);
        log.WriteLine($"Learned {lexicon.Count} words from {corpus.Pairs.Count} pairs.");
        foreach (var file in new[] { words, patterns, categories })
        {
            file.Write(folder);
            log.WriteLine($"{file.Name}: {file.Count} statements");
        }
    }
}
