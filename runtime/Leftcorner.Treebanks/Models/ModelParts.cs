namespace Leftcorner.Treebanks;

/// <summary>What only a model whose arcs join chunks has.</summary>
internal sealed record ChunkParts(Chunker Chunker, HeadWordModel HeadWords);

/// <summary>All that a model has learned.</summary>
internal sealed record ModelParts(ArcModel Arcs, Tagger Tagger, Segmenter? Segmenter, ChunkParts? Chunks)
{
    /// <summary>Every table of weights, in the order of the file.</summary>
    public IEnumerable<ArraySegment<float>> Tables()
    {
        yield return Arcs.Sparse.Weights.Values;
        yield return Arcs.Network.Encoder.Embeddings.Memory;
        yield return Tagger.Labeller.Weights;
        if (Segmenter is not null)
        {
            yield return Segmenter.Labeller.Weights;
        }

        if (Chunks is not null)
        {
            yield return Chunks.Chunker.Labeller.Weights;
            yield return Chunks.HeadWords.Weights.Values;
        }

        foreach (var matrix in Arcs.Network.Matrices)
        {
            yield return matrix.Memory;
        }
    }
}
