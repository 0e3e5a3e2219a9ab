using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>What a project must know of its files to group them into grammars.</summary>
public static class GrammarFiles
{
    private static readonly char[] Slashes = ['/', '\\'];

    /// <summary>Puts a grammar's plainest file name first, since its first rule gives the start.</summary>
    public static IComparer<string> PlainestFirst { get; } = Comparer<string>.Create(CompareByDots);

    public static bool IsGrammar(string path) => GrammarFormats.IsKnown(path);

    /// <summary>A file's name up to its first dot. Files of one folder that share it are one grammar.</summary>
    public static string GrammarName(string path) => path.Substring(FolderOf(path).Length).Split('.')[0];

    /// <summary>The folder and the name up to its first dot, which the files of one grammar share.</summary>
    public static string GrammarPath(string path) => Resolve(path, GrammarName(path));

    /// <summary>
    /// The path that an <c>include</c> names, with forward slashes and without <c>.</c> and <c>..</c> where it can be.
    /// </summary>
    public static string Resolve(string from, string included)
    {
        bool hasDriveLetter = included.IndexOf(':') == 1;
        bool isRooted = hasDriveLetter || included.StartsWith("/", StringComparison.Ordinal);
        string path = isRooted ? included : FolderOf(from) + included;
        List<string> parts = [];
        foreach (string part in path.Split(Slashes))
        {
            bool endsInFolder = parts is [.., not (".." or "")];
            if (part == ".." && endsInFolder)
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else if (part != ".")
            {
                parts.Add(part);
            }
        }

        return string.Join("/", parts);
    }

    /// <summary>
    /// The paths that a file includes, and whether it has a <c>start</c> statement. This is quicker than reading it.
    /// </summary>
    public static (IReadOnlyList<string> Includes, bool HasStart) Survey(SourceFile file)
    {
        if (file.Text.Length > CompilerLimits.FileLength)
        {
            return ([], false);
        }

        var survey = GrammarFormats.ReaderOf(file.Path).Survey(file);
        return ([.. survey.Includes.Select(included => Resolve(file.Path, included))], survey.HasStart);
    }

    private static int CompareByDots(string first, string second)
    {
        static int DotsIn(string path) => path.Substring(FolderOf(path).Length).Count(c => c == '.');

        int byDots = DotsIn(first).CompareTo(DotsIn(second));
        return byDots == 0 ? string.CompareOrdinal(first, second) : byDots;
    }

    /// <summary>The path up to and including its last slash.</summary>
    private static string FolderOf(string path) => path.Substring(0, path.LastIndexOfAny(Slashes) + 1);
}
