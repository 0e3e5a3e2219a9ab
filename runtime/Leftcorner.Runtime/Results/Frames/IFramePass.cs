using Leftcorner.Forest;

namespace Leftcorner.Results;

/// <summary>The pass that weighs case frames, and fills them from a tree. Threads share it.</summary>
internal interface IFramePass : IForestPass
{
    /// <summary>A whole tree, with each of its frames filled at the least cost.</summary>
    FrameReading BestReading(ParseTree root);

    /// <summary>Every filling of the frames of trees that come cheapest first, itself cheapest first.</summary>
    IEnumerable<FrameReading> Readings(IEnumerable<ParseTree> trees);
}
