namespace Leftcorner.Treebanks;

/// <summary>
/// Writes a model's parts as the bytes that <see cref="PayloadReader"/> reads. A list is its length and then its items.
/// A table of weights has no length, because the format version and the list of features fix its size.
/// </summary>
internal static class PayloadWriter
{
    /// <summary>A table counts as having a weight this great, so that one of zeros has a scale to divide by.</summary>
    private const float LeastMagnitude = 1e-6f;

    public static byte[] Write(ModelParts parts)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(parts.Segmenter is not null);
        writer.Write(parts.Chunks is not null);
        writer.Write(parts.Arcs.Weights.Sparse);
        writer.Write(parts.Arcs.Weights.Network);
        WriteList(writer, parts.Arcs.Network.Features, writer.Write);
        WriteLexicon(writer, parts.Tagger.Lexicon);
        WriteList(writer, parts.Tagger.Labels, label => WriteList(writer, label.Tags, writer.Write));
        foreach (var table in parts.Tables())
        {
            WriteQuantized(writer, table);
        }

        return stream.ToArray();
    }

    private static void WriteList<T>(BinaryWriter writer, T[] items, Action<T> writeItem)
    {
        writer.Write(items.Length);
        Array.ForEach(items, writeItem);
    }

    private static void WriteLexicon(BinaryWriter writer, Lexicon lexicon)
    {
        // Words with the same tags go together, which compresses better.
        writer.Write(lexicon.Entries.Count);
        foreach (var (form, tags) in lexicon.Entries.OrderBy(entry => entry.Value).ThenBy(entry => entry.Key))
        {
            writer.Write(form);
            writer.Write(tags);
        }
    }

    /// <summary>
    /// Symmetric 8-bit quantization: a scale, and for each weight the nearest multiple of it as a signed byte.
    /// </summary>
    private static void WriteQuantized(BinaryWriter writer, ReadOnlySpan<float> weights)
    {
        float greatestMagnitude = LeastMagnitude;
        foreach (float weight in weights)
        {
            greatestMagnitude = float.MaxNumber(greatestMagnitude, Math.Abs(weight));
        }

        float scale = greatestMagnitude / sbyte.MaxValue;
        byte[] multiples = new byte[weights.Length];
        for (int i = 0; i < multiples.Length; i++)
        {
            multiples[i] = (byte)(sbyte)MathF.Round(weights[i] / scale);
        }

        writer.Write(scale);
        writer.Write(multiples);
    }
}
