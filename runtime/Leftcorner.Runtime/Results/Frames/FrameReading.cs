namespace Leftcorner;

/// <summary>
/// One meaning of a sentence: a tree, and a filled frame for each word that has any. It is immutable.
/// </summary>
public sealed class FrameReading
{
    internal FrameReading(ParseTree tree, IReadOnlyList<FrameInstance> frames, double cost, int misfits)
    {
        Tree = tree;
        Frames = frames;
        Cost = cost;
        Misfits = misfits;
    }

    /// <summary>The analysis.</summary>
    public ParseTree Tree { get; }

    /// <summary>The frames, each before those of the words that depend on it.</summary>
    public IReadOnlyList<FrameInstance> Frames { get; }

    /// <summary>The tree's cost, and what these frames cost beyond its cheapest.</summary>
    public double Cost { get; }

    /// <summary>
    /// How many faults it has: required slots that are empty, fillers that fail their conditions, subjects, objects or
    /// complements that have no slot, and roles of a frame that are filled twice.
    /// </summary>
    public int Misfits { get; }

    /// <summary>The frames on one line.</summary>
    public override string ToString() => string.Join(" ", Frames);
}
