namespace Leftcorner.Treebanks;

/// <summary>All that a model has learned. A model for chunks has both <paramref name="Chunker"/> and <paramref name="HeadWords"/>.</summary>
internal sealed record ModelParts(
    ArcModel Arcs,
    Tagger Tagger,
    Segmenter? Segmenter,
    Chunker? Chunker,
    HeadWordModel? HeadWords
)
{
    /// <summary>Every table of weights, in the order of the file.</summary>
    public IEnumerable<ArraySegment<float>> Tables =>
        [
            Arcs.Sparse.Weights.Values,
            Arcs.Network.Encoder.Embeddings.Memory,
            .. new[]
            {
                Tagger.Labeller.Weights,
                Segmenter?.Labeller.Weights,
                Chunker?.Labeller.Weights,
                HeadWords?.Weights.Values,
            }.OfType<float[]>(),
            .. Arcs.Network.Matrices.Select(matrix => matrix.Memory),
        ];
}
