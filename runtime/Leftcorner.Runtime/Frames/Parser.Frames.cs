using System.ComponentModel;
using Leftcorner.Chart;
using Leftcorner.CodeGeneration;
using Leftcorner.Forest;
using Leftcorner.Frames;

namespace Leftcorner;

public abstract partial class Parser
{
    /// <summary>The grammar's frames, if it has any. Only generated code overrides this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual FrameTables? GeneratedFrames => null;

    internal FrameLexicon? NewFrameLexicon() => GeneratedFrames is { } frames ? new(GeneratedTables, frames) : null;

    private PackedForest RefineByFrames(in Request request, PackedForest forest) =>
        request.Options.FrameWeight > 0 && NewFrameLexicon() is { } lexicon
            ? new FrameRefinement(lexicon, request.Input.Text, request.Options.FrameWeight).Apply(forest, default)
            : forest;
}

public sealed partial record ParseOptions
{
    /// <summary>What the costs of case frames are multiplied by. At 0 frames are still filled, but have no say in which tree is best.</summary>
    public double FrameWeight
    {
        get;
        init =>
            field = value is >= 0 and < double.PositiveInfinity
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), "The weight is finite and not negative.");
    } = 1;
}

public partial class ParseResult
{
    /// <summary>Every tree with every way to fill its case frames, cheapest first, each built when it is reached.</summary>
    public IEnumerable<FrameReading> Readings => FrameReading.All(Trees, Request.Options.FrameWeight);
}

public sealed partial class ParseTree
{
    /// <summary>The case frames that the words of this tree fill, each in its cheapest way, and each before those of its dependents.</summary>
    public IReadOnlyList<FrameInstance> ToFrames() =>
        [
            .. FrameReading
                .Best(Derivation.Root)
                .Frames.Where(frame => frame.Word.Start >= Start && frame.Word.End <= End),
        ];
}
