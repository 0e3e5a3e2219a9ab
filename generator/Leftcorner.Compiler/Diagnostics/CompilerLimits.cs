namespace Leftcorner.Compiler.Diagnostics;

/// <summary>How large a grammar may be. Past a limit the build stops with a diagnostic that names it.</summary>
public sealed record CompilerLimits
{
    /// <summary>
    /// How deep groups and terms may nest. Each member of a list or sequence counts as a level. It is fixed, because
    /// the stack is.
    /// </summary>
    public const int Nesting = 400;

    /// <summary>The characters of one file. Reading takes up to a hundred bytes for each.</summary>
    public const int FileLength = 16_000_000;

    /// <summary>The characters of table data. .NET allows an assembly about eight million in string literals.</summary>
    public const int TableSize = 7_500_000;

    /// <summary>The categories of a grammar. The link relation takes the square of this in bits.</summary>
    public const int Categories = 32_000;

    /// <summary>The rules that the metarules of a grammar may derive, or the foot features make of one rule.</summary>
    public const int DerivedRules = 20_000;

    public static CompilerLimits Default { get; } = new();

    /// <summary>The transitions of all automata together. Sixteen free optional daughters take 524,288.</summary>
    public int Transitions { get; init; } = 800_000;
}
