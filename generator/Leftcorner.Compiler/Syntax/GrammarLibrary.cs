using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax.Native;

namespace Leftcorner.Compiler.Syntax;

/// <summary>A grammar that others can include by name. Its files do not count those that they include.</summary>
public sealed record GrammarLibrary(string Name, IReadOnlyList<SourceFile> Files)
{
    /// <summary>The libraries among some files. Those of one grammar make one library.</summary>
    public static IEnumerable<GrammarLibrary> Among(IEnumerable<SourceFile> files)
    {
        var inOrder = files.OrderBy(file => file.Path, GrammarFiles.PlainestFirst);
        foreach (var grammar in inOrder.GroupBy(file => GrammarFiles.GrammarPath(file.Path)))
        {
            if (
                grammar.Select(file => LibrarySurvey.Of(file).Name).FirstOrDefault(name => name is not null) is { } name
            )
            {
                yield return new(name, [.. grammar]);
            }
        }
    }

    public bool Equals(GrammarLibrary? other) => Name == other?.Name && Files.SequenceEqual(other.Files);

    public override int GetHashCode() => Name.GetHashCode();
}

/// <summary>The library that a file declares, if any, and the libraries that it includes.</summary>
public sealed record LibrarySurvey(string? Name, IReadOnlyList<string> Included)
{
    /// <summary>This is quicker than reading the file.</summary>
    public static LibrarySurvey Of(SourceFile file)
    {
        bool mayHaveAny =
            file.Text.Length <= CompilerLimits.FileLength
            && GrammarFormats.ReaderOf(file.Path) is GrammarReader
            && (file.Text.Contains(LibraryStatement.Keyword) || file.Text.Contains("include"));
        return mayHaveAny ? LibraryReader.Survey(file) : new(Name: null, Included: []);
    }
}

/// <summary>The libraries that a grammar may include.</summary>
/// <param name="All">It is enumerated only for a grammar that includes a library, and then once.</param>
/// <param name="Advice">A sentence that says how to add one, for the message about one that is missing.</param>
public sealed record KnownLibraries(IEnumerable<GrammarLibrary> All, string Advice)
{
    public static KnownLibraries None { get; } = new([], "");
}
