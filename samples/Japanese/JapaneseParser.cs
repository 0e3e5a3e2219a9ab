namespace Leftcorner.Samples.Japanese;

/// <summary>Generated from Japanese.idlp and Japanese.bunsetsu.idlp.</summary>
public partial class JapaneseParser;
