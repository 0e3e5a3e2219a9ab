using System.Globalization;
using Leftcorner.Compiler.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Leftcorner.Tool.Building;

/// <summary>Compiles a generated parser and the user's C# with the settings of a new console project.</summary>
internal static class CSharpProject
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

    private static readonly Lazy<MetadataReference[]> References = new(FindReferences);

    /// <summary>Gives the bytes of the assembly, or reports the errors and gives null.</summary>
    public static byte[]? Emit(string generated, UserCode user, ParserName parser, Action<string> report)
    {
        List<SyntaxTree> trees = [CSharpSyntaxTree.ParseText(generated, path: "Parser.g.cs")];
        if (!user.IsEmpty)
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
        var compilation = CSharpCompilation.Create("Grammar", trees, References.Value, options);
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

    /// <summary>Of the assemblies that this process can load, those of .NET itself and Leftcorner's two.</summary>
    private static MetadataReference[] FindReferences()
    {
        string loadable = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
        string? frameworkFolder = Path.GetDirectoryName(typeof(object).Assembly.Location);
        List<MetadataReference> references = [];
        foreach (string path in loadable.Split(Path.PathSeparator))
        {
            bool isFramework = Path.GetDirectoryName(path) == frameworkFolder;
            bool isRuntime = Path.GetFileName(path) is "Leftcorner.Runtime.dll" or "Leftcorner.Treebanks.dll";
            if (isFramework || isRuntime)
            {
                references.Add(AssemblyMetadata.CreateFromFile(path).GetReference());
            }
        }

        return [.. references];
    }
}
