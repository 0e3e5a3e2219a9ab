using System.Text;
using Leftcorner.Compiler.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Grammar = Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Generator;

/// <summary>
/// Grammar files in, a parser class and diagnostics out. It never looks at the compilation, so editing C# reruns
/// nothing.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class ParserGenerator : IIncrementalGenerator
{
    /// <summary>The name of the step that compiles a grammar, by which tests see whether it ran.</summary>
    public const string CompileStep = "Compile";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var texts = context
            .AdditionalTextsProvider.Where(static file => GrammarFiles.IsGrammar(file.Path))
            .Select(static (file, cancellation) => (File: file, Text: file.GetText(cancellation)));
        var files = texts
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, _) => ProjectFile.Read(pair.Left.File, pair.Left.Text, options: pair.Right));
        var grammars = files.Collect().SelectMany(static (all, _) => ProjectGrammars.Find(all));
        var outputs = grammars.Select(Compile).WithTrackingName(CompileStep);
        var help = context.AnalyzerConfigOptionsProvider.Select(static (all, _) => HelpPage.Read(all.GlobalOptions));
        context.RegisterSourceOutput(outputs.Combine(help), static (to, pair) => Publish(to, pair.Left, pair.Right));
    }

    private static Output Compile(GrammarUnit grammar, CancellationToken cancellation)
    {
        var result = grammar.Compile(cancellation);
        return new(grammar.HintName, result.Grammar?.Source, result.Diagnostics);
    }

    private static void Publish(SourceProductionContext context, Output output, HelpPage help)
    {
        foreach (var diagnostic in output.Diagnostics)
        {
            context.ReportDiagnostic(ToRoslyn(diagnostic, help));
        }

        if (output.Source is not null)
        {
            context.AddSource(output.HintName, SourceText.From(output.Source, Encoding.UTF8));
        }
    }

    private static Diagnostic ToRoslyn(Grammar.Diagnostic diagnostic, HelpPage help)
    {
        var kind = diagnostic.Descriptor;
        var descriptor = new DiagnosticDescriptor(
            kind.Id,
            kind.Title,
            messageFormat: "{0}",
            category: "Leftcorner",
            kind.Severity == Grammar.Severity.Error ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            isEnabledByDefault: true,
            helpLinkUri: help.LinkTo(kind)
        );
        return Diagnostic.Create(descriptor, ToRoslyn(diagnostic.Location), diagnostic.Message);
    }

    private static Location ToRoslyn(Grammar.Location place)
    {
        var lines = new LinePositionSpan(PositionOf(place.File, place.Start), PositionOf(place.File, place.End));
        return Location.Create(place.File.Path, new TextSpan(place.Start, place.Length), lines);
    }

    /// <summary>Roslyn counts lines and columns from 0.</summary>
    private static LinePosition PositionOf(Grammar.SourceFile file, int offset)
    {
        var (line, column) = file.PositionOf(offset);
        return new(line - 1, column - 1);
    }

    /// <summary>
    /// What the pipeline caches for a grammar. The model and automata are left out, so they are freed.
    /// </summary>
    private sealed record Output(string HintName, string? Source, IReadOnlyList<Grammar.Diagnostic> Diagnostics);
}
