namespace Leftcorner.Tool.Building;

/// <summary>A parser that is compiled but not yet loaded. It is what the cache keeps.</summary>
/// <param name="Image">The bytes of its assembly.</param>
/// <param name="ClassName">The full name of its class.</param>
/// <param name="UsesTags">Whether its grammar matches tokens by their tags.</param>
/// <param name="Warnings">The warnings that building it gave, as they were printed.</param>
/// <param name="Includes">The paths of the files that its grammar includes.</param>
internal sealed record BuiltParser(byte[] Image, string ClassName, bool UsesTags, string Warnings, string[] Includes)
{
    /// <summary>Whether it depends on what a <see cref="LibrarySearch"/> finds.</summary>
    public bool UsesLibraries { get; init; }

    /// <summary>The categories whose objects it can build.</summary>
    public string[] TypedCategories { get; init; } = [];

    /// <summary>The names of its word lists.</summary>
    public string[] Lists { get; init; } = [];

    /// <summary>What kept its grammar's types and builders from being compiled, or nothing.</summary>
    public string WhyNoObjects { get; init; } = "";
}
