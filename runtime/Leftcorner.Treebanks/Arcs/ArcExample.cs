namespace Leftcorner.Treebanks;

/// <summary>A sentence to learn arcs from.</summary>
/// <param name="Units">The root, and then the words or chunks.</param>
/// <param name="Heads">For each unit after the root, the number of its head.</param>
/// <param name="Relations">For each unit after the root, the number of its relation.</param>
internal sealed record ArcExample(Unit[] Units, int[] Heads, int[] Relations);
