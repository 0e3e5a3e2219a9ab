namespace Leftcorner.Treebanks.Tests;

/// <summary>Two invented languages, and models trained on them once.</summary>
internal static class Toy
{
    private static readonly Lazy<DependencyModel> Words = new(() => DependencyModel.Train(Spaced(900, 1), Quick));
    private static readonly Lazy<DependencyModel> Chunks = new(() => DependencyModel.Train(Unspaced(200, 1), Quick));

    public static TrainingOptions Quick => new() { Epochs = 4 };

    public static DependencyModel WordModel => Words.Value;

    public static DependencyModel ChunkModel => Chunks.Value;

    /// <summary>"with" attaches to the verb, "of" to the object, and "near" to either by the toss of a coin.</summary>
    public static IEnumerable<ConlluSentence> Spaced(int count, int seed)
    {
        var random = new Random(seed);
        string[] nouns = ["cat", "dog", "owl", "lamp", "spoon"],
            verbs = ["see", "hit", "like"],
            prepositions = ["with", "of", "near"];
        for (int i = 0; i < count; i++)
        {
            string preposition = Pick(random, prepositions);
            yield return new([
                Word(Pick(random, nouns), "NOUN", 4),
                Word("do", "AUX", 4, "SpaceAfter=No"),
                Word("n't", "PART", 4),
                Word(Pick(random, verbs), "VERB", 0),
                Word(Pick(random, nouns), "NOUN", 4),
                Word(preposition, "ADP", 7),
                Word(
                    Pick(random, nouns),
                    "NOUN",
                    preposition == "with" || (preposition == "near" && random.Next(2) == 0) ? 4 : 5,
                    "SpaceAfter=No"
                ),
                Word(".", "PUNCT", 4),
            ]);
        }
    }

    /// <summary>A chunk in の depends on the next, and any other on the verb.</summary>
    public static IEnumerable<ConlluSentence> Unspaced(int count, int seed)
    {
        const string Start = "BunsetuBILabel=B|SpaceAfter=No",
            Inside = "BunsetuBILabel=I|SpaceAfter=No";
        var random = new Random(seed);
        string[] nouns = ["猫", "学校", "ランプ", "先生"],
            particles = ["が", "を", "の"];
        for (int i = 0; i < count; i++)
        {
            int phrases = random.Next(1, 5);
            var words = new List<ConlluWord>();
            for (int k = 0; k < phrases; k++)
            {
                string particle = Pick(random, particles);
                words.Add(
                    Word(Pick(random, nouns), "NOUN", particle == "の" ? words.Count + 3 : (2 * phrases) + 1, Start)
                );
                words.Add(Word(particle, "ADP", words.Count, Inside));
            }

            yield return new([.. words, Word("見", "VERB", 0, Start), Word("た", "AUX", words.Count + 1, Inside)]);
        }
    }

    public static Token[] Bare(string words) => [.. words.Split(' ').Select(word => new Token(word))];

    public static ArcTable Arcs(this DependencyModel model, IReadOnlyList<Token> words)
    {
        var arcs = new ArcTable(words.Count);
        model.Suggest(words, arcs);
        return arcs;
    }

    public static double Probability(this ArcTable arcs, int dependent, int head) =>
        arcs.HeadsOf(dependent).SingleOrDefault(arc => arc.Head == head).Probability;

    public static byte[] Bytes(this DependencyModel model)
    {
        using var stream = new MemoryStream();
        model.Save(stream);
        return stream.ToArray();
    }

    public static bool IsProjectiveTree(IReadOnlyList<int> heads)
    {
        bool Descends(int word, int ancestor)
        {
            for (int steps = 0; word != ancestor && word != 0 && steps < heads.Count; steps++)
            {
                word = heads[word - 1];
            }

            return word == ancestor;
        }

        return heads.Count(head => head == 0) == 1
            && Enumerable
                .Range(1, heads.Count)
                .All(d =>
                    Descends(d, 0)
                    && Enumerable
                        .Range(Math.Min(d, heads[d - 1]) + 1, Math.Abs(d - heads[d - 1]) - 1)
                        .All(k => Descends(k, heads[d - 1]))
                );
    }

    private static string Pick(Random random, string[] items) => items[random.Next(items.Length)];

    private static ConlluWord Word(string form, string upos, int head, string? misc = null) =>
        new(form)
        {
            Upos = upos,
            Xpos = "x" + upos,
            Head = head,
            Misc = misc,
        };
}
