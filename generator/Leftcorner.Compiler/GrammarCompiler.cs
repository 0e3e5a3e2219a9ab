using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Emit;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Model.Coordination;
using Leftcorner.Compiler.Model.Features;
using Leftcorner.Compiler.Model.Frames;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler;

/// <summary>The files of one grammar, and how to find one that they include by its resolved path.</summary>
public sealed record GrammarInput(IReadOnlyList<SourceFile> Files, Func<string, SourceFile?> Find, ParserName Name)
{
    public CompilerLimits Limits { get; init; } = CompilerLimits.Default;

    public Filters Filters { get; init; } = Filters.All;

    /// <summary>Whether to leave out all that names the user's C# types, as the tool does when it is given no C#. The analyses are the same.</summary>
    public bool OmitTypes { get; init; }
}

/// <summary>What is wrong with a grammar and, unless that includes an error, what it compiles to.</summary>
public sealed record CompilationResult(IReadOnlyList<Diagnostic> Diagnostics, CompiledGrammar? Grammar);

public static class GrammarCompiler
{
    /// <summary>Throws only when it is cancelled.</summary>
    public static CompilationResult Compile(GrammarInput input, CancellationToken cancellation = default)
    {
        var diagnostics = new DiagnosticBag();
        CompiledGrammar? grammar = null;
        try
        {
            grammar = RunStages(input, diagnostics, cancellation);
        }
        catch (LimitException limit)
        {
            diagnostics.Report(Descriptors.Limit, limit.Location, limit.Message);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            diagnostics.Report(
                Descriptors.Internal,
                new(input.Files[0], 0, 0),
                $"Leftcorner failed on this grammar. Please report it, with the grammar: {fault.ToString().Replace("\n", " ")}"
            );
        }

        return new(diagnostics.All, grammar);
    }

    /// <summary>Each stage relies on the earlier ones having found no error.</summary>
    private static CompiledGrammar? RunStages(
        GrammarInput input,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        // Syntax: the statements of all files.
        var statements = GrammarFiles.Read(input.Files, input.Find, diagnostics, cancellation);
        if (!diagnostics.HasErrors && !statements.Exists(statement => statement is Rule))
        {
            diagnostics.Report(
                Descriptors.NoRules,
                new(input.Files[0], 0, 0),
                "The grammar has no rules. Add one, as in: greeting --> \"hello\". Files are one grammar only if their names agree up to the first dot."
            );
        }

        if (diagnostics.HasErrors)
        {
            return null;
        }

        // Model: every convention is spelt out as plain rules, every name is a symbol, and every category has one layout.
        RuleChecks.Run(statements, diagnostics);
        CoordinationRules.Lower(statements, diagnostics, cancellation);
        FrameChecks.Run(statements, diagnostics, cancellation);
        FeatureLowering.Run(statements, diagnostics, cancellation);
        var grammar = new Grammar(statements, diagnostics);
        if (diagnostics.All.Any(diagnostic => diagnostic.Descriptor == Descriptors.ArgumentCount))
        {
            return null;
        }

        new CategoryChecks(grammar, diagnostics).Run();
        UnificationChecks.Run(grammar, diagnostics, cancellation);
        TypeChecks.Run(grammar, diagnostics);
        TargetChecks.Run(grammar, diagnostics);
        new PatternChecks(grammar, diagnostics).Run();

        // Expansion: every rule has a legal order, and every mother a deterministic automaton in which each edge can be finished.
        var rules = Automata.Shape(grammar, diagnostics, cancellation);
        if (diagnostics.HasErrors)
        {
            return null;
        }

        var automata = new Automata(grammar, rules, input.Limits, diagnostics, cancellation);
        Trimming.Trim([.. automata.All], symbol => symbol is not Category);
        automata.All.ToList().ForEach(Trimming.Minimise);
        cancellation.ThrowIfCancellationRequested();

        // Analysis, tables and code.
        var tables = new TableBuilder(
            grammar,
            automata,
            new LeftCorners(automata.Legal, input.Filters),
            new WordTests(grammar, automata)
        );
        cancellation.ThrowIfCancellationRequested();
        return new(
            grammar,
            rules,
            automata,
            new ParserEmitter(grammar, automata, tables, input.Name, input.OmitTypes).Write(),
            input.Limits
        );
    }
}
