namespace Leftcorner.Tool.Building;

/// <summary>A file as it was when it was read.</summary>
internal sealed record InputFile(string Path, byte[] Bytes)
{
    private const int Largest = 256 << 20;

    public bool IsCSharp => Path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    public static void Require(string path)
    {
        if (!File.Exists(path))
        {
            throw new ToolException(
                Directory.Exists(path) ? $"'{path}' is a folder. Name the files in it." : $"There is no file '{path}'."
            );
        }
    }

    public static FileStream Open(string path)
    {
        Require(path);
        return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
    }

    /// <summary>It may be a pipe, whose length is not known beforehand.</summary>
    public static InputFile Read(string path)
    {
        using var stream = Open(path);
        var bytes = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        while (stream.Read(buffer) is > 0 and var count)
        {
            bytes.Write(
                buffer,
                0,
                bytes.Length + count <= Largest
                    ? count
                    : throw new ToolException(
                        $"'{path}' is too large: it passes the limit of {Largest >> 20} MB for a file."
                    )
            );
        }

        return new(path, bytes.ToArray());
    }
}
