namespace Leftcorner.Treebanks;

/// <summary>Weights as a model file has them: each is its multiple times the scale.</summary>
internal readonly record struct QuantizedTable(sbyte[] Multiples, float Scale);
