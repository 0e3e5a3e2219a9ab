using System.Globalization;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Leftcorner.Tool.Building;

/// <summary>The user's C# files, with the settings of a new console project.</summary>
internal sealed class CSharpProject(IEnumerable<SourceFile> files)
{
    private const string MissingImplementation = "CS8795";
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; "
        + "global using System.Net.Http; global using System.Threading; global using System.Threading.Tasks;";

    private static readonly Lazy<MetadataReference[]> References = new(() =>
        [
            .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
                .Split(Path.PathSeparator)
                .Where(path =>
                    Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location)
                    || Path.GetFileName(path) is "Leftcorner.Runtime.dll" or "Leftcorner.Treebanks.dll"
                )
                .Select(path => AssemblyMetadata.CreateFromFile(path).GetReference()),
        ]
    );

    private readonly List<SyntaxTree> trees =
    [
        .. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path)),
    ];

    private IEnumerable<SyntaxNode> Declarations =>
        trees.SelectMany(tree =>
            tree.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
        );

    /// <summary>
    /// The user's part of the parser is the partial class with the usual name, or else one that is named like a parser or implements a partial method.
    /// Without one, the parser goes beside the user's types.
    /// </summary>
    public ParserName FindParser(string usual)
    {
        var parts = Declarations
            .OfType<ClassDeclarationSyntax>()
            .Where(type => type.Modifiers.Any(SyntaxKind.PartialKeyword))
            .ToList();
        var own = parts.Find(type => type.Identifier.Text == usual)
            ?? parts.Find(type => type.Identifier.Text.EndsWith("Parser", StringComparison.Ordinal))
            ?? parts.Find(type =>
                type.Members.OfType<MethodDeclarationSyntax>()
                    .Any(method => method.Modifiers.Any(SyntaxKind.PartialKeyword) && HasBody(method))
            );
        var spaces = (own ?? Declarations.OfType<BaseTypeDeclarationSyntax>().FirstOrDefault())
            ?.Ancestors()
            .OfType<BaseNamespaceDeclarationSyntax>()
            ?? [];
        return new(
            string.Join('.', spaces.Reverse().Select(space => space.Name.ToString())),
            own?.Identifier.Text ?? usual
        );
    }

    /// <summary>Compiles them with a generated parser, or reports the errors and gives null.</summary>
    public byte[]? Emit(string generated, ParserName parser, Action<string> report)
    {
        var kind = Declarations.OfType<GlobalStatementSyntax>().Any()
            ? OutputKind.ConsoleApplication
            : OutputKind.DynamicallyLinkedLibrary;
        var options = new CSharpCompilationOptions(
            kind,
            optimizationLevel: OptimizationLevel.Release,
            allowUnsafe: true,
            nullableContextOptions: NullableContextOptions.Enable,
            warningLevel: 0
        );
        SyntaxTree[] all =
        [
            CSharpSyntaxTree.ParseText(generated, path: "Parser.g.cs"),
            .. trees.Select(tree => WithoutOtherParsers(tree, parser)),
            .. trees.Take(1).Select(_ => CSharpSyntaxTree.ParseText(ImplicitUsings)),
        ];
        var image = new MemoryStream();
        var result = CSharpCompilation.Create("Grammar", all, References.Value, options).Emit(image);
        foreach (var error in result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            report(
                CSharpDiagnosticFormatter.Instance.Format(error, CultureInfo.InvariantCulture)
                    + (
                        error.Id == MissingImplementation
                            ? " The grammar calls this C# method. Write it in a part of the parser's class, and name that .cs file after the grammar's files."
                            : ""
                    )
            );
        }

        return result.Success ? image.ToArray() : null;
    }

    private static bool HasBody(MethodDeclarationSyntax method) =>
        method.Body is not null || method.ExpressionBody is not null;

    /// <summary>
    /// The files may hold the goals of a project's other parsers, whose generated halves are not here. Those become ordinary methods, and no text moves.
    /// </summary>
    private SyntaxTree WithoutOtherParsers(SyntaxTree tree, ParserName parser)
    {
        var methods = Declarations
            .OfType<ClassDeclarationSyntax>()
            .Where(type => type.Identifier.Text != parser.Class)
            .SelectMany(
                type => type.Members.OfType<MethodDeclarationSyntax>(),
                (type, method) => (Key: (type.Identifier.Text, method.Identifier.Text), Method: method)
            );
        var orphans = methods
            .GroupBy(method => method.Key, method => method.Method)
            .Where(parts => parts.All(HasBody))
            .SelectMany(parts => parts)
            .Where(method => method.SyntaxTree == tree);
        var blanks = orphans
            .SelectMany(method => method.Modifiers)
            .Where(word => word.IsKind(SyntaxKind.PartialKeyword))
            .Select(word => new TextChange(word.Span, new(' ', word.Span.Length)));
        return tree.WithChangedText(tree.GetText().WithChanges(blanks));
    }
}
