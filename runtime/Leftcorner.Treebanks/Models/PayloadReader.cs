using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Leftcorner.Treebanks;

/// <summary>
/// Reads the bytes that <see cref="PayloadWriter"/> writes. A payload that passed the checksum may still be malformed,
/// so each count and factor is checked.
/// </summary>
internal sealed class PayloadReader
{
    /// <summary>
    /// Far above any scale or expert's weight that training gives, and far from making a score overflow.
    /// </summary>
    private const float GreatestFactor = 1000;

    private const int LexiconEntrySize = 2 * sizeof(uint);

    private readonly byte[] payload;
    private readonly BinaryReader reader;

    private PayloadReader(byte[] payload, BinaryReader reader)
    {
        this.payload = payload;
        this.reader = reader;
    }

    private int BytesLeft => payload.Length - (int)reader.BaseStream.Position;

    public static ModelParts Read(byte[] payload)
    {
        using var binary = new BinaryReader(new MemoryStream(payload));
        var reader = new PayloadReader(payload, binary);
        var parts = reader.ReadPartsWithoutTables();
        reader.ReadTables(parts);
        Require(reader.BytesLeft == 0);
        return parts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Dequantize(ReadOnlySpan<sbyte> multiples, float scale, Span<float> table)
    {
        for (int i = 0; i < table.Length; i++)
        {
            table[i] = multiples[i] * scale;
        }
    }

    private static void Require(bool condition)
    {
        if (!condition)
        {
            throw new InvalidDataException("A count or a scale is out of range.");
        }
    }

    private ModelParts ReadPartsWithoutTables()
    {
        bool hasSegmenter = reader.ReadBoolean();
        bool hasChunks = reader.ReadBoolean();
        float sparseWeight = ReadFactor();
        float networkWeight = ReadFactor();
        uint[] networkFeatures = ReadList(0, ArcNetwork.MaxFeatures, reader.ReadUInt32);
        var lexicon = ReadLexicon();
        var labels = ReadList(1, SequenceLabeller.MaxLabels, ReadLabel);

        var weights = new ExpertWeights(sparseWeight, networkWeight);
        return new ModelParts(
            new ArcModel(new SparseArcScorer(), new ArcNetwork(networkFeatures), weights),
            new Tagger(lexicon, labels),
            hasSegmenter ? new Segmenter() : null,
            hasChunks ? new ChunkParts(new Chunker(), new HeadWordModel()) : null
        );
    }

    private Lexicon ReadLexicon()
    {
        int count = ReadCount(0, payload.Length / LexiconEntrySize);
        var entries = new Dictionary<uint, uint>();
        for (int i = 0; i < count; i++)
        {
            uint form = reader.ReadUInt32();
            entries[form] = reader.ReadUInt32();
        }

        return new Lexicon(entries);
    }

    private TagLabel ReadLabel() => new(ReadList(0, TagLabel.MaxTags, reader.ReadString));

    private void ReadTables(ModelParts parts)
    {
        var sparseWeights = parts.Arcs.Sparse.Weights;
        var network = parts.Arcs.Network;
        var matrices = network.Matrices.Append(network.Encoder.Embeddings).ToDictionary(matrix => matrix.Memory);
        foreach (var table in parts.Tables())
        {
            float scale = ReadFactor();
            var multiples = MemoryMarshal.Cast<byte, sbyte>(ReadBytes(table.Count));
            Dequantize(multiples, scale, table);
            if (table.Array == sparseWeights.Values)
            {
                sparseWeights.UseQuantized(new QuantizedTable(multiples.ToArray(), scale));
            }
            else if (matrices.TryGetValue(table, out var matrix))
            {
                matrix.Stored = new QuantizedTable(multiples.ToArray(), scale);
            }
        }

        network.UseQuantized();
    }

    private ReadOnlySpan<byte> ReadBytes(int count)
    {
        Require(count <= BytesLeft);
        var bytes = payload.AsSpan((int)reader.BaseStream.Position, count);
        reader.BaseStream.Position += count;
        return bytes;
    }

    private float ReadFactor()
    {
        float factor = reader.ReadSingle();
        Require(factor is >= 0 and <= GreatestFactor);
        return factor;
    }

    private int ReadCount(int least, int most)
    {
        int count = reader.ReadInt32();
        Require(count >= least && count <= most);
        return count;
    }

    private T[] ReadList<T>(int least, int most, Func<T> readItem)
    {
        var items = new T[ReadCount(least, most)];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = readItem();
        }

        return items;
    }
}
