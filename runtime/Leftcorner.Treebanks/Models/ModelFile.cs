using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;

namespace Leftcorner.Treebanks;

/// <summary>The envelope of a model: magic, format version, lengths and checksum, around a compressed payload.</summary>
internal static class ModelFile
{
    public const int Version = 1,
        HeaderSize = 24;

    /// <summary>Several times the largest payload that training can write. Nothing larger is ever allocated.</summary>
    public const int Limit = 1 << 25;

    private const int VersionAt = 8,
        ChecksumAt = 12,
        PackedAt = 16,
        UnpackedAt = 20;

    // As in PNG, the high bit and the line ends show a file that was copied as text.
    private static ReadOnlySpan<byte> Magic => [0x89, (byte)'L', (byte)'C', (byte)'M', 0x0D, 0x0A, 0x1A, 0x0A];

    public static byte[] Pack(byte[] payload)
    {
        using var stream = new MemoryStream();
        stream.Write(Magic);
        stream.Write(new byte[HeaderSize - Magic.Length]);
        using (var deflate = new DeflateStream(stream, CompressionLevel.Optimal, leaveOpen: true))
        {
            deflate.Write(payload);
        }

        byte[] file = stream.ToArray();
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(VersionAt), Version);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(PackedAt), file.Length - HeaderSize);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(UnpackedAt), payload.Length);
        BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(ChecksumAt), Checksum(file.AsSpan(PackedAt)));
        return file;
    }

    /// <summary>Reads a whole file and checks its envelope. A foreign one is refused after its first bytes.</summary>
    public static byte[] Read(Stream stream, string name)
    {
        byte[] file = new byte[HeaderSize];
        int read = stream.ReadAtLeast(file, HeaderSize, throwOnEndOfStream: false);
        if (read == 0 || !Magic.StartsWith(file.AsSpan(0, Math.Min(read, Magic.Length))))
        {
            throw new InvalidDataException(
                $"{name} is not a Leftcorner model{(read == 0 ? ": it is empty" : "")}. `leftcorner train` makes one."
            );
        }

        if (read < HeaderSize)
        {
            throw Damaged(name, "it is truncated");
        }

        if (Field(file, VersionAt) is > Version and uint version)
        {
            throw new InvalidDataException(
                $"{name} has model format {version}, which is newer than this Leftcorner's format {Version}. Update Leftcorner, or train the model again."
            );
        }

        if (Field(file, VersionAt) != Version || Field(file, PackedAt) > Limit || Field(file, UnpackedAt) > Limit)
        {
            throw Damaged(name, "its header is impossible");
        }

        int packed = (int)Field(file, PackedAt);
        Array.Resize(ref file, HeaderSize + packed);
        if (stream.ReadAtLeast(file.AsSpan(HeaderSize), packed, throwOnEndOfStream: false) < packed)
        {
            throw Damaged(name, "it is truncated");
        }

        if (Checksum(file.AsSpan(PackedAt)) != Field(file, ChecksumAt))
        {
            throw Damaged(name, "its checksum is wrong");
        }

        return stream.ReadByte() < 0 ? file : throw Damaged(name, "it has extra bytes at its end");
    }

    public static byte[] Unpack(byte[] file)
    {
        byte[] payload = new byte[Field(file, UnpackedAt)];
        using var deflate = new DeflateStream(
            new MemoryStream(file, HeaderSize, file.Length - HeaderSize),
            CompressionMode.Decompress
        );
        deflate.ReadExactly(payload);
        return payload;
    }

    /// <summary>Writes beside the target and then renames, so that no reader sees half a file.</summary>
    public static void WriteAtomically(string path, byte[] file)
    {
        string target = Path.GetFullPath(path),
            folder = Path.GetDirectoryName(target) ?? target;
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"{path} cannot be written: the folder {folder} does not exist.");
        }

        string temporary = Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                stream.Write(file);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    public static InvalidDataException Damaged(string name, string cause, Exception? inner = null) =>
        new($"{name} is damaged: {cause}. Copy or train the model again.", inner);

    private static uint Field(byte[] file, int at) => BinaryPrimitives.ReadUInt32LittleEndian(file.AsSpan(at));

    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        for (; bytes.Length >= 8; bytes = bytes[8..])
        {
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (byte last in bytes)
        {
            crc = BitOperations.Crc32C(crc, last);
        }

        return ~crc;
    }
}
