namespace Leftcorner.Treebanks;

/// <summary>What <see cref="DependencyModel.Train"/> learns.</summary>
public sealed record TrainingOptions
{
    /// <summary>
    /// Whether arcs join chunks rather than words. By default they do if the treebank marks chunks, with
    /// <c>BunsetuBILabel</c>.
    /// </summary>
    public bool? Chunks { get; init; }

    /// <summary>
    /// Whether to learn a segmenter too, which <see cref="DependencyModel.Tag(string)"/> needs. The default is true.
    /// </summary>
    public bool RawText { get; init; } = true;

    /// <summary>
    /// How often the network, which takes most of the time, reads the treebank. By default from 4 to 16 times, fewer
    /// for a larger one.
    /// </summary>
    public int? Epochs { get; init; }
}
