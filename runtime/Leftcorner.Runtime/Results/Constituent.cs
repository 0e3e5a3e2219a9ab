namespace Leftcorner;

/// <summary>A stretch of the input that is a phrase of some category.</summary>
/// <param name="Category">The category's name.</param>
/// <param name="Start">Where its words begin, as in <see cref="ParseTree.Start"/>.</param>
/// <param name="End">Where they end.</param>
public readonly record struct Constituent(string Category, int Start, int End);
