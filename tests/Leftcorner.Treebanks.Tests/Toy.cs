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
        string[] nouns = ["cat", "dog", "owl", "lamp", "spoon"];
        string[] verbs = ["see", "hit", "like"];
        string[] prepositions = ["with", "of", "near"];
        for (int i = 0; i < count; i++)
        {
            string preposition = Pick(random, prepositions);
            string subject = Pick(random, nouns);
            string verb = Pick(random, verbs);
            string directObject = Pick(random, nouns);
            string lastNoun = Pick(random, nouns);
            bool attachesToVerb = preposition == "with" || (preposition == "near" && random.Next(2) == 0);
            yield return new([
                Word(subject, "NOUN", 4),
                Word("do", "AUX", 4, "SpaceAfter=No"),
                Word("n't", "PART", 4),
                Word(verb, "VERB", 0),
                Word(directObject, "NOUN", 4),
                Word(preposition, "ADP", 7),
                Word(lastNoun, "NOUN", attachesToVerb ? 4 : 5, "SpaceAfter=No"),
                Word(".", "PUNCT", 4),
            ]);
        }
    }

    /// <summary>A chunk in の depends on the next, and any other on the verb.</summary>
    public static IEnumerable<ConlluSentence> Unspaced(int count, int seed)
    {
        const string Start = "BunsetuBILabel=B|SpaceAfter=No";
        const string Inside = "BunsetuBILabel=I|SpaceAfter=No";
        var random = new Random(seed);
        string[] nouns = ["猫", "学校", "ランプ", "先生"];
        string[] particles = ["が", "を", "の"];
        for (int i = 0; i < count; i++)
        {
            int phrases = random.Next(1, 5);
            int verb = (2 * phrases) + 1;
            var words = new List<ConlluWord>();
            for (int k = 0; k < phrases; k++)
            {
                string particle = Pick(random, particles);
                int nextChunk = words.Count + 3;
                words.Add(Word(Pick(random, nouns), "NOUN", particle == "の" ? nextChunk : verb, Start));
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

        bool HasProjectiveArc(int dependent)
        {
            int head = heads[dependent - 1];
            var between = Enumerable.Range(Math.Min(dependent, head) + 1, Math.Abs(dependent - head) - 1);
            return between.All(word => Descends(word, head));
        }

        bool hasOneRoot = heads.Count(head => head == 0) == 1;
        return hasOneRoot && Enumerable.Range(1, heads.Count).All(word => Descends(word, 0) && HasProjectiveArc(word));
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
