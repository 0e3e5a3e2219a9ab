namespace Leftcorner.Chart;

/// <summary>What a <see cref="CodeGeneration.DeterministicRun"/> has proved.</summary>
internal enum RunVerdict
{
    NoSentence,

    /// <summary>There is an analysis. If it was sought, there is no other.</summary>
    Sentence,

    /// <summary>Nothing. The chart must decide.</summary>
    GivenUp,
}
