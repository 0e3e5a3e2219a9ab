namespace Leftcorner.Tests.Harness;

/// <summary>
/// The short ways to use a <see cref="TestProject"/>. A lone grammar is the file <c>G.idlp</c>, so its class is
/// <c>GParser</c>, in no namespace.
/// </summary>
internal static class Grammars
{
    /// <summary>The parser of a grammar that has no error. It may have warnings.</summary>
    public static Parser Load(string grammar, string? csharp = null) =>
        new TestProject(grammar) { CSharp = csharp }.Load();

    public static Parser Load(params (string Path, string Text)[] files) => new TestProject(files).Load();

    /// <summary>What the generator reports. No C# is compiled, so this is quick.</summary>
    public static IReadOnlyList<Finding> Check(string grammar) => new TestProject(grammar).Findings;

    public static IReadOnlyList<Finding> Check(params (string Path, string Text)[] files) =>
        new TestProject(files).Findings;

    /// <summary>All trees of a text in brackets, cheapest first.</summary>
    public static string[] Trees(this Parser parser, string text, ParseOptions? options = null) =>
        [.. parser.Parse(text, options).Trees.Select(tree => tree.ToString())];
}
