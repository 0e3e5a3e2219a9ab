using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;

namespace Leftcorner.Treebanks;

/// <summary>
/// The envelope of a model: magic bytes, format version, checksum and lengths, and then the deflated payload. The
/// checksum is a CRC-32C of all that follows it.
/// </summary>
internal static class ModelFile
{
    public const int Version = 1;
    public const int HeaderSize = 24;

    /// <summary>Several times the largest payload that training can write. Nothing larger is ever allocated.</summary>
    private const int PayloadLimit = 1 << 25;

    /// <summary>The header's numbers, by their offsets. Each is four bytes, little-endian.</summary>
    private enum Field
    {
        Version = 8,
        Checksum = 12,
        PackedLength = 16,
        UnpackedLength = 20,
    }

    /// <summary>As in PNG, the high bit and the line ends show a file that was copied as text.</summary>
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
        Set(file, Field.Version, Version);
        Set(file, Field.PackedLength, (uint)(file.Length - HeaderSize));
        Set(file, Field.UnpackedLength, (uint)payload.Length);
        Set(file, Field.Checksum, ChecksumOf(file));
        return file;
    }

    /// <summary>Reads a whole file and checks its envelope. A foreign one is refused after its first bytes.</summary>
    public static byte[] Read(Stream stream, string name)
    {
        byte[] file = ReadHeader(stream, name);
        CheckHeader(file, name);

        int packedLength = (int)Get(file, Field.PackedLength);
        Array.Resize(ref file, HeaderSize + packedLength);
        int read = stream.ReadAtLeast(file.AsSpan(HeaderSize), packedLength, throwOnEndOfStream: false);
        if (read < packedLength)
        {
            throw Damaged(name, "it is truncated");
        }

        if (ChecksumOf(file) != Get(file, Field.Checksum))
        {
            throw Damaged(name, "its checksum is wrong");
        }

        if (stream.ReadByte() >= 0)
        {
            throw Damaged(name, "it has extra bytes at its end");
        }

        return file;
    }

    /// <summary>The payload of a file whose envelope is sound.</summary>
    public static byte[] Unpack(byte[] file)
    {
        byte[] payload = new byte[Get(file, Field.UnpackedLength)];
        var packed = new MemoryStream(file, HeaderSize, file.Length - HeaderSize);
        using var deflate = new DeflateStream(packed, CompressionMode.Decompress);
        deflate.ReadExactly(payload);
        return payload;
    }

    /// <summary>Writes beside the target and then renames, so that no reader sees half a file.</summary>
    public static void WriteAtomically(string path, byte[] file)
    {
        string target = Path.GetFullPath(path);
        string folder = Path.GetDirectoryName(target) ?? target;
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

    private static byte[] ReadHeader(Stream stream, string name)
    {
        byte[] header = new byte[HeaderSize];
        int read = stream.ReadAtLeast(header, HeaderSize, throwOnEndOfStream: false);
        if (read == 0)
        {
            throw new InvalidDataException(
                $"{name} is not a Leftcorner model: it is empty. `leftcorner train` makes one."
            );
        }

        bool startsAsModel = Magic.StartsWith(header.AsSpan(0, Math.Min(read, Magic.Length)));
        if (!startsAsModel)
        {
            throw new InvalidDataException($"{name} is not a Leftcorner model. `leftcorner train` makes one.");
        }

        if (read < HeaderSize)
        {
            throw Damaged(name, "it is truncated");
        }

        return header;
    }

    private static void CheckHeader(byte[] header, string name)
    {
        uint version = Get(header, Field.Version);
        if (version > Version)
        {
            throw new InvalidDataException(
                $"{name} has model format {version}, which is newer than this Leftcorner's format {Version}. "
                    + "Update Leftcorner, or train the model again."
            );
        }

        uint longest = Math.Max(Get(header, Field.PackedLength), Get(header, Field.UnpackedLength));
        if (version != Version || longest > PayloadLimit)
        {
            throw Damaged(name, "its header is impossible");
        }
    }

    private static uint Get(byte[] file, Field field) =>
        BinaryPrimitives.ReadUInt32LittleEndian(file.AsSpan((int)field));

    private static void Set(byte[] file, Field field, uint value) =>
        BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan((int)field), value);

    private static uint ChecksumOf(byte[] file)
    {
        ReadOnlySpan<byte> rest = file.AsSpan((int)Field.Checksum + sizeof(uint));
        uint crc = uint.MaxValue;
        while (rest.Length >= sizeof(ulong))
        {
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(rest));
            rest = rest[sizeof(ulong)..];
        }

        foreach (byte single in rest)
        {
            crc = BitOperations.Crc32C(crc, single);
        }

        return ~crc;
    }
}
