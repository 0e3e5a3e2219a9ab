using System.Globalization;
using Leftcorner.Compiler.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Leftcorner.Tool.Building;

/// <summary>Compiles a generated parser and the user's C# with the settings of a new console project.</summary>
internal sealed class CSharpProject(UserCode user, ParserName parser)
{
    /// <summary>C#'s error for a partial method that nothing implements.</summary>
    private const string MissingImplementation = "CS8795";

    private const string MissingImplementationAdvice =
        "The grammar calls this C# method. Write it in a part of the parser's class, "
        + "and name that .cs file after the grammar's files.";

    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Net.Http; global using System.Threading; "
        + "global using System.Threading.Tasks;";

    private static readonly Lazy<MetadataReference[]> References = new(() =>
        [.. ToolAssemblies.Paths.Select(path => AssemblyMetadata.CreateFromFile(path).GetReference())]
    );

    /// <summary>Whether anything that the user wrote is compiled: C# files, or the grammar's builders.</summary>
    public bool HasUsersCode { get; init; }

    /// <summary>The paths of the assemblies that libraries bring.</summary>
    public IEnumerable<string> Assemblies { get; init; } = [];

    /// <summary>Gives the bytes of the assembly, or reports the errors and gives null.</summary>
    public byte[]? Emit(string[] generated, Action<string> report)
    {
        List<SyntaxTree> trees =
        [
            .. generated.Select(source => CSharpSyntaxTree.ParseText(source, path: "Parser.g.cs")),
        ];
        if (HasUsersCode)
        {
            trees.AddRange(user.WithoutOtherParsers(parser));
            trees.Add(CSharpSyntaxTree.ParseText(ImplicitUsings));
        }

        var options = new CSharpCompilationOptions(
            user.HasTopLevelStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            allowUnsafe: true,
            nullableContextOptions: NullableContextOptions.Enable,
            warningLevel: 0
        );
        var references = References.Value.Concat(Assemblies.Select(ReferenceTo));
        var compilation = CSharpCompilation.Create("Grammar", trees, references, options);
        var image = new MemoryStream();
        var result = compilation.Emit(image);
        foreach (var diagnostic in result.Diagnostics)
        {
            if (diagnostic.Severity == DiagnosticSeverity.Error)
            {
                report(Describe(diagnostic));
            }
        }

        return result.Success ? image.ToArray() : null;
    }

    private static string Describe(Diagnostic error)
    {
        string message = CSharpDiagnosticFormatter.Instance.Format(error, CultureInfo.InvariantCulture);
        return error.Id == MissingImplementation ? $"{message} {MissingImplementationAdvice}" : message;
    }

    /// <summary>A file that is no assembly is reported by the compiler, when it reads the reference.</summary>
    private static MetadataReference ReferenceTo(string library) =>
        MetadataReference.CreateFromImage(File.ReadAllBytes(library), filePath: library);
}
