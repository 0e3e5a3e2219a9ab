namespace Leftcorner.Treebanks;

/// <summary>Checks a treebank, and trains a model's parts on it in turn.</summary>
internal static class ModelTrainer
{
    public static ModelParts Train(IEnumerable<ConlluSentence> treebank, TrainingOptions options, TrainingRun run)
    {
        if (options.Epochs < 1)
        {
            throw new ArgumentException("Training needs at least one epoch.");
        }

        // The treebank may be a large file that is read only now, so even this copy can be cancelled.
        var sentences = run.Map(treebank.Where(sentence => sentence.Words.Count > 0), sentence => sentence);
        if (sentences.Length == 0)
        {
            throw new ArgumentException("The treebank has no sentences.");
        }

        int[][] heads = run.Map(sentences, AcyclicHeadsOf);
        Token[][] tokens = run.Map(sentences, sentence => sentence.ToTokens().ToArray());
        var chunked = SentencesToLearnChunksFrom(tokens, options);

        var words = run.Map(tokens, sentence => Word.Of(sentence));
        var heldOut = Lexicon.HeldOut(words, run);
        var segmenter = options.RawText ? Segmenter.Train(sentences, heldOut, run) : null;
        var tagger = Tagger.Train(tokens, words, heldOut, run);

        // Whatever a sentence lacks is filled in as it will be in use.
        tokens = run.Map(tokens, sentence => tagger.Complete(sentence).ToArray());
        ChunkParts? chunks = null;
        if (chunked is not null)
        {
            var chunker = Chunker.Train(chunked, run);
            tokens = run.Map(tokens, sentence => chunker.Complete(sentence).ToArray());
            chunks = new ChunkParts(chunker, HeadWordModel.Train(tokens, heads, run));
        }

        int[][] relations = NumberRelations(sentences, run);
        var examples = run.Map(tokens, (sentence, i) => ExampleOf(sentence, heads[i], relations[i], chunks));
        var arcs = ArcModel.Train(WithinLimit(examples), options.Epochs, run);
        return new ModelParts(arcs, tagger, segmenter, chunks);
    }

    private static int[] AcyclicHeadsOf(ConlluSentence sentence)
    {
        // Walk up from each word in turn. A walk that meets an earlier one will reach the root, and one that meets
        // itself has found a cycle.
        const int Unvisited = 0;
        int[] heads = sentence.RequireHeads();
        int[] visitedFrom = new int[heads.Length + 1];
        for (int start = 1; start <= heads.Length; start++)
        {
            int word = start;
            while (word != ArcMatrix.Root && visitedFrom[word] == Unvisited)
            {
                visitedFrom[word] = start;
                word = heads[word - 1];
            }

            if (visitedFrom[word] == start)
            {
                throw sentence.Error($"The heads of this sentence form a cycle through word {word}.");
            }
        }

        return heads;
    }

    /// <summary>The sentences that mark chunks, or null if the model's arcs are to join words.</summary>
    private static Token[][]? SentencesToLearnChunksFrom(Token[][] sentences, TrainingOptions options)
    {
        var marked = Array.FindAll(sentences, tokens => tokens.Any(token => token.StartsChunk));
        bool mostAreMarked = marked.Length * 2 > sentences.Length;
        bool learnsChunks = options.Chunks ?? mostAreMarked;
        if (!learnsChunks)
        {
            return null;
        }

        if (marked.Length == 0)
        {
            throw new ArgumentException($"The treebank marks no chunks: no word has {ConlluWord.ChunkStart} in MISC.");
        }

        return marked;
    }

    /// <summary>For each word of each sentence, the number of its relation, where the commonest is 0.</summary>
    private static int[][] NumberRelations(ConlluSentence[] sentences, TrainingRun run)
    {
        static string RelationOf(ConlluWord word) => word.Deprel ?? "";

        var uses = sentences.SelectMany(sentence => sentence.Words).GroupBy(RelationOf);
        var numbers = new Dictionary<string, int>();
        foreach (var relation in uses.OrderByDescending(group => group.Count()))
        {
            numbers.Add(relation.Key, Math.Min(numbers.Count, ArcNetworkTrainer.RelationCount - 1));
        }

        return run.Map(sentences, sentence => sentence.Words.Select(word => numbers[RelationOf(word)]).ToArray());
    }

    private static ArcExample ExampleOf(Token[] tokens, int[] heads, int[] relations, ChunkParts? chunkParts)
    {
        if (chunkParts is null)
        {
            return new ArcExample(WordUnits.Of(Word.Of(tokens)), heads, relations);
        }

        // A chunk has the arc of its head word.
        var chunks = Chunk.Of(tokens);
        int[] chunkNumbers = Chunk.NumbersByWord(chunks);
        int[] headWords = Array.ConvertAll(chunks, chunk => chunk.HeadWordIn(tokens, heads));
        return new ArcExample(
            chunkParts.HeadWords.Analyse(tokens).Units,
            Array.ConvertAll(headWords, word => chunkNumbers[heads[word]]),
            Array.ConvertAll(headWords, word => relations[word])
        );
    }

    private static ArcExample[] WithinLimit(ArcExample[] examples)
    {
        var usable = Array.FindAll(examples, example => example.Heads.Length <= InsideOutside.MaxUnits);
        if (usable.Length == 0)
        {
            throw new ArgumentException(
                $"Every sentence is over the training limit of {InsideOutside.MaxUnits} words or chunks."
            );
        }

        return usable;
    }
}
