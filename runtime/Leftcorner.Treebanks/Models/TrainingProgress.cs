namespace Leftcorner.Treebanks;

/// <summary>How far training has come.</summary>
/// <param name="Stage">What is being learned, such as "tagger".</param>
/// <param name="Fraction">How much of that stage is done, from 0 to 1.</param>
public readonly record struct TrainingProgress(string Stage, double Fraction);
