using System.Buffers;
using System.Diagnostics;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Leftcorner.Tool.Lines;

/// <summary>
/// UTF-8 that is not yet written, so that a half-made answer can be taken back. Lines end in LF on every system.
/// </summary>
internal sealed class Output : IBufferWriter<byte>, IDisposable
{
    private const int FirstCapacity = 1024;
    private const int FullLength = 64 * 1024;

    private byte[] bytes = new byte[FirstCapacity];
    private Utf8JsonWriter? json;

    /// <summary>How many bytes wait to be written.</summary>
    public int Length { get; private set; }

    public void Write(ReadOnlySpan<char> text)
    {
        var room = GetSpan(Encoding.UTF8.GetByteCount(text));
        int count = Encoding.UTF8.GetBytes(text, room);
        Advance(count);
    }

    public void WriteLine(ReadOnlySpan<char> text = default)
    {
        Write(text);
        Write("\n");
    }

    /// <summary>Opens an object that takes one line. Whatever was left of an unfinished one is dropped.</summary>
    public Utf8JsonWriter BeginJson()
    {
        json ??= new(this, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true });
        json.Reset();
        json.WriteStartObject();
        return json;
    }

    public void EndJson()
    {
        Debug.Assert(json is not null, "BeginJson comes first.");
        json.WriteEndObject();
        json.Flush();
        WriteLine();
    }

    /// <summary>Takes back all that was written since the output had this length.</summary>
    public void Truncate(int length)
    {
        Debug.Assert(length <= Length, "What has been moved to a stream cannot be taken back.");
        Length = length;
    }

    public void MoveTo(Stream stream)
    {
        stream.Write(bytes, 0, Length);
        stream.Flush();
        Length = 0;
    }

    public void MoveIfFull(Stream stream)
    {
        if (Length >= FullLength)
        {
            MoveTo(stream);
        }
    }

    public void Advance(int count) => Length += count;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (bytes.Length - Length <= sizeHint)
        {
            long needed = (long)Length + sizeHint;
            Array.Resize(ref bytes, (int)Math.Min(Array.MaxLength, 2 * needed));
        }

        return bytes.AsMemory(Length);
    }

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public void Dispose() => json?.Dispose();
}
