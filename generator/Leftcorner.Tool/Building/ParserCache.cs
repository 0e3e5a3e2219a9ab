using System.Security.Cryptography;

namespace Leftcorner.Tool.Building;

/// <summary>
/// Keeps built parsers by the hash of what they were built from. An entry is renamed into place whole and ends in a hash of itself and of the
/// files that its grammar includes, so processes need no lock, and a damaged or stale entry is only a miss. It holds code, so it is private.
/// </summary>
internal sealed class ParserCache(string folder, Sources sources)
{
    private const int MostEntries = 200;
    private const UnixFileMode OwnFile = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private static readonly string[] ToolFiles =
    [
        "leftcorner.dll",
        "Leftcorner.Compiler.dll",
        "Leftcorner.Runtime.dll",
        "Leftcorner.Treebanks.dll",
    ];

    private readonly string path = Path.Combine(folder, Convert.ToHexStringLower(KeyOf(sources)) + ".parser");

    /// <summary>Gives null where there is no folder that only this user can write to.</summary>
    public static ParserCache? Open(Host host, Sources sources)
    {
        if (host.CacheFolder is not { } folder)
        {
            return null;
        }

        try
        {
            if (OperatingSystem.IsWindows())
            {
                Directory.CreateDirectory(folder);
            }
            else if (
                (
                    Directory.CreateDirectory(folder, OwnFile | UnixFileMode.UserExecute).UnixFileMode
                    & (UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)
                ) != 0
            )
            {
                host.Error.WriteLine(
                    $"leftcorner: warning: The cache '{folder}' is not used, because others can write to it. Run chmod 700 on it."
                );
                return null;
            }
            else
            {
                // This changes nothing, but fails if the folder is another user's.
                File.SetUnixFileMode(folder, File.GetUnixFileMode(folder));
            }

            return new(folder, sources);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public BuiltParser? Find()
    {
        try
        {
            if (
                !File.Exists(path)
                || File.ReadAllBytes(path) is not { Length: > 2 * SHA256.HashSizeInBytes } entry
                || !entry.AsSpan().EndsWith(SHA256.HashData(entry.AsSpan(..^SHA256.HashSizeInBytes)))
            )
            {
                return null;
            }

            using var reader = new BinaryReader(new MemoryStream(entry));
            var built = new BuiltParser(
                reader.ReadBytes(reader.ReadInt32()),
                reader.ReadString(),
                reader.ReadBoolean(),
                reader.ReadString(),
                reader.ReadString().Split('\0', StringSplitOptions.RemoveEmptyEntries)
            );
            return reader.ReadBytes(SHA256.HashSizeInBytes).AsSpan().SequenceEqual(StampOf(built)) ? built : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>A cache that is full or read-only only makes the next run slower.</summary>
    public void Store(BuiltParser built)
    {
        var entry = new MemoryStream();
        using var writer = new BinaryWriter(entry);
        writer.Write(built.Image.Length);
        writer.Write(built.Image);
        writer.Write(built.ClassName);
        writer.Write(built.UsesTags);
        writer.Write(built.Warnings);
        writer.Write(string.Join('\0', built.Includes));
        writer.Write(StampOf(built));
        writer.Write(SHA256.HashData(entry.ToArray()));
        try
        {
            string draft = $"{path}.{Guid.NewGuid():N}";
            var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
            if (!OperatingSystem.IsWindows())
            {
                options.UnixCreateMode = OwnFile;
            }

            using (var file = new FileStream(draft, options))
            {
                entry.WriteTo(file);
            }

            File.Move(draft, path, overwrite: true);
            var entries = new DirectoryInfo(folder)
                .EnumerateFiles("*.parser*")
                .Where(file => file.Name.IndexOf('.') == 2 * SHA256.HashSizeInBytes);
            entries
                .OrderByDescending(file => file.LastWriteTimeUtc)
                .Skip(MostEntries)
                .ToList()
                .ForEach(file => file.Delete());
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException) { }
    }

    /// <summary>Paths count because messages cite them. The tool counts by its files' sizes and times, which tell builds of one version apart without loading them.</summary>
    private static byte[] KeyOf(Sources sources)
    {
        string setting = $"{Environment.Version} {sources.Encoding?.CodePage} {sources.MaxTransitions}";
        foreach (string name in ToolFiles)
        {
            setting += new FileInfo(Path.Combine(AppContext.BaseDirectory, name)) is { Exists: true } file
                ? $" {file.Length} {file.LastWriteTimeUtc.Ticks}"
                : "";
        }

        return Hash(setting, sources.Files);
    }

    private static byte[] Hash(string setting, InputFile?[] files)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(System.Text.Encoding.UTF8.GetBytes(setting));
        foreach (var file in files)
        {
            hash.AppendData(System.Text.Encoding.UTF8.GetBytes($"\0{file?.Path}\0{file?.Bytes.Length}\0"));
            hash.AppendData(file?.Bytes ?? []);
        }

        return hash.GetHashAndReset();
    }

    /// <summary>Ties an entry to its name and to the present contents of its included files.</summary>
    private byte[] StampOf(BuiltParser built) =>
        Hash(Path.GetFileName(path), Array.ConvertAll(built.Includes, sources.Find));
}
