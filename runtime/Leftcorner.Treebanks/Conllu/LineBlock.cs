namespace Leftcorner.Treebanks;

/// <summary>The lines between two blank lines.</summary>
/// <param name="FirstLine">The number of the first, from 1.</param>
/// <param name="Lines">The lines; none if they are over the limit.</param>
internal sealed record LineBlock(long FirstLine, IReadOnlyList<string> Lines)
{
    /// <summary>The most characters that are held for one sentence, so that no input can exhaust memory.</summary>
    public const int Limit = 1 << 24;

    public bool IsOverLimit => Lines.Count == 0;
}
