using Leftcorner.Treebanks;

namespace EnglishToJapanese.Learning;

/// <summary>The training pairs, analysed and aligned.</summary>
internal sealed class Corpus
{
    private const int LongestPhrase = 6;

    private readonly Dictionary<string, int> phrases = [];
    private readonly Dictionary<string, int> japanese = [];
    private readonly HashSet<string> sentences = [];

    public Corpus(string folder, string model, string mecabDictionary, WordNet wordNet, Edict edict)
    {
        string[] english = File.ReadAllLines(Path.Combine(folder, "train.en")),
            translations = File.ReadAllLines(Path.Combine(folder, "train.ja"));
        if (english.Length != translations.Length)
        {
            throw new InvalidDataException(
                $"In {folder}, train.en has {english.Length} lines and train.ja has {translations.Length}."
            );
        }

        var lines = english.Zip(translations).Where(pair => !string.IsNullOrWhiteSpace(pair.First)).ToList();
        var analyses = Mecab.Analyse(lines.Select(pair => pair.Second), mecabDictionary);
        if (analyses.Count != lines.Count)
        {
            throw new InvalidDataException(
                $"mecab analysed {analyses.Count} of {lines.Count} sentences with the dictionary in {mecabDictionary}."
            );
        }

        Pairs =
        [
            .. Parse(lines.Select(pair => pair.First), model)
                .Zip(analyses, (tree, morphemes) =>
                    new SentencePair(EnglishWord.Read(tree, wordNet), Unit.Group(morphemes))
                ),
        ];
        Aligner.Align(Pairs, edict);
        foreach (var pair in Pairs)
        {
            pair.Units.ForEach(unit => japanese.Increase(unit.Key));
            sentences.Add(string.Join(' ', pair.Words.Where(word => word.Tag != "PUNCT").Select(word => word.Text)));
            foreach (var word in pair.Words)
            {
                for (int last = word.Index; last < Math.Min(pair.Words.Length, word.Index + LongestPhrase); last++)
                {
                    string phrase = pair.Text(word.Index, last);
                    phrases.Increase(phrase);
                    phrases.Increase('@' + word.Lemma + phrase[word.Text.Length..]);
                }
            }
        }
    }

    public IReadOnlyList<SentencePair> Pairs { get; }

    /// <summary>How often some English words stand in a row, however they were parsed.</summary>
    public int Count(string phrase) => phrases.GetValueOrDefault(phrase);

    /// <summary>How often any form of a word stands before some others.</summary>
    public int Count(string lemma, string rest) => Count($"@{lemma} {rest}");

    public int CountJapanese(string word) => japanese.GetValueOrDefault(word);

    public bool HasSentence(string words) => sentences.Contains(words);

    private static IEnumerable<ConlluSentence> Parse(IEnumerable<string> lines, string model)
    {
        var parser = DependencyModel.Load(model);
        return lines.Select(line => EnglishWord.Parse(line, parser));
    }
}
