using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Emit;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Model.Features;
using Leftcorner.Compiler.Model.Libraries;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler;

/// <summary>Grammar files in, C# and diagnostics out. <see cref="RunStages"/> lists the stages.</summary>
public sealed class GrammarCompiler
{
    private readonly GrammarInput input;
    private readonly CancellationToken cancellation;
    private readonly DiagnosticBag diagnostics = new();

    /// <summary>All that is known so far, which stays known if a later stage fails.</summary>
    private GrammarOutline outline = GrammarOutline.Empty;

    /// <summary>The grammar's libraries, and last the grammar itself.</summary>
    private IReadOnlyList<Module> modules = [];

    private GrammarCompiler(GrammarInput input, CancellationToken cancellation)
    {
        this.input = input;
        this.cancellation = cancellation;
    }

    /// <summary>Where a fault of the grammar as a whole is reported.</summary>
    private Location Beginning => new(input.Files[0], 0, 0);

    /// <summary>Throws only when it is cancelled.</summary>
    public static CompilationResult Compile(GrammarInput input, CancellationToken cancellation = default) =>
        new GrammarCompiler(input, cancellation).Run();

    private CompilationResult Run()
    {
        CompiledGrammar? compiled = null;
        try
        {
            compiled = RunStages();
        }
        catch (LimitException limit)
        {
            diagnostics.Report(limit);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            string trace = fault.ToString().Replace("\n", " ");
            diagnostics.Report(
                Descriptors.Internal,
                Beginning,
                $"Leftcorner failed on this grammar. Please report it, with the grammar: {trace}"
            );
        }

        return new(WithoutWarningsOfLibraries(diagnostics.All), compiled) { Outline = outline };
    }

    /// <summary>A library's own parser gets its warnings. An includer can do nothing about them.</summary>
    private IReadOnlyList<Diagnostic> WithoutWarningsOfLibraries(IReadOnlyList<Diagnostic> all)
    {
        if (modules is not [_, .., var grammar])
        {
            return all;
        }

        HashSet<SourceFile> own = [.. input.Files, .. grammar.Statements.Select(statement => statement.Location.File)];
        return [.. all.Where(each => each.Descriptor.Severity == Severity.Error || own.Contains(each.Location.File))];
    }

    /// <summary>The checks run beside errors as far as they can. Automata are built only if there are none.</summary>
    private CompiledGrammar? RunStages()
    {
        // Syntax: the statements of all files and libraries.
        var loader = new GrammarLoader(input.Find, diagnostics, cancellation);
        modules = new ModuleLoader(loader, input.Libraries, diagnostics).Load(input.Files);

        // Model: every convention is spelt out as plain rules, and every name is a symbol with one layout.
        var written = Linker.Link(modules, diagnostics);
        outline = new(written);
        var grammar = BuildModel(written);
        if (grammar is null || diagnostics.Has(Descriptors.ArgumentCount))
        {
            return null;
        }

        CheckModel(grammar);

        // Expansion: every rule has a legal order, and every mother a deterministic automaton.
        var rules = Automata.Shape(grammar, diagnostics, cancellation);
        if (diagnostics.HasErrors)
        {
            return null;
        }

        var automata = BuildAutomata(grammar, rules);

        // Analysis, tables and code.
        var leftCorners = new LeftCorners(automata.Legal, input.Filters);
        var tables = new TableBuilder(grammar, automata, leftCorners, new WordTests(grammar, automata));
        cancellation.ThrowIfCancellationRequested();
        string source = new ParserEmitter(
            grammar,
            automata,
            leftCorners,
            tables,
            new(input.Name, input.OmitTypes, input.Recognizer)
        ).Write();
        return new(grammar, rules, automata, source, input.Limits)
        {
            UsesLibraries = modules.Any(module => module.Name is not null && !module.IsShipped),
        };
    }

    /// <summary>The model, or null if there is no rule to build one from.</summary>
    private Grammar? BuildModel(IReadOnlyList<Statement> written)
    {
        var broken = new BrokenStatements(written);
        diagnostics.Withhold(broken.UnreliableChecks);

        // A library's rules are enough if the grammar starts with one of them.
        bool namesStart = written.Any(statement => statement is StartStatement);
        bool hasRules = written.Any(statement => statement is Rule && (statement.Library is null || namesStart));
        if (!hasRules && !broken.Any)
        {
            diagnostics.Report(
                Descriptors.NoRules,
                Beginning,
                "The grammar has no rules. Add one, as in: greeting --> \"hello\". "
                    + "Files are one grammar only if their names agree up to the first dot."
            );
            return null;
        }

        RuleChecks.Run(written, diagnostics);
        if (!hasRules)
        {
            return null;
        }

        var lowered = StatementLowering.Lower(written, broken, diagnostics, cancellation);
        var grammar = new Grammar(written, lowered, broken, diagnostics);
        outline = new(written, grammar);
        return grammar;
    }

    private void CheckModel(Grammar grammar)
    {
        new CategoryChecks(grammar, diagnostics).Run();
        UnificationChecks.Run(grammar, diagnostics, cancellation);
        TypeChecks.Run(grammar, diagnostics);
        TargetChecks.Run(grammar, diagnostics);
        ClassChecks.Run(grammar, diagnostics);
        new PatternChecks(grammar, diagnostics).Run();
        new TieChecks(grammar, diagnostics).Run();
    }

    /// <summary>The smallest automata in which each edge can be finished.</summary>
    private Automata BuildAutomata(Grammar grammar, IReadOnlyList<RuleShape> rules)
    {
        var automata = new Automata(grammar, rules, input.Limits, diagnostics, cancellation);
        Trimming.Trim([.. automata.All], symbol => symbol is not Category);
        foreach (var automaton in automata.All)
        {
            Trimming.Minimise(automaton);
        }

        cancellation.ThrowIfCancellationRequested();
        return automata;
    }
}
