using System.Text;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Leftcorner.Generator;

/// <summary>A grammar file of the project. It holds no object of Roslyn's, so that the pipeline can cache it.</summary>
internal sealed record ProjectFile(SourceFile Source, FileSettings Settings)
{
    private const char LastAscii = '\u007F';
    private const char Undecoded = '\uFFFD';

    private (IReadOnlyList<string> Includes, bool HasStart)? survey;
    private LibrarySurvey? libraries;

    /// <summary>The library that it declares, and those that it includes.</summary>
    public LibrarySurvey Libraries => libraries ??= LibrarySurvey.Of(Source);

    /// <summary>The resolved paths of the files that it includes.</summary>
    public IReadOnlyList<string> Includes => Survey().Includes;

    public bool HasStart => Survey().HasStart;

    /// <summary>The path as an <c>include</c> resolves to it.</summary>
    public string Path => GrammarFiles.Resolve("", Source.Path);

    /// <summary>The folder and the name up to its first dot, which the files of one grammar share.</summary>
    public string GrammarPath => GrammarFiles.GrammarPath(Source.Path);

    public static ProjectFile Read(AdditionalText file, SourceText? text, AnalyzerConfigOptionsProvider options) =>
        new(new(file.Path, TrustedText(text, options.GlobalOptions)), FileSettings.Read(file, options));

    /// <summary>Whether the survey has been made yet is no part of a file's identity.</summary>
    public bool Equals(ProjectFile? other) => Source == other?.Source && Settings == other.Settings;

    public override int GetHashCode() => Source.GetHashCode();

    /// <summary>
    /// On Windows the compiler reads a file that is not UTF-8 in the machine's own code page, and says nothing. Unless
    /// the project names the code page, what it guessed is marked as undecoded, so that a garbled word is an error on
    /// every machine.
    /// </summary>
    private static string TrustedText(SourceText? text, AnalyzerConfigOptions project)
    {
        if (text is null)
        {
            return "";
        }

        bool isUnicode = text.Encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding;
        bool namesCodePage = project.TryGetValue("build_property.CodePage", out string? page) && page.Length > 0;
        if (isUnicode || namesCodePage)
        {
            return text.ToString();
        }

        return new([.. text.ToString().Select(c => c <= LastAscii ? c : Undecoded)]);
    }

    private (IReadOnlyList<string> Includes, bool HasStart) Survey()
    {
        survey ??= GrammarFiles.Survey(Source);
        return survey.Value;
    }
}
