namespace Leftcorner.Treebanks;

/// <summary>
/// Arc probabilities, a tagger and a segmenter, learned from a treebank. It is immutable, and safe to share between
/// threads.
/// </summary>
public sealed class DependencyModel : IDependencyGuide
{
    private const int TextLimit = 1_000_000;

    /// <summary>What errors call a model that has no path.</summary>
    private const string Unnamed = "The data";

    /// <summary>The bytes that the model was read from, which are what it saves.</summary>
    private readonly byte[] file;
    private readonly ModelParts parts;

    private DependencyModel(byte[] file, string name)
    {
        this.file = file;
        try
        {
            parts = PayloadReader.Read(ModelFile.Unpack(file));
        }
        catch (Exception error) when (error is InvalidDataException or IOException or FormatException)
        {
            throw ModelFile.Damaged(name, "its contents are malformed", error);
        }
    }

    /// <summary>Whether it learned arcs between chunks, which it expands with <see cref="ChunkArcs"/>.</summary>
    public bool UsesChunks => parts.Chunks is not null;

    /// <summary>Whether it has a segmenter, which <see cref="Tag(string)"/> needs.</summary>
    public bool ReadsRawText => parts.Segmenter is not null;

    /// <summary>Learns a model, on the calling thread. The same sentences and options give the same model.</summary>
    /// <param name="treebank">Sentences with heads, from one file or several.</param>
    /// <param name="options">What to learn.</param>
    /// <param name="progress">Told of each hundredth of each stage.</param>
    /// <param name="cancellationToken">Stops training.</param>
    /// <exception cref="ConlluException">A sentence is malformed, lacks a head, or has a cycle.</exception>
    /// <exception cref="ArgumentException">There are no sentences, or the options do not fit them.</exception>
    public static DependencyModel Train(
        IEnumerable<ConlluSentence> treebank,
        TrainingOptions? options = null,
        IProgress<TrainingProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(treebank);
        var run = new TrainingRun(progress, cancellationToken);
        var learned = ModelTrainer.Train(treebank, options ?? new TrainingOptions(), run);

        // Going through the file's bytes makes a new model behave exactly as a loaded one.
        return new DependencyModel(ModelFile.Pack(PayloadWriter.Write(learned)), "The new model");
    }

    /// <summary>Loads a model file.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidDataException">It is not a model, is damaged, or has a newer format.</exception>
    public static DependencyModel Load(string path)
    {
        using var stream = File.OpenRead(path);
        return new DependencyModel(ModelFile.Read(stream, path), path);
    }

    /// <summary>
    /// Loads a model from the rest of a stream, such as an embedded resource, and leaves the stream open.
    /// </summary>
    /// <param name="stream">The bytes of a model file.</param>
    /// <exception cref="InvalidDataException">It is not a model, is damaged, or has a newer format.</exception>
    public static DependencyModel Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new DependencyModel(ModelFile.Read(stream, Unnamed), Unnamed);
    }

    /// <summary>Loads a model from memory.</summary>
    /// <param name="bytes">The bytes of a model file.</param>
    /// <exception cref="InvalidDataException">It is not a model, is damaged, or has a newer format.</exception>
    public static DependencyModel Load(byte[] bytes) => Load(new MemoryStream(bytes, writable: false));

    /// <summary>Writes the model file atomically: a file already there is replaced whole or not at all.</summary>
    /// <param name="path">The file, by custom with the extension <c>.lcm</c>.</param>
    public void Save(string path) => ModelFile.WriteAtomically(path, file);

    /// <summary>Writes the bytes of the model file, and leaves the stream open.</summary>
    /// <param name="stream">Where to write.</param>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(file);
    }

    /// <summary>
    /// Splits a sentence into words as the treebank does, and gives them its tags and chunks. Only white space is left
    /// out.
    /// </summary>
    /// <param name="text">One sentence of raw text.</param>
    /// <exception cref="ArgumentException">The text has over a million characters.</exception>
    /// <exception cref="InvalidOperationException">The model has no segmenter.</exception>
    public IReadOnlyList<Token> Tag(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (text.Length > TextLimit)
        {
            throw new ArgumentException(
                $"The text has {text.Length} characters, which is over the limit of {TextLimit} for one sentence.",
                nameof(text)
            );
        }

        if (parts.Segmenter is null)
        {
            throw new InvalidOperationException(
                "This model was trained without a segmenter, so it cannot read raw text. "
                    + "Give it tokens, or train it for raw text."
            );
        }

        return Tag(parts.Segmenter.Split(text, parts.Tagger.Lexicon));
    }

    /// <summary>
    /// Fills in the UPOS and XPOS that words lack, and the chunks if no word starts one. What they have is kept.
    /// </summary>
    /// <param name="words">The sentence.</param>
    public IReadOnlyList<Token> Tag(IReadOnlyList<Token> words)
    {
        ArgumentNullException.ThrowIfNull(words);
        var tagged = parts.Tagger.Complete(words);
        return parts.Chunks?.Chunker.Complete(tagged) ?? tagged;
    }

    /// <summary>
    /// Lists the plausible arcs, to the root too. Each word's likeliest head is its head in one projective tree.
    /// Missing tags and chunks are guessed.
    /// </summary>
    /// <param name="words">The sentence.</param>
    /// <param name="arcs">An empty table for that many words.</param>
    public void Suggest(IReadOnlyList<Token> words, ArcTable arcs)
    {
        ArgumentNullException.ThrowIfNull(arcs);
        var tagged = Tag(words);
        if (arcs.WordCount != words.Count)
        {
            throw new ArgumentException(
                $"The table is for {arcs.WordCount} words, but the sentence has {words.Count}.",
                nameof(arcs)
            );
        }

        if (parts.Chunks is null)
        {
            foreach (var (dependent, head, probability) in parts.Arcs.Suggest(WordUnits.Of(Word.Of(tagged))))
            {
                arcs.Add(dependent, head, probability);
            }

            return;
        }

        var (chunks, units, headProbabilities) = parts.Chunks.HeadWords.Analyse(tagged);
        ChunkArcs.Expand(chunks, parts.Arcs.Suggest(units), headProbabilities, arcs);
    }

    /// <summary>
    /// Each word's likeliest head, with no grammar: its number from 1, or 0 for the root. They form a projective tree.
    /// </summary>
    /// <param name="words">The sentence.</param>
    public IReadOnlyList<int> PredictHeads(IReadOnlyList<Token> words)
    {
        ArgumentNullException.ThrowIfNull(words);
        var arcs = new ArcTable(words.Count);
        Suggest(words, arcs);
        int LikeliestHeadOf(int word) => arcs.HeadsOf(word).MaxBy(arc => arc.Probability).Head;

        return [.. Enumerable.Range(1, words.Count).Select(LikeliestHeadOf)];
    }
}
