using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>Knows grammar files by their names, and reads them with what they include.</summary>
public static class GrammarFiles
{
    /// <summary>Unity hands an analyzer the files named <c>Anything.AnalyzerName.additionalfile</c>.</summary>
    private const string UnitySuffix = ".Leftcorner.Generator.additionalfile";

    private static readonly string[] Extensions = [".idlp", ".id", ".lp", ".tg", ".cfg", ".pcfg", ".fcfg"];

    public static bool IsGrammar(string path) => Extensions.Contains(ExtensionOf(path));

    /// <summary>A file's name up to its first dot. Files of one folder that share it are one grammar.</summary>
    public static string GrammarName(string path) => path.Substring(path.LastIndexOfAny(['/', '\\']) + 1).Split('.')[0];

    /// <summary>The path that an <c>include</c> names, with forward slashes and without <c>.</c> and <c>..</c> where it can be.</summary>
    public static string Resolve(string from, string included)
    {
        bool rooted = included.StartsWith("/", StringComparison.Ordinal) || included.IndexOf(':') == 1;
        List<string> parts = [];
        foreach (
            string part in ((rooted ? "" : from.Substring(0, from.LastIndexOfAny(['/', '\\']) + 1)) + included)
                .Split('/', '\\')
                .Where(part => part != ".")
        )
        {
            if (part == ".." && parts is [.., not (".." or "")])
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                parts.Add(part);
            }
        }

        return string.Join("/", parts);
    }

    /// <summary>The paths that a file includes, and whether it has a <c>start</c> statement. This only looks at its tokens, so it is quick.</summary>
    public static (IReadOnlyList<string> Includes, bool HasStart) Survey(SourceFile file)
    {
        var tokens =
            FormatOf(file) is null
            && file.Text.Length <= CompilerLimits.FileLength
            && (file.Text.Contains("include") || file.Text.Contains("start"))
                ? new Lexer(file, new()).Read()
                : [];
        var openings = Enumerable
            .Range(1, Math.Max(0, tokens.Count - 1))
            .Where(i => i == 1 || tokens[i - 2].Is("."))
            .ToList();
        return (
            [
                .. openings
                    .Where(i => tokens[i - 1].IsName("include") && tokens[i].Kind == TokenKind.Quoted)
                    .Select(i => Resolve(file.Path, tokens[i].Text)),
            ],
            openings.Exists(i => tokens[i - 1].IsName("start") && tokens[i].Kind == TokenKind.Name)
        );
    }

    /// <summary>Reads each file once, and an included file after all those before it, so that the first rule and the start are the includer's.</summary>
    internal static List<Statement> Read(
        IReadOnlyList<SourceFile> files,
        Func<string, SourceFile?> find,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        List<Statement> statements = [];
        HashSet<string> seen = [];
        for (var pending = new Queue<SourceFile>(files); pending.Count > 0; )
        {
            var file = pending.Dequeue();
            if (!seen.Add(Resolve("", file.Path)))
            {
                continue;
            }

            if (file.Text.Length > CompilerLimits.FileLength)
            {
                throw new LimitException(
                    new(file, 0, 0),
                    nameof(CompilerLimits.FileLength),
                    CompilerLimits.FileLength,
                    "This file has too many characters",
                    "Split it, or move its words into a list."
                );
            }

            var read = FormatOf(file) is { } format
                ? new NltkReader(file, format, diagnostics).Read(cancellation)
                : GrammarReader.Read(file, ExtensionOf(file.Path) == ".tg", diagnostics, cancellation);
            bool keepsStart = files.Contains(file) || !statements.Exists(statement => statement is StartStatement);
            statements.AddRange(read.Where(statement => keepsStart || statement is not StartStatement));
            foreach (var include in read.OfType<IncludeStatement>())
            {
                if (find(Resolve(file.Path, include.Path)) is { } included)
                {
                    pending.Enqueue(included);
                }
                else
                {
                    diagnostics.Report(
                        Descriptors.MissingInclude,
                        include.Location,
                        $"'{include.Path}' is not found. The path counts from this file's folder, and in a project the file must be among the AdditionalFiles."
                    );
                }
            }
        }

        return statements;
    }

    private static NltkFormat? FormatOf(SourceFile file) =>
        ExtensionOf(file.Path) switch
        {
            ".cfg" => NltkFormat.Plain,
            ".pcfg" => NltkFormat.Probabilistic,
            ".fcfg" => NltkFormat.Features,
            _ => null,
        };

    private static string ExtensionOf(string path)
    {
        bool unity = path.EndsWith(UnitySuffix, StringComparison.OrdinalIgnoreCase);
        string name = unity ? path.Substring(0, path.Length - UnitySuffix.Length) : path;
        string extension = name.Substring(Math.Max(0, name.LastIndexOf('.'))).ToLowerInvariant();
        return unity && !Extensions.Contains(extension) ? ".idlp" : extension;
    }
}
