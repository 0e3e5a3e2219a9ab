namespace Leftcorner.Tool.Building;

/// <summary>A file as it was when it was read.</summary>
internal sealed record InputFile(string Path, byte[] Bytes)
{
    private const int MostMegabytes = 256;
    private const int MostBytes = MostMegabytes * 1024 * 1024;
    private const int BufferSize = 64 * 1024;

    public bool IsCSharp => Path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    /// <summary>Ends the command unless there is such a file.</summary>
    public static void Require(string path)
    {
        if (File.Exists(path))
        {
            return;
        }

        if (Directory.Exists(path))
        {
            throw new ToolException($"'{path}' is a folder. Name the files in it.");
        }

        throw new ToolException($"There is no file '{path}'.");
    }

    public static FileStream Open(string path)
    {
        Require(path);
        return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
    }

    /// <summary>Reads a whole file. It may be a pipe, whose length is not known beforehand.</summary>
    public static InputFile Read(string path)
    {
        using var stream = Open(path);
        var bytes = new MemoryStream();
        byte[] buffer = new byte[BufferSize];
        while (true)
        {
            int count = stream.Read(buffer);
            if (count == 0)
            {
                return new(path, bytes.ToArray());
            }

            if (bytes.Length + count > MostBytes)
            {
                throw new ToolException(
                    $"'{path}' is too large: it passes the limit of {MostMegabytes} MB for a file."
                );
            }

            bytes.Write(buffer, 0, count);
        }
    }
}
