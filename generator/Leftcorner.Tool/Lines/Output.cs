using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Leftcorner.Tool.Lines;

/// <summary>UTF-8 that is not yet written, so that a half-made answer can be taken back. Lines end in LF on every system.</summary>
internal sealed class Output : IBufferWriter<byte>, IDisposable
{
    private const int Full = 1 << 16;

    private byte[] bytes = new byte[1024];
    private Utf8JsonWriter? json;

    public int Length { get; set; }

    public bool IsFull => Length >= Full;

    public Output Write(ReadOnlySpan<char> text)
    {
        Advance(Encoding.UTF8.GetBytes(text, GetSpan(Encoding.UTF8.GetByteCount(text))));
        return this;
    }

    public Output Line(ReadOnlySpan<char> text = default) => Write(text).Write("\n");

    /// <summary>Opens an object that takes one line.</summary>
    public Utf8JsonWriter BeginJson()
    {
        json ??= new(this, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true });
        json.Reset();
        json.WriteStartObject();
        return json;
    }

    public void EndJson()
    {
        json!.WriteEndObject();
        json.Flush();
        Line();
    }

    public void MoveTo(Stream stream)
    {
        stream.Write(bytes, 0, Length);
        stream.Flush();
        Length = 0;
    }

    public void MoveIfFull(Stream stream)
    {
        if (IsFull)
        {
            MoveTo(stream);
        }
    }

    public void Advance(int count) => Length += count;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (bytes.Length - Length <= sizeHint)
        {
            Array.Resize(ref bytes, (int)Math.Min(Array.MaxLength, 2L * (Length + (long)sizeHint)));
        }

        return bytes.AsMemory(Length);
    }

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public void Dispose() => json?.Dispose();
}
