namespace Leftcorner.Treebanks;

/// <summary>
/// A tag dictionary: the treebank's words, by the hash of their folded spelling, each with its ambiguity class. That is
/// a hash of the parts of speech that the word often has, so "walk" and "run" may share one.
/// </summary>
internal sealed record Lexicon(Dictionary<uint, uint> Entries)
{
    /// <summary>The ambiguity class of a word that is not listed. That of a listed word is odd.</summary>
    public const uint Unknown = 0;

    /// <summary>An even number, for what lies beyond either end of a sentence.</summary>
    public const uint NoWord = 2;

    // A class has at most three tags, each with at least a twentieth of the word's uses.
    private const int MostTags = 3;
    private const int UsesPerRareTag = 20;

    private const int FoldCount = 10;

    public static Lexicon Of(IEnumerable<Word[]> sentences)
    {
        var usesByForm = sentences.SelectMany(words => words).GroupBy(word => word.Form, word => word.Upos);
        return new Lexicon(usesByForm.ToDictionary(uses => uses.Key, AmbiguityClassOf));
    }

    /// <summary>
    /// Jackknifing: for each sentence, a lexicon made without its tenth of the treebank, so that training meets unknown
    /// words as often as use will.
    /// </summary>
    public static Lexicon[] HeldOut(Word[][] sentences, TrainingRun run)
    {
        int FoldOf(int sentence) => (int)((long)sentence * FoldCount / sentences.Length);
        Lexicon Without(int fold) => Of(sentences.Where((_, i) => FoldOf(i) != fold));

        var lexicons = run.Map(Enumerable.Range(0, FoldCount), Without);
        return [.. sentences.Select((_, i) => lexicons[FoldOf(i)])];
    }

    /// <summary>The word's ambiguity class, or <see cref="Unknown"/>.</summary>
    public uint TagsOf(uint form) => Entries.TryGetValue(form, out uint tags) ? tags : Unknown;

    private static uint AmbiguityClassOf(IEnumerable<uint> uposOfEachUse)
    {
        int uses = uposOfEachUse.Count();
        var common = uposOfEachUse.GroupBy(upos => upos).Where(tag => tag.Count() * UsesPerRareTag >= uses);
        var commonestFirst = common.OrderByDescending(tag => tag.Count()).ThenBy(tag => tag.Key);
        uint hash = 0;
        foreach (var tag in commonestFirst.Take(MostTags))
        {
            hash = FeatureHash.Of(hash, tag.Key);
        }

        return hash | 1;
    }
}
