using System.Text;
using Leftcorner.Compiler.Syntax;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Grammar = Leftcorner.Compiler.Diagnostics;

namespace Leftcorner.Generator;

/// <summary>Grammar files in, a parser class and diagnostics out. It never looks at the compilation, so editing C# reruns nothing.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ParserGenerator : IIncrementalGenerator
{
    /// <summary>The name of the step that compiles a grammar, by which tests see whether it ran.</summary>
    public const string CompileStep = "Compile";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var grammars = context
            .AdditionalTextsProvider.Where(static file => GrammarFiles.IsGrammar(file.Path))
            .Select(static (file, cancellation) => (File: file, Text: file.GetText(cancellation)))
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(
                static (pair, _) =>
                    new ProjectFile(
                        new(pair.Left.File.Path, TrustedText(pair.Left.Text, pair.Right.GlobalOptions)),
                        FileSettings.Read(pair.Left.File, pair.Right)
                    )
            )
            .Collect()
            .SelectMany(static (files, _) => GrammarUnit.Group(files))
            .Select(
                static (unit, cancellation) =>
                {
                    var result = unit.Compile(cancellation);
                    return (unit.HintName, result.Grammar?.Source, result.Diagnostics);
                }
            )
            .WithTrackingName(CompileStep);

        context.RegisterSourceOutput(grammars, static (output, grammar) =>
        {
            foreach (var diagnostic in grammar.Diagnostics)
            {
                output.ReportDiagnostic(Convert(diagnostic));
            }

            if (grammar.Source is not null)
            {
                output.AddSource(grammar.HintName, SourceText.From(grammar.Source, Encoding.UTF8));
            }
        });
    }

    /// <summary>
    /// On Windows the compiler reads a file that is not UTF-8 in the machine's own code page, and says nothing. Unless the project names
    /// the code page, what it guessed is marked as undecoded, so that a garbled word is an error on every machine.
    /// </summary>
    private static string TrustedText(SourceText? text, AnalyzerConfigOptions project) =>
        text?.Encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding
        || (project.TryGetValue("build_property.CodePage", out string? page) && page.Length > 0)
            ? text?.ToString() ?? ""
            : new([.. text.ToString().Select(c => c < '\u0080' ? c : '\uFFFD')]);

    private static Diagnostic Convert(Grammar.Diagnostic diagnostic)
    {
        var (kind, place) = (diagnostic.Descriptor, diagnostic.Location);
        var severity = kind.Severity == Grammar.Severity.Error ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        var location = Location.Create(
            place.File.Path,
            new TextSpan(place.Start, place.Length),
            new LinePositionSpan(PositionOf(place.Start), PositionOf(place.End))
        );
        return Diagnostic.Create(
            new DiagnosticDescriptor(kind.Id, kind.Title, "{0}", "Leftcorner", severity, isEnabledByDefault: true),
            location,
            diagnostic.Message
        );

        LinePosition PositionOf(int offset) =>
            place.File.PositionOf(offset) is var (line, column) ? new(line - 1, column - 1) : default;
    }
}
