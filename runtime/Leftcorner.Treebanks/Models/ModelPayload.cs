using System.Runtime.CompilerServices;

namespace Leftcorner.Treebanks;

/// <summary>Writes a model's parts as bytes and reads them back. The format version fixes the size of every table of weights.</summary>
internal static class ModelPayload
{
    public static byte[] Write(ModelParts parts)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(parts.Segmenter is not null);
        writer.Write(parts.Chunker is not null);
        writer.Write(parts.Arcs.SparsePower);
        writer.Write(parts.Arcs.NetworkPower);
        WriteList(parts.Arcs.Network.Features, writer.Write);
        WriteList([.. parts.Tagger.Lexicon.Entries.OrderBy(entry => (entry.Value, entry.Key))], entry =>
        {
            writer.Write(entry.Key);
            writer.Write(entry.Value);
        });
        WriteList(parts.Tagger.Labels, label => WriteList(label, writer.Write));
        foreach (var table in parts.Tables)
        {
            float scale = table.Select(Math.Abs).Append(1e-6f).Max() / sbyte.MaxValue;
            writer.Write(scale);
            writer.Write(table.Select(weight => (byte)(sbyte)MathF.Round(weight / scale)).ToArray());
        }

        return stream.ToArray();

        void WriteList<T>(T[] items, Action<T> write)
        {
            writer.Write(items.Length);
            Array.ForEach(items, write);
        }
    }

    /// <summary>Reads a payload. One that passed the checksum may still be malformed, so each count and number is checked.</summary>
    public static ModelParts Read(byte[] payload)
    {
        using var stream = new MemoryStream(payload);
        using var reader = new BinaryReader(stream);
        bool segments = reader.ReadBoolean(),
            chunks = reader.ReadBoolean();
        float sparsePower = ReadFactor(),
            networkPower = ReadFactor();
        var network = new ArcNetwork(ReadList(0, ArcNetwork.MaxFeatures, reader.ReadUInt32));
        var entries = new Dictionary<uint, uint>();
        foreach (var (form, tags) in ReadList(0, payload.Length / 8, () => (reader.ReadUInt32(), reader.ReadUInt32())))
        {
            entries[form] = tags;
        }

        var tagger = new Tagger(
            new(entries),
            ReadList(1, SequenceLabeller.MaxLabels, () => ReadList(0, 2, reader.ReadString))
        );
        var parts = new ModelParts(
            new(new(), network, sparsePower, networkPower),
            tagger,
            segments ? new() : null,
            chunks ? new() : null,
            chunks ? new() : null
        );
        foreach (var table in parts.Tables)
        {
            float scale = ReadFactor();
            Require(table.Count <= stream.Length - stream.Position);
            Expand(payload.AsSpan((int)stream.Position, table.Count), scale, table);
            if (table.Array == parts.Arcs.Sparse.Weights.Values)
            {
                parts.Arcs.Sparse.Weights.Pack(payload.AsSpan((int)stream.Position, table.Count), scale);
            }

            stream.Position += table.Count;
        }

        Require(stream.Position == stream.Length);
        return parts;

        float ReadFactor()
        {
            float factor = reader.ReadSingle();
            Require(factor is >= 0 and <= 1000);
            return factor;
        }

        T[] ReadList<T>(int least, int most, Func<T> read)
        {
            int count = reader.ReadInt32();
            Require(count >= least && count <= most);
            return [.. Enumerable.Range(0, count).Select(_ => read())];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Expand(ReadOnlySpan<byte> bytes, float scale, Span<float> table)
    {
        for (int i = 0; i < table.Length; i++)
        {
            table[i] = (sbyte)bytes[i] * scale;
        }
    }

    private static void Require(bool condition)
    {
        if (!condition)
        {
            throw new InvalidDataException("A count or a scale is out of range.");
        }
    }
}
