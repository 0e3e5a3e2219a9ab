using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax.Nltk;

internal enum NltkFormat
{
    Plain,
    Probabilistic,
    Features,
}

/// <summary>
/// Reads NLTK's .cfg, .pcfg and .fcfg: a rule or directive a line, unless a backslash continues it. After an error it
/// goes on at the next line.
/// </summary>
internal sealed class NltkReader(NltkFormat format) : IGrammarReader
{
    public IReadOnlyList<Statement> Read(SourceFile file, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var text = new LineCursor(file, diagnostics);
        var structures = new StructureReader(text, diagnostics);
        var lines = new LineReader(text, structures, format, diagnostics);
        var top = new Location(file, 0, 0);
        List<Statement> statements =
        [
            new SettingStatement(SettingStatement.Case, SettingStatement.Sensitive, top) { IsImplicit = true },
            new SettingStatement(SettingStatement.Matching, SettingStatement.Strict, top) { IsImplicit = true },
        ];
        while (!text.AtEnd && !diagnostics.HasTooManyToReadOn())
        {
            cancellation.ThrowIfCancellationRequested();
            statements.AddRange(lines.ReadLine());
            text.SkipToNextLine();
        }

        if (!text.AtEnd)
        {
            statements.Add(ReadingErrors.Unread(file, text.Position));
        }

        return structures.HasReadSlash ? statements.ConvertAll(Slashes.Close) : statements;
    }

    /// <summary>These files include nothing, and a <c>%start</c> does not keep one from being a part.</summary>
    public FileSurvey Survey(SourceFile file) => FileSurvey.Empty;
}
