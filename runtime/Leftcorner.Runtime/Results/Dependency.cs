namespace Leftcorner;

/// <summary>A word of a tree, seen as a dependent.</summary>
/// <param name="Word">The word.</param>
/// <param name="Head">The number of the word that it depends on, counted from 1, or 0 for the root.</param>
/// <param name="Relation">
/// The highest label on the phrases that it heads. Without one it is <c>dep</c>, and for the root it is <c>root</c>.
/// </param>
public readonly record struct Dependency(ParseTree Word, int Head, string Relation);
