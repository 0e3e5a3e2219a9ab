namespace Leftcorner.Treebanks;

/// <summary>An arc between units, which are numbered from 1. Head 0 is the root.</summary>
internal readonly record struct ListedArc(int Dependent, int Head, double Probability);
