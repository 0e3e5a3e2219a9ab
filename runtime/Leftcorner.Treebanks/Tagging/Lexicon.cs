namespace Leftcorner.Treebanks;

/// <summary>The treebank's words, by the hash of their folded spelling, each with a hash of the tags that it often has.</summary>
internal sealed record Lexicon(Dictionary<uint, uint> Entries)
{
    private const int Folds = 10;

    public static Lexicon Of(IEnumerable<Word[]> sentences) =>
        new(
            sentences
                .SelectMany(words => words)
                .GroupBy(word => word.Form)
                .ToDictionary(
                    uses => uses.Key,
                    uses =>
                        uses.GroupBy(word => word.Coarse)
                            .Where(tag => tag.Count() * 20 >= uses.Count())
                            .OrderByDescending(tag => tag.Count())
                            .ThenBy(tag => tag.Key)
                            .Take(3)
                            .Aggregate(0u, (hash, tag) => Hash.Of(hash, tag.Key)) | 1
                )
        );

    /// <summary>For each sentence, a lexicon made without its tenth of the treebank, so that training meets unknown words as often as use will.</summary>
    public static Lexicon[] HeldOut(Word[][] sentences, TrainingRun run)
    {
        int FoldOf(int i) => (int)((long)i * Folds / sentences.Length);
        var folds = run.Map(Enumerable.Range(0, Folds), (fold, _) => Of(sentences.Where((_, i) => FoldOf(i) != fold)));
        return [.. sentences.Select((_, i) => folds[FoldOf(i)])];
    }

    /// <summary>The word's tags, or 0 if it is unknown.</summary>
    public uint TagsOf(uint form) => Entries.TryGetValue(form, out uint tags) ? tags : 0;
}
