using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;
using Leftcorner.Treebanks;

namespace Leftcorner.Fuzz;

/// <summary>
/// A model is refused as invalid, or works. The checksum would stop nearly every mutation, so the first byte of an
/// input says what the rest is: a whole file, packed bytes that get a sound header, or the beginning of a small model's
/// payload, where its counts and labels are.
/// </summary>
internal sealed class ModelTarget : Target
{
    private const int HeaderSize = 24,
        Beginning = 700;

    /// <summary>It is trained on first use, because traced code may run only under the fuzzer.</summary>
    private readonly Lazy<(byte[] File, byte[] Payload)> sound = new(Train);

    public override IEnumerable<byte[]> Seeds(string repository) =>
        [
            [0, .. sound.Value.File.AsSpan(0, 64)],
            [1, .. Deflate(sound.Value.Payload[..Beginning])],
            [2, .. sound.Value.Payload.AsSpan(0, Beginning)],
        ];

    public override void Try(byte[] input)
    {
        byte[] file = input switch
        {
            [1, .. var packed] => Seal(packed, Beginning),
            [2, .. var start] => Seal(
                Deflate([.. start, .. sound.Value.Payload.AsSpan(Beginning)]),
                sound.Value.Payload.Length - Beginning + start.Length
            ),
            _ => [.. input.Skip(1)],
        };
        DependencyModel model;
        try
        {
            model = DependencyModel.Load(file);
        }
        catch (InvalidDataException)
        {
            return;
        }

        var words = model.ReadsRawText ? model.Tag("猫が ya.") : [new("猫"), new("ya")];
        Require(model.PredictHeads(words).Count(head => head == 0) == 1, "The heads are not one tree.");
    }

    private static (byte[], byte[]) Train()
    {
        MemoryStream file = new(),
            payload = new();
        DependencyModel
            .Train(Conllu.Read(new StringReader(ConlluTarget.Treebank)).Skip(1), new() { Epochs = 1 })
            .Save(file);
        file.Position = HeaderSize;
        using var deflate = new DeflateStream(file, CompressionMode.Decompress);
        deflate.CopyTo(payload);
        return (file.ToArray(), payload.ToArray());
    }

    private static byte[] Deflate(byte[] payload)
    {
        var packed = new MemoryStream();
        using (var deflate = new DeflateStream(packed, CompressionLevel.Fastest))
        {
            deflate.Write(payload);
        }

        return packed.ToArray();
    }

    /// <summary>
    /// After the magic and the version come the checksum of all that follows it, and the packed and unpacked lengths.
    /// </summary>
    private byte[] Seal(byte[] packed, int length)
    {
        byte[] file = [.. sound.Value.File.AsSpan(0, HeaderSize), .. packed];
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(16), packed.Length);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(20), length);
        BinaryPrimitives.WriteUInt32LittleEndian(
            file.AsSpan(12),
            ~file.Skip(16).Aggregate(uint.MaxValue, BitOperations.Crc32C)
        );
        return file;
    }
}
