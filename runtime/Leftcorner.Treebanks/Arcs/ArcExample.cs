namespace Leftcorner.Treebanks;

/// <summary>A training sentence: its units, root first, and for each of the others its head and the number of its relation.</summary>
internal sealed record ArcExample(Unit[] Units, int[] Heads, int[] Relations);
