using System.Security.Cryptography;
using System.Text;

namespace Leftcorner.Tool.Building;

/// <summary>
/// A content-addressed cache of built parsers: an entry is named by the hash of what it was built from. It holds a
/// <see cref="BuiltParser"/>, then a stamp, which hashes the files that the grammar includes, and then a checksum of
/// all that. So a stale or damaged entry is only a miss.
/// </summary>
internal sealed class ParserCache(string folder, Sources sources)
{
    private const int HashSize = SHA256.HashSizeInBytes;

    /// <summary>No path or name holds this character.</summary>
    private const char Separator = '\0';

    private static readonly string[] ToolFiles =
    [
        "leftcorner.dll",
        "Leftcorner.Compiler.dll",
        "Leftcorner.Runtime.dll",
        "Leftcorner.Times.dll",
        "Leftcorner.Treebanks.dll",
    ];

    private readonly string path = Path.Combine(folder, CacheFiles.NameOf(KeyOf(sources)));

    /// <summary>Gives null where there is no folder that only this user can write to.</summary>
    public static ParserCache? Open(Host host, Sources sources)
    {
        if (host.CacheFolder is not { } folder)
        {
            return null;
        }

        try
        {
            if (CacheFiles.MakePrivateFolder(folder))
            {
                return new(folder, sources);
            }

            host.Error.WriteLine(
                $"leftcorner: warning: The cache '{folder}' is not used, because others can write to it. "
                    + "Run chmod 700 on it."
            );
            return null;
        }
        catch (Exception fault) when (Faults.IsFileFault(fault))
        {
            return null;
        }
    }

    /// <summary>The parser that was built from these sources, or null if no sound entry holds it.</summary>
    public BuiltParser? Find()
    {
        try
        {
            return File.Exists(path) ? Decode(File.ReadAllBytes(path)) : null;
        }
        catch (Exception fault) when (Faults.IsFileFault(fault))
        {
            return null;
        }
    }

    public void Store(BuiltParser built)
    {
        byte[] entry = Encode(built);
        try
        {
            CacheFiles.Write(path, entry);
            CacheFiles.DeleteOldest(folder);
        }
        catch (Exception fault) when (Faults.IsFileFault(fault))
        {
            // A cache that is full or read-only only makes the next run slower.
        }
    }

    private static byte[] KeyOf(Sources sources)
    {
        // The sizes and times of the tool's files tell builds of one version apart without loading them.
        string setting = $"{Environment.Version} {sources.Encoding?.CodePage} {sources.MaxTransitions}";
        setting += sources.WithExpectedObjects ? " tests" : "";
        foreach (string name in ToolFiles)
        {
            var file = new FileInfo(Path.Combine(AppContext.BaseDirectory, name));
            if (file.Exists)
            {
                setting += $" {file.Length} {file.LastWriteTimeUtc.Ticks}";
            }
        }

        return Hash(setting, sources.Files);
    }

    /// <summary>Paths count as well as contents, because messages cite them. A missing file is null.</summary>
    private static byte[] Hash(string setting, InputFile?[] files)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(setting));
        foreach (var file in files)
        {
            hash.AppendData(Encoding.UTF8.GetBytes($"\0{file?.Path}\0{file?.Bytes.Length}\0"));
            hash.AppendData(file?.Bytes ?? []);
        }

        return hash.GetHashAndReset();
    }

    private static bool EndsInItsChecksum(ReadOnlySpan<byte> entry)
    {
        const int StampAndChecksum = 2 * HashSize;
        return entry.Length > StampAndChecksum && entry.EndsWith(SHA256.HashData(entry[..^HashSize]));
    }

    private static string[] ReadStrings(BinaryReader reader) =>
        reader.ReadString().Split(Separator, StringSplitOptions.RemoveEmptyEntries);

    private byte[] Encode(BuiltParser built)
    {
        var entry = new MemoryStream();
        using var writer = new BinaryWriter(entry);
        writer.Write(built.Image.Length);
        writer.Write(built.Image);
        writer.Write(built.ClassName);
        writer.Write(built.UsesTags);
        writer.Write(built.Warnings);
        writer.Write(string.Join(Separator, built.Includes));
        writer.Write(built.UsesLibraries);
        writer.Write(string.Join(Separator, built.TypedCategories));
        writer.Write(string.Join(Separator, built.Lists));
        writer.Write(built.WhyNoObjects);
        writer.Write(StampOf(built));

        byte[] checksum = SHA256.HashData(entry.ToArray());
        writer.Write(checksum);
        return entry.ToArray();
    }

    /// <summary>Gives null if the entry is damaged or stale.</summary>
    private BuiltParser? Decode(byte[] entry)
    {
        if (!EndsInItsChecksum(entry))
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(entry));
        int imageLength = reader.ReadInt32();
        byte[] image = reader.ReadBytes(imageLength);
        string className = reader.ReadString();
        bool usesTags = reader.ReadBoolean();
        string warnings = reader.ReadString();
        var built = new BuiltParser(image, className, usesTags, warnings, Includes: ReadStrings(reader))
        {
            UsesLibraries = reader.ReadBoolean(),
            TypedCategories = ReadStrings(reader),
            Lists = ReadStrings(reader),
            WhyNoObjects = reader.ReadString(),
        };
        byte[] stamp = reader.ReadBytes(HashSize);
        bool isCurrent = stamp.AsSpan().SequenceEqual(StampOf(built));
        return isCurrent ? built : null;
    }

    /// <summary>Ties an entry to its name, and to the present state of its included files and libraries.</summary>
    private byte[] StampOf(BuiltParser built)
    {
        string libraries = built.UsesLibraries ? sources.Libraries.Stamp : "";
        return Hash(Path.GetFileName(path) + libraries, Array.ConvertAll(built.Includes, sources.Find));
    }
}
