namespace Leftcorner.Compiler.Emit;

/// <summary>What tries a sentence before the chart does. The analyses are the same with each.</summary>
public enum RecognizerKind
{
    /// <summary>Code for a small grammar, tables for a larger one, and the chart alone for the largest.</summary>
    Auto,

    /// <summary>Generated code drives the deterministic run.</summary>
    Code,

    /// <summary>The runtime drives it from the tables.</summary>
    Tables,

    /// <summary>Nothing: every sentence goes straight to the chart.</summary>
    Chart,
}
