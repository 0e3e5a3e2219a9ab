using Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Compiler.Syntax;

/// <summary>
/// Reads the files of a grammar with all that they include, breadth first. Each file is read once, and an included
/// one after all those before it, so that the first rule and the start are the includer's.
/// </summary>
internal sealed class GrammarLoader(
    Func<string, SourceFile?> find,
    DiagnosticBag diagnostics,
    CancellationToken cancellation
)
{
    public List<Statement> Load(IReadOnlyList<SourceFile> files)
    {
        List<Statement> statements = [];
        HashSet<string> seen = [];
        var pending = new Queue<SourceFile>(files);
        while (pending.Count > 0)
        {
            var file = pending.Dequeue();
            if (!seen.Add(GrammarFiles.Resolve("", file.Path)))
            {
                continue;
            }

            bool startIsSettled = !files.Contains(file) && statements.Exists(known => known is StartStatement);
            foreach (var statement in Read(file))
            {
                statements.Add(
                    statement switch
                    {
                        StartStatement start when startIsSettled => start with { IsOverridden = true },
                        IncludeStatement include => Follow(include, pending),
                        _ => statement,
                    }
                );
            }
        }

        return statements;
    }

    private IReadOnlyList<Statement> Read(SourceFile file)
    {
        if (file.Text.Length <= CompilerLimits.FileLength)
        {
            return GrammarFormats.ReaderOf(file.Path).Read(file, diagnostics, cancellation);
        }

        var beginning = new Location(file, 0, 0);
        diagnostics.Report(
            new LimitException(
                beginning,
                nameof(CompilerLimits.FileLength),
                CompilerLimits.FileLength,
                "This file has too many characters",
                "Split it, or move its words into a list."
            )
        );
        return [new BrokenStatement(beginning) { HidesNames = true }];
    }

    /// <summary>Queues an included file. If there is none, the statement is a broken one.</summary>
    private Statement Follow(IncludeStatement include, Queue<SourceFile> pending)
    {
        var includer = include.Location.File;
        string path = GrammarFiles.Resolve(includer.Path, include.Path);
        if ((ShippedLibraries.Owns(includer) ? ShippedLibraries.FileAt(path) : find(path)) is { } included)
        {
            pending.Enqueue(included);
            return include;
        }

        diagnostics.Report(
            Descriptors.MissingInclude,
            include.Location,
            $"'{include.Path}' is not found. The path counts from this file's folder, "
                + "and in a project the file must be among the AdditionalFiles."
        );
        return new BrokenStatement(include.Location) { HidesNames = true };
    }
}
