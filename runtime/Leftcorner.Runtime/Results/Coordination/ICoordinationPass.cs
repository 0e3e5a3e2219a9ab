using Leftcorner.Forest;

namespace Leftcorner.Results;

/// <summary>The pass that weighs conjuncts, and reads them from a tree. Threads share it.</summary>
internal interface ICoordinationPass : IForestPass
{
    ITreeCoordinations Read(Derivation derivation);
}

/// <summary>The coordinations and gaps of one analysis. See the members of the same names on the public types.</summary>
internal interface ITreeCoordinations
{
    Coordination? CoordinationOf(ParseTree phrase);

    ParseTree? RestoredAt(ParseTree gap);

    ParseTree? CounterpartOf(ParseTree remnant);

    bool HasConjunction(ParseTree link);

    PreferenceCost[] CostsOf(Coordination coordination);

    ParseTree? RivalOf(Coordination coordination);

    /// <summary>The preferences that favour this analysis over another, most first.</summary>
    PreferenceCost[] Advantages(ParseTree rival);
}
