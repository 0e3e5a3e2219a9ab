namespace Leftcorner.Tests.Libraries;

/// <summary>Projects whose grammar <c>G.idlp</c> includes libraries that came with references.</summary>
internal static class Linking
{
    public static TestProject Project(string grammar, string[] libraries, string? csharp = null)
    {
        (string Path, string Text)[] files = [.. libraries.Select((text, i) => ($"lib/L{i}.idlp", text))];
        return new([("G.idlp", grammar), .. files])
        {
            CSharp = csharp,
            Metadata = [.. files.Select(file => (file.Path, "GrammarLibrary", "referenced"))],
        };
    }

    /// <summary>The parser of a grammar that draws no diagnostic at all.</summary>
    public static Parser Clean(string grammar, params string[] libraries)
    {
        var project = Project(grammar, libraries);
        Assert.Empty(project.Findings);
        return project.Load();
    }

    /// <summary>The grammar's only diagnostic.</summary>
    public static Finding Only(string grammar, params string[] libraries) =>
        Assert.Single(Project(grammar, libraries).Findings);
}
