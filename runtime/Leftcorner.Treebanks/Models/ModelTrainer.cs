namespace Leftcorner.Treebanks;

/// <summary>Trains a model's parts in turn.</summary>
internal static class ModelTrainer
{
    public static ModelParts Train(IEnumerable<ConlluSentence> treebank, TrainingOptions options, TrainingRun run)
    {
        if (options.Epochs < 1)
        {
            throw new ArgumentException("Training needs at least one epoch.");
        }

        var sentences = run.Map(treebank.Where(sentence => sentence.Words.Count > 0), (sentence, _) => sentence);
        int[][] heads = run.Map(sentences, (sentence, _) => TreeOf(sentence));
        Token[][] tokens = run.Map(sentences, (sentence, _) => sentence.ToTokens().ToArray());
        var marked = tokens.Where(sentence => sentence.Any(token => token.StartsChunk)).ToArray();
        bool chunks = options.Chunks ?? marked.Length * 2 > tokens.Length;
        if (sentences.Length == 0 || (chunks && marked.Length == 0))
        {
            throw new ArgumentException(
                sentences.Length == 0
                    ? "The treebank has no sentences."
                    : $"The treebank marks no chunks: no word has {ConlluWord.ChunkStart} in MISC."
            );
        }

        var words = run.Map(tokens, (sentence, _) => Word.Of(sentence));
        var heldOut = Lexicon.HeldOut(words, run);
        var segmenter = options.RawText ? Segmenter.Train(sentences, heldOut, run) : null;
        var tagger = Tagger.Train(tokens, words, heldOut, run);
        var chunker = chunks ? Chunker.Train(marked, run) : null;

        // Whatever a sentence lacks is filled in as it will be in use.
        tokens = run.Map(tokens, (sentence, _) =>
            (chunker?.Complete(tagger.Complete(sentence)) ?? tagger.Complete(sentence)).ToArray()
        );
        var headWords = chunks ? HeadWordModel.Train([.. tokens.Zip(heads)], run) : null;
        var relations = sentences
            .SelectMany(sentence => sentence.Words)
            .GroupBy(word => word.Deprel ?? "")
            .OrderByDescending(uses => uses.Count())
            .Select((uses, rank) => (uses.Key, Number: Math.Min(rank, ArcNetworkTrainer.Relations - 1)))
            .ToDictionary(entry => entry.Key, entry => entry.Number);
        var examples = run.Map(sentences, (sentence, i) =>
            ExampleOf(tokens[i], heads[i], [.. sentence.Words.Select(word => relations[word.Deprel ?? ""])], headWords)
        );
        ArcExample[] usable = [.. examples.Where(example => example.Heads.Length <= ProjectiveTrees.MaxUnits)];
        return usable.Length > 0
            ? new(ArcModel.Train(usable, options.Epochs, run), tagger, segmenter, chunker, headWords)
            : throw new ArgumentException(
                $"Every sentence is over the training limit of {ProjectiveTrees.MaxUnits} words or chunks."
            );
    }

    private static ArcExample ExampleOf(Token[] tokens, int[] heads, int[] relations, HeadWordModel? headWords)
    {
        if (headWords is null)
        {
            return new(Unit.OfWords(Word.Of(tokens)), heads, relations);
        }

        var chunks = Chunk.Of(tokens);
        int[] numbers = Chunk.Numbers(chunks),
            leaving = Array.ConvertAll(chunks, chunk => chunk.HeadWord(tokens, heads));
        return new(
            headWords.Analyse(tokens).Units,
            Array.ConvertAll(leaving, i => numbers[heads[i]]),
            Array.ConvertAll(leaving, i => relations[i])
        );
    }

    private static int[] TreeOf(ConlluSentence sentence)
    {
        int[] heads = sentence.RequireHeads(),
            firstReachedFrom = new int[heads.Length + 1];
        for (int start = 1; start <= heads.Length; start++)
        {
            int word = start;
            for (; word != 0 && firstReachedFrom[word] == 0; word = heads[word - 1])
            {
                firstReachedFrom[word] = start;
            }

            if (firstReachedFrom[word] == start)
            {
                throw new ConlluException(
                    sentence.Source,
                    sentence.Line,
                    $"The heads of this sentence form a cycle through word {word}."
                );
            }
        }

        return heads;
    }
}
