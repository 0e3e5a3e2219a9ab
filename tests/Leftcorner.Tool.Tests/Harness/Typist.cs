using System.Text;

namespace Leftcorner.Tool.Tests.Harness;

/// <summary>Input that comes a piece a read, and is made only when it is asked for.</summary>
internal sealed class Typist(IEnumerable<byte[]> pieces) : MemoryStream
{
    private readonly IEnumerator<byte[]> next = pieces.GetEnumerator();

    public Typist(IEnumerable<string> pieces)
        : this(pieces.Select(Encoding.UTF8.GetBytes)) { }

    public override int Read(Span<byte> buffer)
    {
        byte[] piece = next.MoveNext() ? next.Current : [];
        piece.CopyTo(buffer);
        return piece.Length;
    }
}
