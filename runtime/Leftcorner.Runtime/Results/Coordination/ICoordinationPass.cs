using Leftcorner.Forest;

namespace Leftcorner.Results;

/// <summary>The pass that weighs conjuncts, and reads them from a tree. Threads share it.</summary>
internal interface ICoordinationPass : IForestPass
{
    ITreeCoordinations Read(Derivation derivation);
}

/// <summary>The coordinations and gaps of one analysis. The members of <see cref="ParseTree"/> say more.</summary>
internal interface ITreeCoordinations
{
    Coordination? CoordinationOf(ParseTree phrase);

    ParseTree? RestoredAt(ParseTree gap);

    ParseTree? CounterpartOf(ParseTree remnant);
}

/// <summary>Why one analysis has its coordinations. The members of <see cref="Coordination"/> say more.</summary>
internal interface ICoordinationReasons
{
    PreferenceCost[] CostsOf(Coordination coordination);

    ParseTree? RivalOf(Coordination coordination);

    /// <summary>The preferences that favour this analysis over another, most first.</summary>
    PreferenceCost[] AdvantagesOver(ParseTree rival);
}
