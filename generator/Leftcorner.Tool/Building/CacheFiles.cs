using System.Security.Cryptography;

namespace Leftcorner.Tool.Building;

/// <summary>
/// The files of the <see cref="ParserCache"/>. They hold code, so they are private. Each is renamed into place whole,
/// so processes need no lock.
/// </summary>
internal static class CacheFiles
{
    private const int MostEntries = 200;
    private const string Extension = ".parser";
    private const int KeyDigits = 2 * SHA256.HashSizeInBytes;
    private const UnixFileMode OwnFile = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private const UnixFileMode OwnFolder = OwnFile | UnixFileMode.UserExecute;
    private const UnixFileMode OthersWrite = UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    public static string NameOf(byte[] key) => Convert.ToHexStringLower(key) + Extension;

    /// <summary>Makes the folder if need be, and says whether no other user can write to it.</summary>
    public static bool MakePrivateFolder(string folder)
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(folder);
            return true;
        }

        var directory = Directory.CreateDirectory(folder, OwnFolder);
        if ((directory.UnixFileMode & OthersWrite) != 0)
        {
            return false;
        }

        // This changes nothing, but throws if the folder is another user's.
        File.SetUnixFileMode(folder, File.GetUnixFileMode(folder));
        return true;
    }

    public static void Write(string path, byte[] entry)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = OwnFile;
        }

        string draft = $"{path}.{Guid.NewGuid():N}";
        using (var file = new FileStream(draft, options))
        {
            file.Write(entry);
        }

        File.Move(draft, path, overwrite: true);
    }

    /// <summary>Keeps the latest entries and drafts, and any file that is not named as those are.</summary>
    public static void DeleteOldest(string folder)
    {
        var candidates = new DirectoryInfo(folder).GetFiles($"*{Extension}*");
        var entries = candidates.Where(file => file.Name.IndexOf('.') == KeyDigits);
        var latestFirst = entries.OrderByDescending(file => file.LastWriteTimeUtc);
        foreach (var file in latestFirst.Skip(MostEntries))
        {
            file.Delete();
        }
    }
}
