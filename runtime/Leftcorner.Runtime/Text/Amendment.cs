namespace Leftcorner.Text;

/// <summary>
/// What robust parsing changes in one scan, so that the later stages treat its repairs as any other words.
/// </summary>
internal abstract class Amendment
{
    /// <summary>Cuts a text into pieces, in place of <see cref="ScanContext.Split"/>.</summary>
    public abstract void Split(in ScanContext scan, string source, bool isPretokenized);

    /// <summary>Adds arcs, as if they had been matched.</summary>
    public abstract void AddArcs(in ScanContext scan);
}
